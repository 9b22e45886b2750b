package io.signfleet.drivers;

import java.time.Instant;
import java.util.Optional;

/**
 * How a card holds the {@link Lineup} that it has confirmed.
 *
 * @param timetableUntil up to when it follows the timetable by itself; empty if it has only what shows now
 * @param wantsFlash whether the allowance kept something out of flash, so that it is worth showing again with a larger one
 */
public record Coverage(Optional<Instant> timetableUntil, boolean wantsFlash) {
    public static final Coverage PLAIN = new Coverage(Optional.empty(), false);
}
