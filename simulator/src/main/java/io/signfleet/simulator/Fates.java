package io.signfleet.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Deals a {@link Fate} to each frame that arrives at one sign, from its script or else by chance. */
final class Fates {
    private final List<Cue> script = new ArrayList<>();
    private Faults faults = Faults.NONE;

    /** Unlike {@code Random}, it mixes its seed, so seeds 1 and 2 do not begin alike. */
    private SplittableRandom random = new SplittableRandom(0);

    void faults(Faults faults) {
        this.faults = faults;
        random = new SplittableRandom(faults.seed);
    }

    void script(Mishap mishap, Predicate<Object> request) {
        script.add(new Cue(mishap, request));
    }

    Duration latencyOf(Fate fate) {
        return fate.has(Mishap.LATE_REPLY) ? faults.latency.plus(faults.lateness) : faults.latency;
    }

    /** Every frame uses up the same number of draws, so that no fault and no cue shifts those after it. */
    Fate next(Supplier<Optional<Object>> request) {
        Set<Mishap> mishaps = EnumSet.noneOf(Mishap.class);
        for (Mishap mishap : Mishap.values()) {
            if (random.nextDouble() < faults.chanceOf(mishap)) {
                mishaps.add(mishap);
            }
        }
        var byChance = new Fate(mishaps, OptionalDouble.of(random.nextDouble()));
        return script.isEmpty()
                ? byChance
                : request.get().flatMap(this::takeCue).orElse(byChance);
    }

    private Optional<Fate> takeCue(Object request) {
        for (int i = 0; i < script.size(); i++) {
            if (script.get(i).request().test(request)) {
                return Optional.of(new Fate(Set.of(script.remove(i).mishap()), OptionalDouble.empty()));
            }
        }
        return Optional.empty();
    }

    private record Cue(Mishap mishap, Predicate<Object> request) {}
}
