package io.signfleet.service.campaign;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.Target;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@JsonIgnoreProperties({"id", "jobId"})
record CampaignInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,
        @NotNull Long programId,

        @Min(0) @Max(MAX_PRIORITY) @Schema(defaultValue = "0")
        Integer priority,

        @Valid Target target,
        @Valid Schedule schedule) {

    static final int MAX_PRIORITY = 1_000_000;

    CampaignInput {
        priority = requireNonNullElse(priority, 0);
        target = requireNonNullElse(target, Target.EMPTY);
        schedule = requireNonNullElse(schedule, Schedule.ALWAYS);
    }
}
