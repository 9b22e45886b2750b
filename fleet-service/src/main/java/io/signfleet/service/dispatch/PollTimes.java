package io.signfleet.service.dispatch;

import java.time.Duration;
import java.time.Instant;

/** Gives each screen a moment of its own in the poll period, so that the fleet is never polled all at once. */
record PollTimes(Duration period) {
    /** Multiples of the golden ratio spread evenly, however many there are. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The time from {@code now} to the screen's next moment: more than nothing, and at most the period. */
    Duration untilNext(long screenId, Instant now) {
        long millis = period.toMillis();
        long phase = (long) (((double) screenId * GOLDEN) % 1 * (double) millis);
        return Duration.ofMillis(millis - Math.floorMod(now.toEpochMilli() - phase, millis));
    }
}
