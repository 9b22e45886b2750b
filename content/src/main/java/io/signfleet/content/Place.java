package io.signfleet.content;

import java.util.stream.IntStream;

/**
 * Where a zone lies on any screen. Edges are rounded rather than sizes, so places that touch in percent touch in pixels
 * on every panel.
 */
public record Place(Length x, Length y, Length width, Length height) {
    public static final Place FULL = percent(0, 0, 100, 100);

    private static final int WHOLE = Length.Percent.WHOLE;

    public Place {
        requireSpan("x", x, "width", width);
        requireSpan("y", y, "height", height);
    }

    public static Place of(Box box) {
        return new Place(
                Length.pixels(box.x()),
                Length.pixels(box.y()),
                Length.pixels(box.width()),
                Length.pixels(box.height()));
    }

    public static Place percent(double x, double y, double width, double height) {
        return new Place(Length.percent(x), Length.percent(y), Length.percent(width), Length.percent(height));
    }

    Box on(Panel panel) {
        int left = round(exact(x, panel.width()));
        int top = round(exact(y, panel.height()));
        int right = round(exact(x, panel.width()) + exact(width, panel.width()));
        int bottom = round(exact(y, panel.height()) + exact(height, panel.height()));
        if (right > panel.width() || bottom > panel.height()) {
            throw new ContentException(
                    "box",
                    "reaches to x %d, y %d, off a screen of %d by %d pixels"
                            .formatted(right, bottom, panel.width(), panel.height()));
        }
        if (right == left || bottom == top) {
            throw new ContentException(
                    "box",
                    "is less than a pixel across on a screen of %d by %d pixels"
                            .formatted(panel.width(), panel.height()));
        }
        return new Box(left, top, right - left, bottom - top);
    }

    /** Whether the two overlap whatever the panel. Edges move in proportion to a side, so its extremes decide. */
    boolean alwaysOverlaps(Place other) {
        return IntStream.of(1, Panel.MAX_SIDE)
                .allMatch(side -> overlap(x, width, other.x, other.width, side)
                        && overlap(y, height, other.y, other.height, side));
    }

    private static boolean overlap(Length start, Length size, Length otherStart, Length otherSize, int side) {
        return exact(start, side) < exact(otherStart, side) + exact(otherSize, side)
                && exact(otherStart, side) < exact(start, side) + exact(size, side);
    }

    /** In ten-thousandths of a pixel. */
    private static int exact(Length length, int side) {
        return length instanceof Length.Percent percent
                ? percent.hundredths() * side
                : ((Length.Absolute) length).pixels() * WHOLE;
    }

    private static int round(int exact) {
        return (exact + WHOLE / 2) / WHOLE;
    }

    private static void requireSpan(String startField, Length start, String sizeField, Length size) {
        requireRange(startField, start, 0);
        requireRange(sizeField, size, 1);
        if (start instanceof Length.Percent from
                && size instanceof Length.Percent across
                && from.hundredths() + across.hundredths() > WHOLE) {
            throw new ContentException(sizeField, "is %s from %s, which reaches off the screen".formatted(size, start));
        }
    }

    /** @param min 0 for a start, which must lie before the far edge, or 1 for a size, which may reach it */
    private static void requireRange(String field, Length length, int min) {
        if (length instanceof Length.Absolute absolute) {
            ContentException.requireWithin(field, absolute.pixels(), min, Panel.MAX_SIDE - 1 + min);
        } else if (length instanceof Length.Percent percent
                && (percent.hundredths() < min || percent.hundredths() > WHOLE - 1 + min)) {
            throw new ContentException(
                    field,
                    "must be from %s to %s, not %s"
                            .formatted(new Length.Percent(min), new Length.Percent(WHOLE - 1 + min), length));
        }
    }
}
