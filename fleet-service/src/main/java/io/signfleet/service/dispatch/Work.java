package io.signfleet.service.dispatch;

import io.signfleet.content.Values;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A claimed task, with all that is needed to carry it out. */
record Work(Claim task, Operation operation) {
    /** @param until the end of its emergency */
    record Claim(
            long id,
            long jobId,
            long screenId,
            TaskType type,
            Cause cause,
            int attempts,
            boolean repeatable,
            boolean wakes,
            boolean disturbs,
            @Nullable String content,
            @Nullable String timetable,
            @Nullable Setting setting,
            @Nullable Long emergencyId,
            @Nullable Instant until) {
        /** Whether it may change the programs in the card's flash. An emergency only covers them. */
        boolean delivers() {
            return type == TaskType.CONTENT && emergencyId == null;
        }

        Priority priority() {
            if (emergencyId != null) {
                return Priority.EMERGENCY;
            }
            return cause.isAttended() ? Priority.OPERATOR : Priority.SCHEDULE;
        }
    }

    /** The card that it is carried out on, as things stand when it starts. */
    record Site(
            Card card,
            ScreenRow screen,
            Values values,
            int flashAllowance,
            boolean showsEmergency,
            IntConsumer progress) {}

    /** Gives what the card told, if it was asked anything, or the {@link Coverage} of content. */
    @FunctionalInterface
    interface Operation {
        Uni<Optional<Record>> runAt(Site site);
    }
}
