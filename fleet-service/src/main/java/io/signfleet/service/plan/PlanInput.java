package io.signfleet.service.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.routine.Hours;
import io.signfleet.service.routine.Routine;
import io.signfleet.service.routine.Sensor;
import io.signfleet.service.routine.Step;
import io.signfleet.service.routine.TimeOfDay;
import io.signfleet.service.targeting.Target;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the API takes it. Of the plans on a screen, that with the highest priority has the last word, and then the
 * newest: once for brightness and once for power.
 *
 * @param sensor in place of the brightness steps, on cards that can follow one
 * @param power when the panel is on
 */
@JsonIgnoreProperties({"id", "version"})
record PlanInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,

        @Min(0) @Max(Api.MAX_PRIORITY) @Schema(defaultValue = "0")
        Integer priority,

        @Valid Target target,
        @Size(max = 48) List<@Valid Step> brightness,
        @Valid @Schema(nullable = true) @Nullable Sensor sensor,
        @Size(max = 12) List<@Valid Hours> power) {
    PlanInput {
        priority = requireNonNullElse(priority, 0);
        target = requireNonNullElse(target, Target.EMPTY);
        brightness = requireNonNullElse(brightness, List.of());
        power = requireNonNullElse(power, List.of());
    }

    /** Refuses what is wrong in itself. */
    Routine routine() {
        if (brightness.isEmpty() && sensor == null && power.isEmpty()) {
            throw ProblemException.invalid("brightness", "is missing, as are sensor and power; give at least one");
        }
        if (sensor != null && sensor.darkPercent() > sensor.brightPercent()) {
            throw ProblemException.invalid("sensor.darkPercent", "must not be above brightPercent");
        }
        Set<TimeOfDay> times = new HashSet<>();
        for (Step step : brightness) {
            if (!times.add(step.at())) {
                throw ProblemException.invalid("brightness[" + times.size() + "].at", "is that of an earlier step");
            }
        }
        return new Routine(brightness, sensor, power);
    }
}
