package io.signfleet.drivers.support;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/**
 * When a card's last reply was an ACK. A line may deliver that twice, and the copy would confirm the next command even if
 * that were lost. A card answers in order, so a query in between takes the copy out of the way.
 */
public final class LastAck {
    /** Longer than a copy takes, and shorter than the time between two refreshes, which so need no query. */
    private static final Duration ECHO = Duration.ofMillis(100);

    private final InstantSource clock;
    private volatile Instant safeFrom = Instant.MIN;

    public LastAck(InstantSource clock) {
        this.clock = clock;
    }

    public void heard(boolean isAck) {
        safeFrom = isAck ? clock.instant().plus(ECHO) : Instant.MIN;
    }

    public boolean mayComeAgain() {
        return clock.instant().isBefore(safeFrom);
    }
}
