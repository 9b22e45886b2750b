package io.signfleet.service.routine;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A brightness that lasts until the next step. */
public record Step(
        @NotNull TimeOfDay at, @NotNull @Min(0) @Max(100) Integer percent) {
    /** Where day or night is too short for the offsets, the steps that would begin it are left out. */
    static DayCurve<Integer> curve(List<Step> steps, Daylight day) {
        int dusk = first(steps, TimeOfDay.Anchor.SUNSET, day);
        int dawn = first(steps, TimeOfDay.Anchor.SUNRISE, day);
        NavigableMap<LocalTime, Integer> curve = new TreeMap<>();
        for (Step step : steps) {
            int minute = step.at.minuteIn(day);
            boolean overtaken = switch (step.at.anchor()) {
                case MIDNIGHT -> false;
                case SUNRISE -> minute >= dusk;
                case SUNSET -> minute - Daylight.DAY >= dawn;
            };
            if (!overtaken) {
                curve.put(DayCurve.timeOf(minute), step.percent);
            }
        }
        return new DayCurve<>(curve);
    }

    private static int first(List<Step> steps, TimeOfDay.Anchor anchor, Daylight day) {
        return steps.stream()
                .filter(step -> step.at.anchor() == anchor)
                .mapToInt(step -> step.at.minuteIn(day))
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
