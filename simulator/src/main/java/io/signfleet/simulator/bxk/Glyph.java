package io.signfleet.simulator.bxk;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;

/**
 * A letter ready to be drawn.
 *
 * @param shapeWidth the width of the 16-dot cell that is scaled to the font's size
 * @param rgb 0 if the panel has no LED of its colour
 */
record Glyph(char character, int shapeWidth, Font font, int rgb) implements Cell {
    static Glyph of(Letter letter, Stage stage) {
        Font font = requireNonNull(stage.fonts().get(letter.font()));
        return new Glyph(letter.character(), Font.isLatin(letter.font()) ? 8 : 16, font, stage.light(letter.color()));
    }

    @Override
    public int height() {
        return font.height();
    }

    @Override
    public int width() {
        return font.width();
    }

    @Override
    public void draw(int left, int top, Box clip, Pixels pixels) {
        if (rgb == 0 || character == Letter.MISSING || left >= clip.right() || left + width() <= clip.x()) {
            return;
        }
        var cell = new Panel(shapeWidth, BitmapFont.HEIGHT, Colors.MONO);
        var shape = new Pixels(cell);
        BitmapFont.draw(character, 0, 0, shapeWidth, Color.RED, cell.box(), shape);
        for (int y = 0; y < font.height(); y++) {
            for (int x = 0; x < width(); x++) {
                boolean ink = shape.get(x * shapeWidth / width(), y * BitmapFont.HEIGHT / font.height()) != 0;
                if (ink && clip.contains(left + x, top + y)) {
                    pixels.set(left + x, top + y, rgb);
                }
            }
        }
    }
}
