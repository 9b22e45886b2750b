package io.signfleet.drivers.bxy;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.Motion;
import io.signfleet.content.Style;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.Typeface;
import io.signfleet.drivers.ram.Look;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxy.DynamicArea;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where the player's own font is safe. We assume that SimSun has square cells, half as wide for ASCII. As nothing
 * confirms that, every line that stands gets room to be wider, and text that cannot be given it is rendered.
 */
final class PlayerFont {
    static final String NAME = "SimSun";

    /** One part in this many of a zone's width is kept free. */
    private static final int SPARE = 8;

    /** GB2312's Greek, Cyrillic and accented letters lie below this, and their widths vary from font to font. */
    private static final int FIRST_IDEOGRAPHIC = 0x3000;

    private static final Map<Integer, Typeface> BY_SIZE = Style.SIZES.stream()
            .collect(Collectors.toUnmodifiableMap(size -> size, size -> Typeface.of(size, PlayerFont::isAscii)));

    private PlayerFont() {}

    static Optional<Look> letter(TextZone zone, Box box, Colors colors) {
        if (!zone.canUseFont(PlayerFont::isSafe)) {
            return Optional.empty();
        }
        Typeface typeface = requireNonNull(BY_SIZE.get(zone.style().size()));
        return safeLayout(zone, box, typeface).map(layout -> new Look.Lettered(layout, typeface, zone.style(), colors));
    }

    private static Optional<TextLayout> safeLayout(TextZone zone, Box box, Typeface typeface) {
        TextLayout exact = TextLayout.fit(zone, box, typeface);
        if (exact.motion().isSideways()) {
            // A player might wrap the line where there is room for two, or bring its pieces in the wrong order.
            boolean plain = exact.motion().direction() == Motion.Direction.LEFT && box.height() < 2 * typeface.height();
            return plain ? Optional.of(exact) : Optional.empty();
        }
        int room = box.width() - box.width() / SPARE;
        if (exact.pages().stream().flatMap(List::stream).allMatch(line -> typeface.widthOf(line) <= room)) {
            return Optional.of(exact);
        }
        // Text that stands on one page is not spread over more for the sake of a font.
        return exact.pages().size() == 1 || room < typeface.height()
                ? Optional.empty()
                : withShorterLines(zone, exact, room, typeface);
    }

    private static Optional<TextLayout> withShorterLines(TextZone zone, TextLayout exact, int room, Typeface typeface) {
        Box box = exact.box();
        List<String> pages;
        try {
            pages =
                    TextLayout.fit(zone.with(Effect.STILL), new Box(box.x(), box.y(), room, box.height()), typeface)
                            .pages()
                            .stream()
                            .map(lines -> String.join("\n", lines))
                            .toList();
        } catch (ContentException needsTheWholeWidth) {
            return Optional.empty();
        }
        if (pages.size() > DynamicArea.MAX_UNITS
                || pages.stream().mapToInt(String::length).sum() > TextZone.MAX_CHARACTERS) {
            return Optional.empty();
        }
        var broken = new TextZone(pages, zone.style(), zone.effect(), zone.speed(), zone.holdSeconds(), zone.place());
        return Optional.of(TextLayout.fit(broken, box, typeface));
    }

    /** A backslash starts a command in a player's other texts, and nothing says that it does not in JSON. */
    private static boolean isSafe(int character) {
        return (isAscii(character) && character != '\\')
                || (character >= FIRST_IDEOGRAPHIC && AreaText.isChinese(character));
    }

    private static boolean isAscii(int character) {
        return character >= ' ' && character <= '~';
    }
}
