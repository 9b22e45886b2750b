package io.signfleet.service.dispatch;

import io.signfleet.drivers.CardException;
import io.signfleet.service.job.TaskStatus;
import io.signfleet.transport.Backoff;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How one attempt at a task ended. */
record Outcome(
        long id,
        TaskStatus status,
        @Nullable String problem,
        @Nullable Instant notBefore) {
    /** A task is tried for as long as it is wanted. The longest wait bounds the wear on a card that always fails. */
    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(15));

    static Outcome done(Work.Claim task) {
        return new Outcome(task.id(), TaskStatus.DONE, null, null);
    }

    /** Back into the queue, through no fault of its own. */
    static Outcome interrupted(Work.Claim task) {
        return new Outcome(task.id(), TaskStatus.WAITING, null, null);
    }

    static Outcome failed(Work.Claim task, CardException failure, String screenName, Instant now) {
        String problem = failure.about(screenName);
        return failure.kind() == CardException.Kind.PERMANENT
                ? new Outcome(task.id(), TaskStatus.FAILED, problem, null)
                : new Outcome(task.id(), TaskStatus.WAITING, problem, now.plus(BACKOFF.after(task.attempts())));
    }
}
