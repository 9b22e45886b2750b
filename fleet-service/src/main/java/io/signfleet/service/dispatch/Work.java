package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.TaskType;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A claimed task, with all that is needed to carry it out. */
record Work(Claim task, Operation operation) {
    record Claim(
            long id,
            long jobId,
            long screenId,
            TaskType type,
            Cause cause,
            int attempts,
            boolean repeatable,
            boolean wakes,
            @Nullable String content,
            @Nullable Integer percent) {

        Priority priority() {
            return cause.isAttended() ? Priority.OPERATOR : Priority.SCHEDULE;
        }
    }

    /** Gives what the card told, if it was asked anything. */
    @FunctionalInterface
    interface Operation {
        Uni<Optional<Record>> runOn(Card card, ScreenRow screen, IntConsumer progress);
    }
}
