package io.signfleet.simulator.bxk;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area;
import java.util.ArrayList;
import java.util.List;

/** An area's text, broken into lines and pages for its box. */
final class Pages {
    private final Area area;
    private final Box box;
    private final List<List<Cell>> lines = new ArrayList<>();
    private final int lineHeight;
    private final int linesPerPage;

    Pages(Area area, Box box, TextParser.Text text, Stage stage) {
        this.area = area;
        this.box = box;
        for (List<Letter> line : text.lines()) {
            addWrapped(line.stream().map(letter -> Cell.of(letter, stage)).toList());
        }
        lineHeight = lines.stream()
                .flatMap(List::stream)
                .mapToInt(Cell::height)
                .max()
                .orElse(BitmapFont.HEIGHT);
        int fitting = (box.height() + area.lineGap()) / (lineHeight + area.lineGap());
        linesPerPage = area.singleLine() ? 1 : Math.max(1, fitting);
    }

    Box box() {
        return box;
    }

    int count() {
        return (lines.size() + linesPerPage - 1) / linesPerPage;
    }

    /** Whether it is a single line that moves sideways, and so may be of any length. */
    boolean scrolls() {
        return area.singleLine() && (area.effect() == Area.Effect.MOVE_LEFT || area.effect() == Area.Effect.MOVE_RIGHT);
    }

    /** How far a page moves sideways until the next is in place. A scrolling line leaves before the next comes in. */
    int length(int page) {
        return box.width() + (scrolls() ? widthOf(lines.get(page)) : 0);
    }

    boolean overflow() {
        return lineHeight > box.height()
                || (!scrolls() && lines.stream().anyMatch(line -> widthOf(line) > box.width()));
    }

    /** Draws a page that has moved from its place of rest by {@code dx} and {@code dy}. */
    void draw(int page, int dx, int dy, Pixels pixels) {
        // What overflows a page at rest stays hidden while it moves.
        int hiddenX = scrolls() ? 0 : dx;
        int width = box.width() - Math.abs(hiddenX);
        int height = box.height() - Math.abs(dy);
        if (width <= 0 || height <= 0) {
            return;
        }
        var clip = new Box(box.x() + Math.max(0, hiddenX), box.y() + Math.max(0, dy), width, height);

        List<List<Cell>> block = lines.subList(page * linesPerPage, Math.min(lines.size(), (page + 1) * linesPerPage));
        int pitch = lineHeight + area.lineGap();
        int y = box.y() + dy + offset(area.alignment().down(), box.height() - (block.size() * pitch - area.lineGap()));
        for (List<Cell> line : block) {
            int x = box.x() + dx + (scrolls() ? 0 : offset(area.alignment().across(), box.width() - widthOf(line)));
            for (Cell cell : line) {
                cell.draw(x, y, clip, pixels);
                x += cell.width();
            }
            y += pitch;
        }
    }

    /** A card knows no words: it wraps before the first cell that does not fit. */
    private void addWrapped(List<Cell> cells) {
        boolean wraps = area.autoWrap() && !area.singleLine();
        int from = 0;
        int width = 0;
        for (int i = 0; wraps && i < cells.size(); i++) {
            if (i > from && width + cells.get(i).width() > box.width()) {
                lines.add(cells.subList(from, i));
                from = i;
                width = 0;
            }
            width += cells.get(i).width();
        }
        lines.add(cells.subList(from, cells.size()));
    }

    private static int widthOf(List<Cell> line) {
        return line.stream().mapToInt(Cell::width).sum();
    }

    private static int offset(Area.Anchor anchor, int spare) {
        return switch (anchor) {
            case START -> 0;
            case END -> spare;
            case CENTER -> Math.floorDiv(spare, 2);
        };
    }
}
