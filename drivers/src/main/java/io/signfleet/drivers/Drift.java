package io.signfleet.drivers;

import java.time.Duration;
import java.util.Optional;

/**
 * How a card's clock compares with the sign's true local time.
 *
 * @param ahead negative if it is behind, and zero within what the card can tell; empty if it tells no valid time
 * @param tolerable false when the clock should be set
 */
public record Drift(Optional<Duration> ahead, boolean tolerable) {
    /** Of a card that was not asked. */
    public static final Drift UNKNOWN = new Drift(Optional.empty(), true);
}
