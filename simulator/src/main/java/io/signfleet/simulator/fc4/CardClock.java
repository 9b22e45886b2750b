package io.signfleet.simulator.fc4;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** The battery-backed clock. It knows no time zone. */
final class CardClock {
    private final InstantSource time;
    private LocalDateTime setTo = LocalDate.of(2000, 1, 1).atStartOfDay();
    private Instant setAt;

    CardClock(InstantSource time) {
        this.time = time;
        setAt = time.instant();
    }

    LocalDateTime now() {
        return setTo.plus(Duration.between(setAt, time.instant())).truncatedTo(ChronoUnit.SECONDS);
    }

    /** Time as it passes, whatever the clock is set to. */
    Instant instant() {
        return time.instant();
    }

    void set(LocalDateTime now) {
        setTo = now;
        setAt = time.instant();
    }
}
