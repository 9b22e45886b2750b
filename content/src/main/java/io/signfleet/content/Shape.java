package io.signfleet.content;

import java.util.ArrayList;
import java.util.List;

/**
 * Glyphs set side by side and over each other, at the font's own size.
 *
 * @param width in the font's pixels
 */
record Shape(List<Glyph> glyphs, int width) {
    record Glyph(int character, int x) {}

    /** Letters in a row, each with its marks over it. A mark that juts out widens the shape, so it is never cut. */
    static Shape of(int... characters) {
        List<Glyph> glyphs = new ArrayList<>();
        int baseX = 0;
        int baseWidth = 0;
        int left = 0;
        int right = 0;
        for (int character : characters) {
            if (BitmapFont.isMark(character)) {
                int x = baseX + BitmapFont.markLeft(character, baseWidth);
                glyphs.add(new Glyph(character, x));
                left = Math.min(left, x);
                right = Math.max(right, x + BitmapFont.inkWidth(character));
            } else {
                baseX = right;
                baseWidth = BitmapFont.widthOf(character);
                glyphs.add(new Glyph(character, baseX));
                right += baseWidth;
            }
        }
        return new Shape(glyphs, right).moved(-left, right - left);
    }

    /** In the middle of a cell, if that is wider. */
    Shape centeredIn(int cellWidth) {
        return cellWidth > width ? moved((cellWidth - width) / 2, cellWidth) : this;
    }

    boolean isInk(int column, int row) {
        for (Glyph glyph : glyphs) {
            if (BitmapFont.isInk(glyph.character, column - glyph.x, row)) {
                return true;
            }
        }
        return false;
    }

    private Shape moved(int by, int newWidth) {
        return new Shape(
                glyphs.stream()
                        .map(glyph -> new Glyph(glyph.character, glyph.x + by))
                        .toList(),
                newWidth);
    }
}
