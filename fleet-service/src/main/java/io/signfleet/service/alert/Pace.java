package io.signfleet.service.alert;

import io.signfleet.service.settings.Settings;
import java.time.Duration;
import java.time.Instant;

/** The waits that keep alerts few, and when a channel's next message is due. */
record Pace(Duration poll, Duration alertAfter, Duration recoverAfter) {
    /** A channel may have this many messages in a row, and earns another in each {@link #REFILL}. */
    static final int BURST = 10;

    static final Duration REFILL = Duration.ofMinutes(5);

    private static final Duration LONGEST_TICK = Duration.ofSeconds(5);

    /** News that never lets up goes out after this many lulls' time. */
    private static final int MAX_LULLS = 5;

    static Pace of(Settings settings) {
        return new Pace(
                settings.pollPeriod(),
                settings.monitoring().alertAfter(),
                settings.monitoring().recoverAfter());
    }

    /** The time between two looks. No longer than a poll, so that a state which lasts one poll is seen. */
    Duration tick() {
        return poll.compareTo(LONGEST_TICK) < 0 ? poll : LONGEST_TICK;
    }

    /** How much of the time between two looks counts. In a longer gap the service or its database was away. */
    Duration watched(Instant lastLook, Instant now) {
        return Duration.between(lastLook, earlier(now, lastLook.plus(tick().multipliedBy(2))));
    }

    /**
     * A message waits for a lull of a poll and a look. Each card is polled at a moment of its own, so by then all that
     * went down together have been heard of.
     *
     * @param first when the oldest news that the channel has not been told came up
     * @param last and the newest
     * @param restedAt when the channel has earned a full burst
     */
    Instant messageDueAt(Instant first, Instant last, Instant restedAt) {
        Duration lull = poll.plus(tick());
        Instant gathered = earlier(last.plus(lull), first.plus(lull.multipliedBy(MAX_LULLS)));
        return later(gathered, restedAt.minus(REFILL.multipliedBy(BURST - 1)));
    }

    /** When a channel that gets a message now will have earned a full burst again. */
    static Instant restedAfterMessage(Instant restedAt, Instant now) {
        return later(restedAt, now).plus(REFILL);
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
