package io.signfleet.simulator.bxy;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.simulator.ram.Slide;
import java.util.List;

/** Text in a player's font: square cells, half as wide for ASCII. Lines end only at a line feed. */
record Writing(String text, int size, int rgb, Area.Anchor across, Area.Anchor down) {
    private static final int GLYPH = BitmapFont.HEIGHT;

    Slide slide(Box box, Slide.Way way, long pixelMillis, long stayMillis) {
        int widest = text.lines().mapToInt(this::widthOf).max().orElse(0);
        boolean sideways = way == Slide.Way.LEFT || way == Slide.Way.RIGHT;
        boolean cut = text.lines().count() * size > box.height() || (widest > box.width() && !sideways);
        return new Slide(this::draw, Math.max(widest, box.width()), way, pixelMillis, stayMillis, text, cut);
    }

    private void draw(Pixels window, int dx, int dy) {
        List<String> lines = text.lines().toList();
        int y = dy + indent(down, window.height() - lines.size() * size);
        for (String line : lines) {
            int x = dx + indent(across, window.width() - widthOf(line));
            for (int character : line.codePoints().toArray()) {
                if (x < window.width() && x + cellOf(character) > 0) {
                    drawCell(character, x, y, window);
                }
                x += cellOf(character);
            }
            y += size;
        }
    }

    private void drawCell(int character, int left, int top, Pixels window) {
        var cell = new Box(0, 0, isNarrow(character) ? GLYPH / 2 : GLYPH, GLYPH);
        var glyph = new Pixels(cell);
        BitmapFont.draw(character, 0, 0, cell.width(), Color.WHITE, cell, glyph);
        int width = cellOf(character);
        for (int y = Math.max(0, -top); y < Math.min(size, window.height() - top); y++) {
            for (int x = Math.max(0, -left); x < Math.min(width, window.width() - left); x++) {
                if (glyph.get(x * cell.width() / width, y * GLYPH / size) != 0) {
                    window.set(left + x, top + y, rgb);
                }
            }
        }
    }

    private int widthOf(String line) {
        return line.codePoints().map(this::cellOf).sum();
    }

    private int cellOf(int character) {
        return isNarrow(character) ? size / 2 : size;
    }

    private static boolean isNarrow(int character) {
        return character < 0x80;
    }

    private static int indent(Area.Anchor anchor, int spare) {
        return switch (anchor) {
            case START -> 0;
            case CENTER -> spare / 2;
            case END -> spare;
        };
    }
}
