package io.signfleet.drivers.fc4;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** Tells content that changes too often for flash. */
final class Wear {
    private static final int MAX_CHANGES = 6;
    private static final Duration PERIOD = Duration.ofHours(1);

    private final Deque<Instant> changes = new ArrayDeque<>();

    /** Counts a change, and tells whether it is one too many. */
    synchronized boolean isTooMuch(Instant now) {
        changes.addLast(now);
        return changes.size() > MAX_CHANGES
                && changes.removeFirst().plus(PERIOD).isAfter(now);
    }
}
