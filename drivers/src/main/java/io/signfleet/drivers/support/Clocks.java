package io.signfleet.drivers.support;

import io.signfleet.drivers.Drift;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Judges a card's clock. */
public final class Clocks {
    /** Allows for the reply's time on its way. */
    private static final Duration TOLERANCE = Duration.ofSeconds(10);

    private Clocks() {}

    /** For a time that can be trusted down to {@code unit}. A card that tells none has a clock that must be set. */
    public static Drift drift(Optional<LocalDateTime> reported, ChronoUnit unit, Clock truth) {
        LocalDateTime now = LocalDateTime.now(truth);
        Optional<Duration> ahead = reported.map(time -> {
            LocalDateTime earliest = time.truncatedTo(unit);
            LocalDateTime latest = earliest.plus(1, unit);
            return Duration.between(now, now.isBefore(earliest) ? earliest : now.isAfter(latest) ? latest : now);
        });
        return new Drift(
                ahead, ahead.filter(off -> off.abs().compareTo(TOLERANCE) <= 0).isPresent());
    }
}
