package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Program;
import io.signfleet.drivers.Card;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.JobType;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A claimed task, with all that is needed to carry it out. */
record Work(Claim task, List<Program> programs) {
    record Claim(
            long id,
            long screenId,
            JobType type,
            Cause cause,
            int attempts,
            @Nullable String content,
            @Nullable Integer percent) {}

    Uni<Void> runOn(Card card) {
        Priority priority = task.cause.isAttended() ? Priority.OPERATOR : Priority.SCHEDULE;
        return switch (task.type) {
            case CONTENT -> card.show(programs, priority);
            case BRIGHTNESS -> card.setBrightness(requireNonNull(task.percent), priority);
        };
    }
}
