package io.signfleet.content;

import java.math.BigDecimal;

/** A distance along one side of a screen, in pixels or as a share of that side. */
public sealed interface Length {
    /** The same number of LEDs on any screen. */
    record Absolute(int pixels) implements Length {
        @Override
        public String toString() {
            return Integer.toString(pixels);
        }
    }

    /** In hundredths of a percent, so that sums are exact */
    record Percent(int hundredths) implements Length {
        static final int WHOLE = 100_00;

        @Override
        public String toString() {
            return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString() + "%";
        }
    }

    static Length pixels(int pixels) {
        return new Absolute(pixels);
    }

    /** Rounded to two decimals. */
    static Length percent(double percent) {
        return new Percent(Math.round((float) (percent * 100)));
    }

    /** Reads "64", "50%" or "33.33%", as {@code toString} writes them. A failure names {@code field}. */
    static Length parse(String field, String text) {
        String length = text.strip();
        if (length.matches("\\d{1,9}")) {
            return pixels(Integer.parseInt(length));
        }
        if (length.matches("\\d{1,3}(\\.\\d{1,2})? ?%")) {
            return percent(Double.parseDouble(length.replace("%", "")));
        }
        throw new ContentException(
                field, "must be whole pixels, as in 64, or a percentage with at most two decimals, as in 33.33%");
    }
}
