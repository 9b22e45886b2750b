package io.signfleet.content;

import java.util.List;

/**
 * How the characters of a text, clock or timer look.
 *
 * @param size the height of a line in pixels, one of {@link #SIZES}
 */
public record Style(Color color, int size, Align align) {
    public static final List<Integer> SIZES = List.of(16, 24, 32);

    public Style {
        if (!SIZES.contains(size)) {
            throw new ContentException("size", "must be 16, 24 or 32, not " + size);
        }
    }

    /** Centred, and 16 pixels high. */
    public static Style of(Color color) {
        return new Style(color, BitmapFont.HEIGHT, Align.CENTER);
    }
}
