package io.signfleet.content;

/**
 * A number of days, hours, minutes or seconds.
 *
 * @param padded to two digits at least, as {@code HH} is and {@code H} is not
 */
public record TimerField(Unit unit, boolean padded) implements TimerFormat.Part {
    public enum Unit {
        DAYS("d", 86_400),
        HOURS("H", 3600),
        MINUTES("m", 60),
        SECONDS("s", 1);

        final String letter;
        final int seconds;

        Unit(String letter, int seconds) {
            this.letter = letter;
            this.seconds = seconds;
        }
    }

    /** How it is written in a pattern. */
    public String symbol() {
        return unit.letter.repeat(padded ? 2 : 1);
    }

    String textOf(long value) {
        return (padded && value < 10 ? "0" : "") + value;
    }
}
