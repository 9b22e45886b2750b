package io.signfleet.drivers;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a card says of itself. What its family cannot tell is absent.
 *
 * @param identity its UID, or else its barcode, or else its MAC address
 * @param intact whether it still holds what it last confirmed, and nothing else, as far as it can tell
 */
public record Reading(
        Optional<String> identity, Optional<Boolean> on, OptionalInt brightnessPercent, Drift drift, boolean intact) {
    /** False when its clock should be set. */
    public boolean clockRight() {
        return drift.tolerable();
    }
}
