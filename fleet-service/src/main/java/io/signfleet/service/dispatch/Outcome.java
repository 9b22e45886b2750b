package io.signfleet.service.dispatch;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.json.RecordJson;
import io.signfleet.service.task.TaskStatus;
import io.signfleet.service.task.TaskType;
import io.signfleet.transport.Backoff;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one attempt at a task ended. */
record Outcome(
        long id,
        long screenId,
        TaskStatus status,
        @Nullable String problem,
        @Nullable Instant notBefore,
        @Nullable JsonNode result,
        @Nullable Instant coveredUntil) {
    static final String MAY_HAVE_HAPPENED = "It may or may not have happened, and is not sent again.";

    /** Desired state is tried for as long as it is wanted. The longest wait bounds the wear on a card that always fails. */
    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(15));

    /** An emergency is worth the traffic. */
    private static final Backoff URGENT = new Backoff(Duration.ofMillis(250), Duration.ofSeconds(10));

    private static final int MAX_MAINTENANCE_ATTEMPTS = 5;

    static Outcome done(Work.Claim task, Optional<Record> result) {
        return result.orElse(null) instanceof Coverage coverage
                ? new Outcome(
                        task.id(),
                        task.screenId(),
                        TaskStatus.DONE,
                        null,
                        null,
                        null,
                        coverage.timetableUntil().orElse(null))
                : new Outcome(
                        task.id(),
                        task.screenId(),
                        TaskStatus.DONE,
                        null,
                        null,
                        result.map(RecordJson::write).orElse(null),
                        null);
    }

    static Outcome notStarted(Work.Claim task) {
        return waiting(task, null, null);
    }

    /** Stopped through no fault of its own. */
    static Outcome interrupted(Work.Claim task) {
        return task.repeatable() ? notStarted(task) : failed(task, "It was interrupted. " + MAY_HAVE_HAPPENED);
    }

    /** @param budgetRenews when the card may have more writes to its flash */
    static Outcome failed(
            Work.Claim task, CardException failure, String screenName, Instant now, Instant budgetRenews) {
        String problem = failure.about(screenName);
        if (!task.repeatable()) {
            return failed(
                    task, failure.kind() == CardException.Kind.SILENT ? problem + " " + MAY_HAVE_HAPPENED : problem);
        }
        if (failure.kind() == CardException.Kind.OVER_BUDGET) {
            return waiting(task, problem, budgetRenews);
        }
        boolean spent = task.type() == TaskType.MAINTENANCE && task.attempts() >= MAX_MAINTENANCE_ATTEMPTS;
        boolean urgent = task.emergencyId() != null && !task.wakes();
        return spent || failure.kind() == CardException.Kind.PERMANENT
                ? failed(task, problem)
                : waiting(
                        task,
                        problem,
                        now.plus(urgent ? URGENT.after(task.attempts()) : waitAfter(failure.kind(), task.attempts())));
    }

    /**
     * On a bad line a long transfer breaks off as often as not. If the wait doubled each time, a few cards of a large fleet
     * would always be waiting for minutes. A card that is silent for good goes offline, and is not tried at all.
     */
    static Duration waitAfter(CardException.Kind failure, int attempts) {
        return BACKOFF.after(failure == CardException.Kind.SILENT ? (attempts + 3) / 4 : attempts);
    }

    /** Whether trying again soon is of no use. */
    static boolean isHopeless(Throwable failure) {
        return failure instanceof CardException e
                && (e.kind() == CardException.Kind.PERMANENT || e.kind() == CardException.Kind.OVER_BUDGET);
    }

    private static Outcome waiting(Work.Claim task, @Nullable String problem, @Nullable Instant notBefore) {
        return new Outcome(task.id(), task.screenId(), TaskStatus.WAITING, problem, notBefore, null, null);
    }

    private static Outcome failed(Work.Claim task, String problem) {
        return new Outcome(task.id(), task.screenId(), TaskStatus.FAILED, problem, null, null, null);
    }
}
