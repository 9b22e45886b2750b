package io.signfleet.content;

import java.util.ArrayList;
import java.util.List;

/**
 * Text arranged in a box so that all of it is seen. What does not fit moves: it scrolls where the box has one row,
 * and comes in pages where it has more.
 *
 * @param pages the lines of each page. No page is blank, and all but the last fill the box's rows.
 */
public record TextLayout(Box box, Motion motion, List<List<String>> pages) {
    public enum Motion {
        STILL,
        SCROLL,
        PAGES
    }

    /** What stands for a line break in text that scrolls. */
    private static final String SCROLL_GAP = "   ";

    public static TextLayout fit(String text, Box box, Typeface typeface) {
        int rows = box.height() / BitmapFont.HEIGHT;
        if (rows == 0) {
            throw new ContentException(
                    "box", "is " + box.height() + " pixels high, and text needs " + BitmapFont.HEIGHT);
        }
        List<String> lines = LineBreaker.wrap(text, typeface, box.width());
        boolean tooNarrow = lines.stream().anyMatch(line -> typeface.widthOf(line) > box.width());
        boolean wrapped = lines.size() > text.lines().count();
        if (tooNarrow || (rows == 1 && wrapped)) {
            String line = text.strip().replaceAll(" *\n\\s*", SCROLL_GAP);
            return new TextLayout(box, Motion.SCROLL, List.of(List.of(line)));
        }
        List<List<String>> pages = paginate(lines, rows);
        return new TextLayout(box, pages.size() == 1 ? Motion.STILL : Motion.PAGES, pages);
    }

    /** Draws the first page, or the start of text that scrolls, in the middle of the box's height. */
    public void draw(Align align, Color color, Typeface typeface, Pixels pixels) {
        List<String> lines = pages.get(0);
        int y = box.y() + (box.height() - lines.size() * BitmapFont.HEIGHT) / 2;
        for (String line : lines) {
            int x = box.x() + (motion == Motion.SCROLL ? 0 : align.indent(box.width() - typeface.widthOf(line)));
            for (int character : line.codePoints().toArray()) {
                BitmapFont.draw(character, x, y, typeface.widthOf(character), color, box, pixels);
                x += typeface.widthOf(character);
            }
            y += BitmapFont.HEIGHT;
        }
    }

    /** Blank lines are dropped from the top of each page and from the end, so that no page is blank. */
    private static List<List<String>> paginate(List<String> lines, int rows) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isEmpty()) {
            end--;
        }
        List<List<String>> pages = new ArrayList<>();
        int next = 0;
        while (next < end) {
            if (lines.get(next).isEmpty()) {
                next++;
            } else {
                pages.add(lines.subList(next, Math.min(end, next + rows)));
                next += rows;
            }
        }
        return List.copyOf(pages);
    }
}
