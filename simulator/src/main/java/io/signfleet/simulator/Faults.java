package io.signfleet.simulator;

import java.time.Duration;

/**
 * How bad a sign's line is. Chances are for each frame, from 0 to 1. The same seed and the same requests give the same
 * faults.
 *
 * @param latency how long each reply is held back
 * @param loss strikes requests and replies alike
 * @param corruption strikes requests and replies alike
 */
public record Faults(long seed, Duration latency, double loss, double corruption, double busy, double disconnects) {
    public static final Faults NONE = seeded(0);

    public Faults {
        if (latency.isNegative()) {
            throw new IllegalArgumentException("latency must not be negative, but is " + latency);
        }
        requireChance("loss", loss);
        requireChance("corruption", corruption);
        requireChance("busy", busy);
        requireChance("disconnects", disconnects);
    }

    /** A perfect line, to add faults to. */
    public static Faults seeded(long seed) {
        return new Faults(seed, Duration.ZERO, 0, 0, 0, 0);
    }

    public Faults withLatency(Duration latency) {
        return new Faults(seed, latency, loss, corruption, busy, disconnects);
    }

    public Faults withLoss(double loss) {
        return new Faults(seed, latency, loss, corruption, busy, disconnects);
    }

    public Faults withCorruption(double corruption) {
        return new Faults(seed, latency, loss, corruption, busy, disconnects);
    }

    public Faults withBusy(double busy) {
        return new Faults(seed, latency, loss, corruption, busy, disconnects);
    }

    public Faults withDisconnects(double disconnects) {
        return new Faults(seed, latency, loss, corruption, busy, disconnects);
    }

    private static void requireChance(String name, double chance) {
        if (Double.isNaN(chance) || chance < 0 || chance > 1) {
            throw new IllegalArgumentException(name + " must be a chance from 0 to 1, not " + chance);
        }
    }
}
