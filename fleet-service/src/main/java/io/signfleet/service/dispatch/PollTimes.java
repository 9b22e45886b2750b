package io.signfleet.service.dispatch;

import java.time.Duration;
import java.time.Instant;

/** Spreads the screens over the poll period, so that the fleet is never polled all at once. */
record PollTimes(Duration period) {
    /** Multiples of the golden ratio spread evenly, however many there are. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Screens share this many moments, as waking up for each by itself would cost more than its poll. */
    private static final int MOMENTS = 120;

    /** The time from {@code now} to the screen's next moment: more than nothing, and at most the period. */
    Duration untilNext(long screenId, Instant now) {
        long millis = period.toMillis();
        long moment = (long) (((double) screenId * GOLDEN) % 1 * MOMENTS);
        long phase = moment * millis / MOMENTS;
        return Duration.ofMillis(millis - Math.floorMod(now.toEpochMilli() - phase, millis));
    }
}
