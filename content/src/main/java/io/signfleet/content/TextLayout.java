package io.signfleet.content;

import java.time.ZonedDateTime;
import java.util.List;

/** Text arranged in a box so that all of it is seen. Each page stands in the middle of the box's height. */
public final class TextLayout {
    /** Roughly, for its cluster, shape and glyph. */
    private static final long BYTES_A_CHARACTER = 200;

    private static final Cache<Key, TextLayout> RECENT = new Cache<>(
            8L * 1024 * 1024,
            (key, layout) -> BYTES_A_CHARACTER
                    * key.zone.pages().stream().mapToInt(String::length).sum());

    private record Key(TextZone zone, Box box, Typeface typeface) {}

    private final Box box;
    private final Style style;
    private final int lineHeight;
    private final Motion motion;
    private final List<List<Line>> pages;

    TextLayout(Box box, Style style, int lineHeight, Motion motion, List<List<Line>> pages) {
        this.box = box;
        this.style = style;
        this.lineHeight = lineHeight;
        this.motion = motion;
        this.pages = pages;
    }

    /**
     * For a card's own font, which the driver picks to suit the zone's size. See {@link TextZone#canUseFont}. Keep
     * each typeface in a constant, and screens that are alike share one layout.
     *
     * @throws ContentException naming {@code box} if that is too small
     */
    public static TextLayout fit(TextZone zone, Box box, Typeface typeface) {
        return RECENT.get(
                new Key(zone, box, typeface), () -> Typesetter.of(typeface).fit(zone, box));
    }

    /**
     * For a card's own clock or timer: checks that it fits, and gives what it shows at {@code now}.
     *
     * @throws ContentException naming {@code box} if that is too small for the widest value
     */
    public static TextLayout fit(TickingZone zone, Box box, Typeface typeface, ZonedDateTime now) {
        return Typesetter.of(typeface).fit(zone, box, now);
    }

    public Box box() {
        return box;
    }

    public Motion motion() {
        return motion;
    }

    /**
     * The lines of each page. No page is blank, and only the last that comes of one of the zone's own pages may have
     * fewer lines than the box has rows. Text that moves sideways is one page of one line, however long.
     */
    public List<List<String>> pages() {
        return pages.stream()
                .map(page -> page.stream().map(Line::text).toList())
                .toList();
    }

    /** Draws the first page, or the leading end of text that moves sideways, into a preview of the whole panel. */
    public void drawOn(Pixels preview, Colors colors) {
        drawPage(0, colors).copyInto(preview, box.x(), box.y());
    }

    /** How many times {@link #drawPage} must fill the box to show everything. */
    int drawnPageCount() {
        return motion.isSideways() ? (pages.get(0).get(0).width() + box.width() - 1) / box.width() : pages.size();
    }

    /** A line that moves sideways is cut into box-wide pages, counted from the end that comes in first. */
    Pixels drawPage(int index, Colors colors) {
        var page = new Pixels(box);
        List<Line> lines = pages.get(motion.isSideways() ? 0 : index);
        int y = (box.height() - lines.size() * lineHeight) / 2;
        for (Line line : lines) {
            int spare = box.width() - line.width();
            int x = switch (motion.direction()) {
                case LEFT -> -index * box.width();
                case RIGHT -> spare + index * box.width();
                case NONE, UP, DOWN -> style.align().indent(spare);
            };
            line.draw(page, x, y, lineHeight, colors.nearest(style.color()));
            y += lineHeight;
        }
        return page;
    }
}
