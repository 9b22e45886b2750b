package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text in the card's font, with pictures for the words that the font lacks. */
record MixedBlock(
        @Override Box box,
        Style style,
        Colors colors,
        @Override Motion motion,
        List<List<Piece>> lines) implements Block {
    /**
     * A clock or timer, which neither wraps nor moves.
     *
     * @throws ContentException naming {@code box} if the text does not fit
     */
    static MixedBlock of(String text, Box box, Style style, Colors colors) {
        List<List<Piece>> lines =
                text.lines().map(line -> Piece.of(line, style, colors)).toList();
        int width = lines.stream().mapToInt(Piece::widthOf).max().orElse(0);
        int height = lines.size() * style.size();
        if (width > box.width() || height > box.height()) {
            throw new ContentException(
                    "box",
                    "is %d by %d pixels, and this format needs %d by %d for \"%s\""
                            .formatted(box.width(), box.height(), width, height, text.replace('\n', ' ')));
        }
        var still = new Motion(Motion.Direction.NONE, TextZone.DEFAULT_SPEED, TextZone.DEFAULT_HOLD_SECONDS);
        return new MixedBlock(box, style, colors, still, lines);
    }

    @Override
    public Align align() {
        return style.align();
    }

    @Override
    public Bytes text(FileName library) {
        String inFont = lines.stream()
                .flatMap(List::stream)
                .filter(piece -> piece.pixels().isEmpty())
                .map(Piece::text)
                .collect(Collectors.joining());
        AreaText text = CardFonts.start(inFont, style, colors);
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                text.newLine();
            }
            for (Piece piece : lines.get(i)) {
                piece.picture()
                        .ifPresentOrElse(
                                picture -> text.picture(library, picture.name()), () -> text.plain(piece.text()));
            }
        }
        return text.toBytes();
    }

    @Override
    public void drawOn(Pixels preview) {
        List<List<Piece>> first = lines.subList(0, Math.min(lines.size(), rows()));
        var page = new Pixels(box);
        int y = (box.height() - first.size() * style.size()) / 2;
        for (List<Piece> line : first) {
            int spare = box.width() - Piece.widthOf(line);
            int x = switch (motion.isSideways() ? Align.LEFT : style.align()) {
                case LEFT -> 0;
                case CENTER -> spare / 2;
                case RIGHT -> spare;
            };
            for (int i = 0; i < line.size() && x < box.width(); i++) {
                line.get(i).drawOn(page, x, y, style, colors);
                x += line.get(i).width();
            }
            y += style.size();
        }
        page.copyInto(preview, box.x(), box.y());
    }

    int rows() {
        return box.height() / style.size();
    }

    Stream<PictureLibrary.Picture> pictures() {
        return lines.stream().flatMap(List::stream).flatMap(piece -> piece.picture().stream());
    }
}
