package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Box;
import java.util.function.Consumer;

/**
 * What a program looks like at rest. It may reach beyond its box, from whose corner it is measured.
 *
 * @param text empty for a picture
 */
record Sheet(int left, int top, int width, int height, String text, Consumer<Plot> painter) {
    static final Sheet BLANK = new Sheet(0, 0, 0, 0, "", plot -> {});

    interface Plot {
        void set(int x, int y, int rgb);
    }

    /** Paints it moved by dx and dy, leaving out what lies outside the box. */
    void paint(Box box, int dx, int dy, Plot screen) {
        painter.accept((x, y, rgb) -> {
            if (x + dx >= 0 && x + dx < box.width() && y + dy >= 0 && y + dy < box.height()) {
                screen.set(box.x() + x + dx, box.y() + y + dy, rgb);
            }
        });
    }
}
