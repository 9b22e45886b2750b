package io.signfleet.drivers.support;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** Judges a card's clock. */
public final class Clocks {
    /** Allows for the reply's time on its way. */
    private static final Duration TOLERANCE = Duration.ofSeconds(10);

    private Clocks() {}

    /** Whether a time that can be trusted down to {@code unit} can be the true one. */
    public static boolean agree(LocalDateTime reported, ChronoUnit unit, Clock truth) {
        LocalDateTime now = LocalDateTime.now(truth);
        LocalDateTime earliest = reported.truncatedTo(unit);
        return !now.isBefore(earliest.minus(TOLERANCE))
                && !now.isAfter(earliest.plus(1, unit).plus(TOLERANCE));
    }
}
