package io.signfleet.content;

/** The LEDs of one sign. */
public record Panel(int width, int height, Colors colors) {
    public static final int MAX_SIDE = 4096;

    public Panel {
        ContentException.requireWithin("width", width, 1, MAX_SIDE);
        ContentException.requireWithin("height", height, 1, MAX_SIDE);
    }

    public Box box() {
        return new Box(0, 0, width, height);
    }
}
