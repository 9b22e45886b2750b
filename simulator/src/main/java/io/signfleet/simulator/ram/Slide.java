package io.signfleet.simulator.ram;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;

/**
 * One page of a dynamic area. It rests for its stay, and then the next replaces it or pushes it out.
 *
 * @param length how far it must move sideways to be gone
 * @param text what it says, or empty if it came as pixels
 * @param cut whether some of its text can never be seen
 */
public record Slide(Painter painter, int length, Way way, long pixelMillis, long stayMillis, String text, boolean cut) {
    /** Neither manual gives speeds a unit. A pixel takes this long for each step of slowness. */
    public static final long STEP_MILLIS = 10;

    public enum Way {
        NONE(0, 0),
        LEFT(-1, 0),
        RIGHT(1, 0),
        UP(0, -1),
        DOWN(0, 1);

        final int dx;
        final int dy;

        Way(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    @FunctionalInterface
    public interface Painter {
        /** Draws the page, moved from its place of rest, into a window as large as its area. */
        void draw(Pixels window, int dx, int dy);
    }

    public static Slide of(Pixels picture, int length, Way way, long pixelMillis, long stayMillis) {
        return new Slide(picture::copyInto, length, way, pixelMillis, stayMillis, "", false);
    }

    int travel(Box box) {
        return Math.abs(way.dx) * length + Math.abs(way.dy) * box.height();
    }

    long millis(Box box) {
        return Math.max(STEP_MILLIS, stayMillis + travel(box) * pixelMillis);
    }
}
