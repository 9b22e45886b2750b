package io.signfleet.service.dispatch;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.json.RecordJson;
import io.signfleet.service.job.TaskStatus;
import io.signfleet.service.job.TaskType;
import io.signfleet.transport.Backoff;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one attempt at a task ended. */
record Outcome(
        long id,
        TaskStatus status,
        @Nullable String problem,
        @Nullable Instant notBefore,
        @Nullable JsonNode result) {
    static final String MAY_HAVE_HAPPENED = "It may or may not have happened, and is not sent again.";

    /** Desired state is tried for as long as it is wanted. The longest wait bounds the wear on a card that always fails. */
    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(15));

    private static final int MAX_MAINTENANCE_ATTEMPTS = 5;

    static Outcome done(Work.Claim task, Optional<Record> result) {
        return new Outcome(
                task.id(),
                TaskStatus.DONE,
                null,
                null,
                result.map(RecordJson::write).orElse(null));
    }

    static Outcome notStarted(Work.Claim task) {
        return new Outcome(task.id(), TaskStatus.WAITING, null, null, null);
    }

    /** Stopped through no fault of its own. */
    static Outcome interrupted(Work.Claim task) {
        return task.repeatable() ? notStarted(task) : failed(task, "It was interrupted. " + MAY_HAVE_HAPPENED);
    }

    static Outcome failed(Work.Claim task, CardException failure, String screenName, Instant now) {
        String problem = failure.about(screenName);
        if (!task.repeatable()) {
            return failed(
                    task, failure.kind() == CardException.Kind.SILENT ? problem + " " + MAY_HAVE_HAPPENED : problem);
        }
        boolean spent = task.type() == TaskType.MAINTENANCE
                && task.attempts() >= MAX_MAINTENANCE_ATTEMPTS
                && !(task.wakes() && failure.kind() == CardException.Kind.SILENT);
        return spent || failure.kind() == CardException.Kind.PERMANENT
                ? failed(task, problem)
                : new Outcome(task.id(), TaskStatus.WAITING, problem, now.plus(BACKOFF.after(task.attempts())), null);
    }

    private static Outcome failed(Work.Claim task, String problem) {
        return new Outcome(task.id(), TaskStatus.FAILED, problem, null, null);
    }
}
