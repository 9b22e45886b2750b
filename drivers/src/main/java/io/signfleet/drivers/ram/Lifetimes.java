package io.signfleet.drivers.ram;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** How long a card keeps an area if we do not replace it. Both families count up to 65,535 whole seconds. */
final class Lifetimes {
    private static final Duration LONGEST = Duration.ofSeconds(0xFFFF);
    private static final Duration CLOCK_GRACE = Duration.ofMinutes(1);

    /** Time for the fallback or a renewal to arrive, so that the zone is not dark in between. */
    private static final Duration VALUE_GRACE = Duration.ofSeconds(3);

    private Lifetimes() {}

    /** For a clock, a timer or a name. An area that would outlast the longest is sent again long before. */
    static Duration generous(Duration needed) {
        return Duration.ofSeconds(Math.min(needed.plus(CLOCK_GRACE).toSeconds(), LONGEST.toSeconds()));
    }

    /** For an emergency, which had better stay too long than go too soon. Empty if the end is out of range. */
    static Optional<Duration> exact(Instant now, Instant end) {
        return end.isAfter(now.plus(LONGEST)) ? Optional.empty() : Optional.of(roundedUp(now, end));
    }

    /** When a value must be sent again. One that outlasts the longest lifetime had better go too soon. */
    static Instant renewAt(Instant now, Instant staleAt) {
        Instant latest = now.plus(LONGEST).minus(VALUE_GRACE);
        return staleAt.isAfter(latest) ? latest : staleAt;
    }

    static Duration ofValue(Instant now, Instant renewAt) {
        return roundedUp(now, renewAt).plus(VALUE_GRACE);
    }

    private static Duration roundedUp(Instant now, Instant end) {
        Duration left = Duration.between(now, end);
        return Duration.ofSeconds(Math.max(1, left.minusNanos(1).toSeconds() + 1));
    }
}
