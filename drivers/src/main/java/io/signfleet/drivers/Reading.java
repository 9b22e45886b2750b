package io.signfleet.drivers;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * What a card says of itself.
 *
 * @param identity its serial number, where it tells one
 * @param clock its local time, rounded down to {@code clockResolution}; absent when it has no valid time
 * @param intact whether it still holds what it last confirmed, and nothing else, as far as it can tell
 */
public record Reading(
        Optional<String> identity,
        boolean on,
        int brightnessPercent,
        Optional<LocalDateTime> clock,
        Duration clockResolution,
        boolean intact) {

    /** Allows for the reply's time on its way. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(10);

    public boolean clockAgreesWith(LocalDateTime now) {
        return clock.filter(time -> !now.isBefore(time.minus(CLOCK_TOLERANCE)))
                .filter(time -> !now.isAfter(time.plus(clockResolution).plus(CLOCK_TOLERANCE)))
                .isPresent();
    }
}
