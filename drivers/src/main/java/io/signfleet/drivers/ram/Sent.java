package io.signfleet.drivers.ram;

import java.time.Duration;

/**
 * What a delivery cost, and how its areas play.
 *
 * @param cycle how long the slowest takes to show every page
 */
record Sent(long bytes, Duration cycle, boolean still) {
    static final Sent NOTHING = new Sent(0, Look.STEP, true);

    Sent plus(Sent other) {
        return new Sent(
                bytes + other.bytes, cycle.compareTo(other.cycle) < 0 ? other.cycle : cycle, still && other.still);
    }
}
