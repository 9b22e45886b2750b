package io.signfleet.simulator;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How bad a sign's line is. Chances are for each frame, from 0 to 1. The same seed and the same requests give the same
 * faults.
 */
public final class Faults {
    public static final Faults NONE = seeded(0);

    final long seed;
    final Duration latency;
    final Duration lateness;
    private final Map<Mishap, Double> chances;

    private Faults(long seed, Duration latency, Duration lateness, Map<Mishap, Double> chances) {
        this.seed = seed;
        this.latency = latency;
        this.lateness = lateness;
        this.chances = chances;
    }

    /** A perfect line, to add faults to. */
    public static Faults seeded(long seed) {
        return new Faults(seed, Duration.ZERO, Duration.ofSeconds(3), Map.of());
    }

    /** How long each reply is held back. */
    public Faults withLatency(Duration time) {
        return new Faults(seed, notNegative("latency", time), lateness, chances);
    }

    /** How much longer a {@link Mishap#LATE_REPLY} is held back. Unless it is set, 3 s. */
    public Faults withLateness(Duration time) {
        return new Faults(seed, latency, notNegative("lateness", time), chances);
    }

    /** It strikes requests and replies alike. */
    public Faults withLoss(double chance) {
        return with("loss", chance, Mishap.LOSE_REQUEST, Mishap.LOSE_REPLY);
    }

    /** It strikes requests and replies alike. */
    public Faults withCorruption(double chance) {
        return with("corruption", chance, Mishap.CORRUPT_REQUEST, Mishap.CORRUPT_REPLY);
    }

    public Faults withBusy(double chance) {
        return with("busy", chance, Mishap.BUSY);
    }

    public Faults withDisconnects(double chance) {
        return with("disconnects", chance, Mishap.DISCONNECT);
    }

    /** The chance that a reply is late, and the same again that it is doubled, and that it is split. */
    public Faults withOddReplies(double chance) {
        return with("odd replies", chance, Mishap.LATE_REPLY, Mishap.DOUBLE_REPLY, Mishap.SPLIT_REPLY);
    }

    double chanceOf(Mishap mishap) {
        return chances.getOrDefault(mishap, 0.0);
    }

    private Faults with(String name, double chance, Mishap... mishaps) {
        if (Double.isNaN(chance) || chance < 0 || chance > 1) {
            throw new IllegalArgumentException(name + " must be a chance from 0 to 1, not " + chance);
        }
        var more = new HashMap<>(chances);
        List.of(mishaps).forEach(mishap -> more.put(mishap, chance));
        return new Faults(seed, latency, lateness, more);
    }

    private static Duration notNegative(String name, Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + time);
        }
        return time;
    }
}
