package io.signfleet.service.routine;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.drivers.OnPeriod;
import jakarta.validation.constraints.NotNull;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A part of every day in which the panel is on. It may pass midnight. */
public record Hours(@NotNull TimeOfDay on, @NotNull TimeOfDay off) {
    /**
     * The sun as it stands for telling whether hours pass midnight. That must not depend on the season: sunset to 23:00
     * comes to nothing when the sun sets later, and not to a whole day.
     */
    private static final Daylight EARLIEST = new Daylight(4 * 60, Daylight.NOON);

    private static final Daylight LATEST = new Daylight(Daylight.NOON, Daylight.DAY);

    /** Whether the panel is on, over the day. Its steps alternate. */
    static DayCurve<Boolean> curve(List<Hours> all, Daylight day) {
        var lit = new BitSet(Daylight.DAY);
        for (Hours hours : all) {
            int end = hours.off.minuteIn(day) + (hours.passesMidnight() ? Daylight.DAY : 0);
            IntStream.range(hours.on.minuteIn(day), end)
                    .forEach(minute -> lit.set(Math.floorMod(minute, Daylight.DAY)));
        }
        NavigableMap<LocalTime, Boolean> steps = new TreeMap<>();
        for (int minute = 0; minute < Daylight.DAY; minute++) {
            if (lit.get(minute) != lit.get(Math.floorMod(minute - 1, Daylight.DAY))) {
                steps.put(DayCurve.timeOf(minute), lit.get(minute));
            }
        }
        if (steps.isEmpty()) {
            steps.put(LocalTime.MIDNIGHT, lit.get(0));
        }
        return new DayCurve<>(steps);
    }

    /** The curve as a card's timers take it; none if it never changes. */
    public static List<OnPeriod> periodsOf(DayCurve<Boolean> curve) {
        NavigableMap<LocalTime, Boolean> steps = curve.steps();
        return steps.entrySet().stream()
                .filter(step -> step.getValue() && steps.size() > 1)
                .map(step -> new OnPeriod(
                        step.getKey(), requireNonNullElse(steps.higherKey(step.getKey()), steps.firstKey())))
                .toList();
    }

    private boolean passesMidnight() {
        if (on.anchor() == off.anchor()) {
            return off.minutes() <= on.minutes();
        }
        boolean overnight = on.anchor() == TimeOfDay.Anchor.SUNSET && off.anchor() == TimeOfDay.Anchor.SUNRISE;
        return overnight || off.minuteIn(LATEST) <= on.minuteIn(EARLIEST);
    }
}
