package io.signfleet.drivers.fc4;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/** Tells content that changes too often for flash. */
final class Wear {
    private static final int MAX_AN_HOUR = 6;
    private static final int MAX_A_DAY = 24;
    private static final Duration QUICK_RETURN = Duration.ofMinutes(10);

    /** How long programs are likely to stay, which decides where they go. */
    enum Stay {
        /** They go to flash. */
        LONG,
        /** They come and go. They go to RAM, and their pictures stay in flash for the next time. */
        RECURRING,
        /** They are new amid many changes, and nothing of them is written. */
        PASSING
    }

    private record Change(long programs, Instant at) {}

    private final Deque<Change> changes = new ArrayDeque<>();

    /** Counts a change to the programs with this digest. */
    synchronized Stay judge(long programs, Instant now) {
        boolean often = within(Duration.ofHours(1), now).count() >= MAX_AN_HOUR
                || within(Duration.ofDays(1), now).count() >= MAX_A_DAY
                || within(QUICK_RETURN, now).anyMatch(change -> change.programs == programs);
        boolean seen = changes.stream().anyMatch(change -> change.programs == programs);
        changes.addLast(new Change(programs, now));
        if (changes.size() > MAX_A_DAY) {
            changes.removeFirst();
        }
        if (!often) {
            return Stay.LONG;
        }
        return seen ? Stay.RECURRING : Stay.PASSING;
    }

    private Stream<Change> within(Duration time, Instant now) {
        return changes.stream().filter(change -> change.at.plus(time).isAfter(now));
    }
}
