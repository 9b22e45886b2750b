package io.signfleet.simulator.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Raster;

/** One thing on a line, ready to be drawn: a letter or a picture. */
sealed interface Cell permits Glyph, Cell.OfPicture {
    static Cell of(Letter letter, Stage stage) {
        return letter.picture()
                .<Cell>map(raster -> new OfPicture(raster, stage))
                .orElseGet(() -> Glyph.of(letter, stage));
    }

    int width();

    int height();

    void draw(int left, int top, Box clip, Pixels pixels);

    /** A picture has its own colours, whatever the text's. */
    record OfPicture(Raster raster, Stage stage) implements Cell {
        @Override
        public int width() {
            return raster.width();
        }

        @Override
        public int height() {
            return raster.height();
        }

        @Override
        public void draw(int left, int top, Box clip, Pixels pixels) {
            for (int x = Math.max(0, clip.x() - left); x < Math.min(width(), clip.right() - left); x++) {
                for (int y = 0; y < height(); y++) {
                    int red = (raster.at(x, y) & Raster.RED) == 0 ? 0 : stage.light(Color.RED);
                    int green = (raster.at(x, y) & Raster.GREEN) == 0 ? 0 : stage.light(Color.GREEN);
                    if (clip.contains(left + x, top + y)) {
                        pixels.set(left + x, top + y, red | green);
                    }
                }
            }
        }
    }
}
