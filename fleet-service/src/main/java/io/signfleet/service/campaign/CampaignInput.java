package io.signfleet.service.campaign;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Staging;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.References;
import io.signfleet.service.targeting.Target;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"id", "jobId", "heldBack", "message", "version"})
record CampaignInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,
        @NotNull Long programId,

        @Min(0) @Max(Api.MAX_PRIORITY) @Schema(defaultValue = "0")
        Integer priority,

        @Valid Target target,
        @Valid Schedule schedule,
        @Valid @Schema(nullable = true) @Nullable Staging rollout) {
    CampaignInput {
        priority = requireNonNullElse(priority, 0);
        target = requireNonNullElse(target, Target.EMPTY);
        schedule = requireNonNullElse(schedule, Schedule.ALWAYS);
    }

    /** Refuses what is wrong in itself, and ids that do not exist. */
    Uni<Void> check(Transaction tx) {
        return schedule.check(tx)
                .chain(() -> References.check(tx, "programId", References.Kind.PROGRAM, List.of(programId)))
                .chain(() -> target.check(tx));
    }
}
