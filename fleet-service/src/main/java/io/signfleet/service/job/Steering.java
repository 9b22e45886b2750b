package io.signfleet.service.job;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.signfleet.service.task.TaskType;
import io.smallrye.mutiny.Uni;
import java.util.Set;

/** What an operator can do to a job that is under way. A task that is running is left to end by itself. */
final class Steering {
    private Steering() {}

    static Uni<?> pause(Transaction tx, Job job) {
        requireSteerable(job);
        if (job.counts().waiting() == 0) {
            throw ProblemException.conflict("id", "this job has ended");
        }
        return tx.update("update job set paused = true where id = ?1", job.id())
                .chain(() -> tx.update(
                        "update task set status = 'held' where job_id = ?1 and type = 'maintenance' and status = 'waiting'",
                        job.id()));
    }

    /** The failures so far no longer count against the threshold. A rollout opens its next wave by itself. */
    static Uni<?> resume(Transaction tx, Job job) {
        requireSteerable(job);
        return goOn(tx, job, job.counts().failed());
    }

    /** The job goes on, if it was paused. Desired state that a newer job has replaced is left alone. */
    static Uni<?> retry(Transaction tx, Job job) {
        if (job.status() == Job.JobStatus.CANCELLED) {
            throw ProblemException.conflict("id", "this job was cancelled");
        }
        return tx.values(Long.class, """
                        update task t set status = 'waiting', attempts = 0, problem = null, not_before = null, finished_at = null, %s
                        where job_id = ?1 and status in ('failed', 'timed-out') and screen_id is not null
                            and (is_current or type in ('maintenance', 'stage'))
                        returning screen_id
                        """.formatted(Rollouts.NEW_DEADLINE), job.id())
                .call(screens -> {
                    if (screens.isEmpty()) {
                        throw ProblemException.conflict("id", "this job has no failed task that is still wanted");
                    }
                    // A stage ends as the screen's own task does, so that is what has to be tried again.
                    return Names.parse(TaskType.class, job.type())
                            .filter(type -> job.rollout() != null)
                            .map(type -> Jobs.repeat(
                                    tx, type, screens, Set.of(TaskStatus.FAILED, TaskStatus.WAITING), Cause.RETRY))
                            .orElse(Uni.createFrom().voidItem());
                })
                .call(screens -> goOn(tx, job, job.counts().failed() - screens.size()))
                .chain(() -> tx.announce(Topic.SCREENS));
    }

    static Uni<?> cancel(Transaction tx, Job job) {
        requireSteerable(job);
        return cancelRest(tx, job.id(), "It was cancelled.");
    }

    static Uni<?> cancelRest(Transaction tx, long jobId, String reason) {
        return tx.update("""
                        update job set paused = false, problem = null, cancelled = true
                        where id = ?1 and exists (select from task where job_id = ?1 and finished_at is null)
                        """, jobId).chain(() -> tx.update("""
                        update task set status = 'cancelled', problem = ?2, finished_at = clock_timestamp()
                        where job_id = ?1 and status in ('held', 'waiting')
                        """, jobId, reason)).chain(() -> tx.announce(Topic.JOBS));
    }

    private static Uni<?> goOn(Transaction tx, Job job, int forgiven) {
        return tx.update("update job set paused = false, problem = null where id = ?1", job.id())
                .chain(() -> job.rollout() == null
                        ? tx.update(
                                "update task set status = 'waiting' where job_id = ?1 and status = 'held'", job.id())
                        : tx.update("update rollout set forgiven = ?2 where job_id = ?1", job.id(), forgiven));
    }

    private static void requireSteerable(Job job) {
        if (job.rollout() == null && Names.parse(TaskType.class, job.type()).isPresent()) {
            throw ProblemException.conflict(
                    "id", "a job for " + job.type() + " that is not staged ends when a newer one takes its place");
        }
    }
}
