package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Effect;
import io.signfleet.content.Motion;
import io.signfleet.content.Place;
import io.signfleet.content.TextZone;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits into dynamic areas what would otherwise be in a file. Text that is too long for one area is spread over several,
 * in bands of rows that turn their pages together. What is longer still is cut into parts, which take turns.
 */
final class Spread {
    /** Fills the last page, as a band must neither have a blank one nor get out of step. */
    private static final String FILLER = "-";

    /** Of the command that calls up a picture, and a line end. */
    private static final int PICTURE_BYTES = 16;

    private Spread() {}

    /** The areas of each part. It is empty for a program with pictures, or too many zones, or two very long ones. */
    static Optional<List<List<Source>>> of(Composition program) {
        CardType type = program.type();
        int spare = CardType.DYNAMIC_AREAS
                - program.sources().size()
                - program.blocks().size();
        if (spare < 0 || !program.pictures().isEmpty()) {
            return Optional.empty();
        }
        Map<Boolean, List<Block>> fitting =
                program.blocks().stream().collect(Collectors.partitioningBy(block -> Areas.fitsRam(block, type)));
        List<Source> common = Stream.concat(
                        program.sources().stream(),
                        fitting.getOrDefault(true, List.of()).stream().map(FixedText::of))
                .toList();
        List<Block> oversized = fitting.getOrDefault(false, List.of());
        if (oversized.isEmpty()) {
            return Optional.of(List.of(common));
        }
        if (oversized.size() > 1 || !(oversized.get(0) instanceof TextBlock text)) {
            return Optional.empty();
        }
        return Optional.of(parts(text, type, spare + 1)
                .map(part -> Stream.concat(common.stream(), part.stream().map(FixedText::of))
                        .toList())
                .toList());
    }

    /** The area of each part. */
    static List<List<Source>> of(PictureBlock drawn, CardType type) {
        int each = Areas.ramBytes(type) / PICTURE_BYTES;
        List<PictureLibrary.Picture> all = drawn.pictures();
        return IntStream.iterate(0, from -> from < all.size(), from -> from + each)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + each)))
                .map(some -> List.of(FixedText.of(new PictureBlock(drawn.rendering(), some))))
                .toList();
    }

    private static Stream<List<TextBlock>> parts(TextBlock text, CardType type, int areas) {
        if (Areas.fitsRam(text, type)) {
            return Stream.of(List.of(text));
        }
        List<String> lines =
                text.lines().stream().filter(line -> !line.isBlank()).toList();
        // With its line ends, a text can be longer than a zone may be.
        boolean modest = String.join("\n", lines).length() <= TextZone.MAX_CHARACTERS;
        if (modest && Math.min(areas, text.rows()) > 1 && lines.size() > 1) {
            List<TextBlock> bands = bands(text, lines, areas);
            if (bands.stream().allMatch(band -> Areas.fitsRam(band, type))) {
                return Stream.of(bands);
            }
        }
        return halves(lines)
                .flatMap(half -> half.length() > TextZone.MAX_CHARACTERS
                        ? halves(half.lines().toList())
                        : Stream.of(half))
                .filter(half -> !half.isBlank())
                .flatMap(half -> parts(relaid(text, half, text.box(), effectOf(text.motion())), type, areas));
    }

    private static List<TextBlock> bands(TextBlock text, List<String> lines, int areas) {
        Box box = text.box();
        int size = text.style().size();
        int rows = Math.min(text.rows(), lines.size());
        int pages = (lines.size() + rows - 1) / rows;
        int count = Math.min(areas, rows);
        int top = box.y() + (box.height() - rows * size) / 2;
        List<TextBlock> bands = new ArrayList<>();
        for (int band = 0; band < count; band++) {
            int from = band * rows / count;
            int to = (band + 1) * rows / count;
            String own = IntStream.range(0, pages * rows)
                    .filter(line -> line % rows >= from && line % rows < to)
                    .mapToObj(line -> line < lines.size() ? lines.get(line) : FILLER)
                    .collect(Collectors.joining("\n"));
            bands.add(relaid(
                    text, own, new Box(box.x(), top + from * size, box.width(), (to - from) * size), Effect.STILL));
        }
        return bands;
    }

    /** One line is cut at a blank, if it has one near its middle. */
    private static Stream<String> halves(List<String> lines) {
        if (lines.size() > 1) {
            int middle = lines.size() / 2;
            return Stream.of(lines.subList(0, middle), lines.subList(middle, lines.size()))
                    .map(half -> String.join("\n", half));
        }
        String line = lines.get(0);
        int blank = line.lastIndexOf(' ', line.length() / 2);
        int cut = blank > line.length() / 4 ? blank : line.length() / 2;
        return Stream.of(line.substring(0, cut), line.substring(cut));
    }

    private static TextBlock relaid(TextBlock like, String text, Box box, Effect effect) {
        Motion motion = like.motion();
        var zone = new TextZone(
                List.of(text), like.style(), effect, motion.speed(), Math.max(1, motion.holdSeconds()), Place.FULL);
        return TextBlock.of(zone, box, like.colors());
    }

    private static Effect effectOf(Motion motion) {
        return motion.direction() == Motion.Direction.NONE
                ? Effect.STILL
                : Effect.valueOf("SCROLL_" + motion.direction());
    }
}
