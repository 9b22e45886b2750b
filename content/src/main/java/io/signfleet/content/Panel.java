package io.signfleet.content;

/** The LEDs of one sign. */
public record Panel(int width, int height, Colors colors) {
    public static final int MAX_SIDE = 4096;
    public static final int MAX_PIXELS = 2048 * 1024;

    public Panel {
        ContentException.requireWithin("width", width, 1, MAX_SIDE);
        ContentException.requireWithin("height", height, 1, MAX_SIDE);
        if (width * height > MAX_PIXELS) {
            throw new ContentException("height", "makes " + width * height + " pixels; the limit is " + MAX_PIXELS);
        }
    }

    public Box box() {
        return new Box(0, 0, width, height);
    }
}
