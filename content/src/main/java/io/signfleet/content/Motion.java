package io.signfleet.content;

/**
 * How the pages of a zone follow each other, round and round. Each pushes the one before it out in {@code direction}.
 *
 * @param speed from 1 to {@link #MAX_SPEED}; see {@link #pixelsPerSecond()}
 * @param holdSeconds how long a page stands once it is in; 0 when it moves sideways, which never pauses
 */
public record Motion(Direction direction, int speed, int holdSeconds) {
    public static final int MAX_SPEED = 10;

    /** Of clocks, timers, pictures and QR codes. */
    static final Motion STILL = new Motion(Direction.NONE, TextZone.DEFAULT_SPEED, TextZone.DEFAULT_HOLD_SECONDS);

    public enum Direction {
        /** A page replaces the one before it at once, and a single page just stands. */
        NONE,
        LEFT,
        RIGHT,
        UP,
        DOWN
    }

    /** Ten for each step of speed. A driver takes the nearest that its card has. */
    public int pixelsPerSecond() {
        return 10 * speed;
    }

    /** Whether it is one line that runs through the box. */
    public boolean isSideways() {
        return direction == Direction.LEFT || direction == Direction.RIGHT;
    }
}
