package io.signfleet.drivers.bxk;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Palette;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.Raster;
import io.signfleet.protocol.wire.WireWriter;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Our picture libraries. Those of programs are {@code T900} to {@code T931}; operators get the names below. */
final class Libraries {
    /** Starts the name of each of our pictures, by which a library is known as ours when our memory is lost. */
    private static final char MARK = '~';

    /** After the envelope's 9 bytes and the count's 2. */
    private static final int FIRST_NAME_AT = 11;

    /** Holds the words of tickers and live zones, which belong to no one program's file. */
    static final FileName WORDS = new FileName("T932");

    /** Holds an emergency's text, if the card's fonts lack it. */
    static final FileName EMERGENCY = new FileName("T933");

    private Libraries() {}

    static FileName of(FileName program) {
        return new FileName("T9" + program.text().substring(2));
    }

    static boolean isForOperators(String name) {
        return name.matches("T[0-8][0-9]{2}");
    }

    /** A library has no blue. */
    static Palette palette(Colors colors) {
        return colors == Colors.MONO ? Palette.MONO : Palette.RED_GREEN;
    }

    static Raster raster(Pixels pixels) {
        return Raster.of(pixels.width(), pixels.height(), (x, y) -> {
            int rgb = pixels.get(x, y);
            return ((rgb & Color.RED.rgb()) == 0 ? 0 : Raster.RED)
                    | ((rgb & Color.GREEN.rgb()) == 0 ? 0 : Raster.GREEN);
        });
    }

    /** It is named after its pixels, so a program's file changes whenever its pictures do. */
    static PictureLibrary.Picture picture(Pixels pixels) {
        Raster raster = raster(pixels);
        var measured = new WireWriter();
        U16.write(raster.width(), measured);
        measured.bytes(raster.pixels());
        String digest = Base64.getUrlEncoder()
                .encodeToString(Inventory.digestOf(measured.toBytes()).toArray());
        return new PictureLibrary.Picture(MARK + digest.substring(0, 7), raster);
    }

    /** Those of ours that a card holds, as far as it can read files back. */
    static Uni<List<FileName>> findOn(Session session) {
        return Multi.createFrom()
                .items(Stream.concat(Naming.all().stream().map(Libraries::of), Stream.of(WORDS, EMERGENCY)))
                .onItem()
                .transformToUniAndConcatenate(name -> session.askIfKnown(new FileCommands.ReadBlock(name, 0)))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(FileCommands.Block.class::isInstance)
                .map(FileCommands.Block.class::cast)
                .filter(block ->
                        block.data().length() > FIRST_NAME_AT && block.data().get(FIRST_NAME_AT) == MARK)
                .map(FileCommands.Block::name)
                .collect()
                .asList();
    }
}
