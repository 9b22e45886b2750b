package io.signfleet.content;

import java.util.Set;

/** How stored pixels are set upright: first rows become columns, then the result is flipped. */
record Orientation(boolean transposed, boolean flippedAcross, boolean flippedDown) {
    static final Orientation UPRIGHT = new Orientation(false, false, false);

    static Orientation ofExif(int value) {
        return new Orientation(
                value >= 5 && value <= 8,
                Set.of(2, 3, 6, 7).contains(value),
                Set.of(3, 4, 7, 8).contains(value));
    }

    Pixels setUpright(Pixels stored) {
        var upright =
                transposed ? new Pixels(stored.height(), stored.width()) : new Pixels(stored.width(), stored.height());
        for (int y = 0; y < upright.height(); y++) {
            for (int x = 0; x < upright.width(); x++) {
                int across = flippedAcross ? upright.width() - 1 - x : x;
                int down = flippedDown ? upright.height() - 1 - y : y;
                upright.set(x, y, transposed ? stored.get(down, across) : stored.get(across, down));
            }
        }
        return upright;
    }
}
