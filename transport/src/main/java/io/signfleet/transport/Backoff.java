package io.signfleet.transport;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Waits that double from {@code first} up to {@code longest}, with jitter so that a fleet does not retry in step. */
public record Backoff(Duration first, Duration longest) {
    /** The wait after this many failures in a row, 1 or more: between half and all of the full wait. */
    public Duration after(int failures) {
        long full = Math.min(longest.toMillis(), first.toMillis() << Math.min(failures - 1, 30));
        return Duration.ofMillis(full - ThreadLocalRandom.current().nextLong(full / 2 + 1));
    }
}
