package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.CardError;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** The battery-backed clock. It knows no time zone. */
final class CardClock {
    private static final LocalDateTime FACTORY_TIME = LocalDate.of(2000, 1, 1).atStartOfDay();
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2099;
    private static final int HALF_HOUR_SECONDS = 1800;

    private final InstantSource time;
    private LocalDateTime setTo = FACTORY_TIME;
    private Instant setAt;

    CardClock(InstantSource time) {
        this.time = time;
        setAt = time.instant();
    }

    LocalDateTime now() {
        return setTo.plus(Duration.between(setAt, time.instant())).truncatedTo(ChronoUnit.SECONDS);
    }

    /** Which half hour of the day it is, from 0 to 47. */
    int halfHour() {
        return now().toLocalTime().toSecondOfDay() / HALF_HOUR_SECONDS;
    }

    void set(LocalDateTime now) {
        setTo = now;
        setAt = time.instant();
    }

    /** Sets it at the host's request, if the year is one that the card's dates can have. */
    CardError correct(LocalDateTime now) {
        if (now.getYear() < FIRST_YEAR || now.getYear() > LAST_YEAR) {
            return CardError.DATE_TIME;
        }
        set(now);
        return CardError.NONE;
    }
}
