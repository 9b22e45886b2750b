package io.signfleet.drivers;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** A clock that runs, from whatever time a test sets. */
public final class SettableClock extends Clock {
    private final ZoneId zone;
    private volatile Duration offset = Duration.ZERO;

    SettableClock(ZoneId zone) {
        this.zone = zone;
    }

    public void set(LocalDateTime time) {
        offset = Duration.between(Instant.now(), time.atZone(zone).toInstant());
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(offset);
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return Clock.offset(Clock.system(other), offset);
    }
}
