package io.signfleet.content;

/** A rectangle in pixels, from the top left corner. */
public record Box(int x, int y, int width, int height) {
    public Box {
        ContentException.requireWithin("x", x, 0, Panel.MAX_SIDE - 1);
        ContentException.requireWithin("y", y, 0, Panel.MAX_SIDE - 1);
        ContentException.requireWithin("width", width, 1, Panel.MAX_SIDE);
        ContentException.requireWithin("height", height, 1, Panel.MAX_SIDE);
    }

    /** The first column to the right of the box. */
    public int right() {
        return x + width;
    }

    /** The first row below the box. */
    public int bottom() {
        return y + height;
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public boolean contains(Box other) {
        return x <= other.x && y <= other.y && other.right() <= right() && other.bottom() <= bottom();
    }

    public boolean contains(int column, int row) {
        return column >= x && column < right() && row >= y && row < bottom();
    }
}
