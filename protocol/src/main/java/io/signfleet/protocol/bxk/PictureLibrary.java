package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16_BIG_ENDIAN;
import static io.signfleet.protocol.wire.Wire.U32_BIG_ENDIAN;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The body of a {@code Txxx} {@link CardFile}: red and green pictures that an area's text calls up by name. Unlike all
 * else in this family, its numbers are big-endian.
 *
 * <pre>
 * | count (2) | for each: name (8), offset from the first record (4) | for each: width / 8, width, height (2 each), rows |
 * </pre>
 */
public record PictureLibrary(List<Picture> pictures) {
    private static final Codec<Raster> RECORD = PixelRows.RED_GREEN.measured(U16_BIG_ENDIAN);
    private static final Codec<List<Slot>> INDEX = Wire.list(U16_BIG_ENDIAN, Slot.LAYOUT);

    public static final Codec<PictureLibrary> LAYOUT = Layout.of(PictureLibrary.class)
            .field("pictures", Codec.<List<Picture>>of(PictureLibrary::read, PictureLibrary::write))
            .build();

    public static PictureLibrary from(CardFile file) {
        return LAYOUT.decode(file.bodyOfType(CardFile.PICTURES));
    }

    public CardFile toFile(FileName name) {
        return new CardFile(CardFile.PICTURES, name, LAYOUT.encode(this));
    }

    public Optional<Raster> find(String name) {
        return pictures.stream()
                .filter(picture -> picture.name().equals(name))
                .map(Picture::raster)
                .findFirst();
    }

    public record Picture(String name, Raster raster) {
        public Picture {
            TextPart.Picture.checkName(name);
        }
    }

    private record Slot(String name, int offset) {
        static final Layout<Slot> LAYOUT = Layout.of(Slot.class)
                .field("name", Wire.text(8))
                .field("offset", U32_BIG_ENDIAN)
                .build();
    }

    /** Records may stand in any order. They may not be shared, or a small file could unpack to any size. */
    private static List<Picture> read(WireReader in) {
        List<Slot> index = INDEX.read(in);
        Bytes records = REST.read(in);
        List<Picture> pictures = new ArrayList<>();
        int unread = records.length();
        for (Slot slot : index) {
            var record = new WireReader(records);
            record.skip(slot.offset());
            pictures.add(new Picture(slot.name(), RECORD.read(record)));
            unread -= records.length() - slot.offset() - record.remaining();
            if (unread < 0) {
                throw new WireException("their records overlap");
            }
        }
        return List.copyOf(pictures);
    }

    private static void write(List<Picture> pictures, WireWriter out) {
        List<Slot> index = new ArrayList<>();
        var records = new WireWriter();
        for (Picture picture : pictures) {
            index.add(new Slot(picture.name(), records.length()));
            RECORD.write(picture.raster(), records);
        }
        INDEX.write(index, out);
        out.bytes(records.toBytes());
    }
}
