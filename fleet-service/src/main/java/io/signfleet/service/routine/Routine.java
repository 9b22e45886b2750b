package io.signfleet.service.routine;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does each day. It may leave brightness or power to other plans.
 *
 * @param sensor in place of the steps, on cards that can follow one
 */
public record Routine(List<Step> brightness, @Nullable Sensor sensor, List<Hours> power) {
    public boolean followsTheSun() {
        return Stream.concat(
                        brightness.stream().map(Step::at),
                        power.stream().flatMap(hours -> Stream.of(hours.on(), hours.off())))
                .anyMatch(time -> time.anchor() != TimeOfDay.Anchor.MIDNIGHT);
    }

    /** It must have steps. */
    public DayCurve<Integer> brightnessIn(Daylight day) {
        return Step.curve(brightness, day);
    }

    public DayCurve<Boolean> powerIn(Daylight day) {
        return Hours.curve(power, day);
    }
}
