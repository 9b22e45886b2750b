package io.signfleet.content;

import java.util.function.IntPredicate;

/** The cells of a card's own font, in pixels. */
@FunctionalInterface
public interface Typeface {
    int widthOf(int character);

    default int height() {
        return BitmapFont.HEIGHT;
    }

    default int widthOf(String text) {
        return text.codePoints().map(this::widthOf).sum();
    }

    /** The usual kind: square cells, and half as wide for the characters that are {@code narrow}. */
    static Typeface of(int height, IntPredicate narrow) {
        return new Typeface() {
            @Override
            public int widthOf(int character) {
                return narrow.test(character) ? height / 2 : height;
            }

            @Override
            public int height() {
                return height;
            }
        };
    }
}
