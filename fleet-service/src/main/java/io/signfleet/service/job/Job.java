package io.signfleet.service.job;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One change, fanned out to many screens. Unless it is staged, it runs for as long as any of them is away.
 *
 * @param type content, brightness, power, or an action of maintenance
 * @param subject the name of what was edited, or the brightness or power that was asked for
 * @param problem why it has paused by itself
 */
record Job(
        long id,

        @Schema(examples = {"content", "brightness", "upload-font"})
        String type,

        Cause cause,
        @Schema(nullable = true) @Nullable String subject,
        JobStatus status,
        Counts counts,
        @Schema(nullable = true) @Nullable Rollout rollout,
        @Schema(nullable = true) @Nullable String problem,
        Instant createdAt,
        @Schema(nullable = true) @Nullable Instant finishedAt) {
    private static final String SELECT = """
            select job.id, job.type, job.cause, job.subject, job.problem, job.created_at,
                to_jsonb(t) - array['last_end', 'reached', 'waves'] as counts,
                case when r.job_id is not null then json_build_object('staging', r.staging, 'wave', reached, 'waves', waves) end
                    as rollout,
                case when waiting > 0 and job.paused then 'paused'
                     when waiting > 0 then 'running'
                     when job.cancelled then 'cancelled'
                     when failed > 0 then 'failed'
                     when done > 0 then 'done'
                     else 'cancelled' end as status,
                case when waiting = 0 then last_end end as finished_at
            from job left join rollout r on r.job_id = job.id, lateral (
                select count(*) as total,
                    count(*) filter (where status = 'done') as done,
                    count(*) filter (where status in ('failed', 'timed-out')) as failed,
                    count(*) filter (where status = 'cancelled') as cancelled,
                    count(*) filter (where finished_at is null) as waiting,
                    count(*) filter (where status = 'timed-out') as timed_out,
                    max(finished_at) as last_end,
                    coalesce(max(wave) filter (where deadline is not null), 0) as reached,
                    max(wave) as waves
                from task where job_id = job.id and %s) t
            """;

    enum JobStatus {
        RUNNING,
        PAUSED,
        DONE,
        FAILED,
        CANCELLED
    }

    /**
     * Done, failed, cancelled and waiting add up to the total. Tasks that are held or running count as waiting.
     *
     * @param timedOut those of the failed that missed a rollout's deadline
     */
    record Counts(int total, int done, int failed, int cancelled, int waiting, int timedOut) {}

    /** @param wave the last that has begun, from 1 */
    record Rollout(Staging staging, int wave, int waves) {}

    /** To a caller who is limited, a job is its tasks for their screens. */
    static String select(Transaction tx) {
        return SELECT.formatted(tx.caller().reaches("screen_id"));
    }

    static Uni<Job> load(Transaction tx, long id) {
        return tx.one(
                Job.class,
                "job",
                select(tx) + "where job.id = ?1 and " + Reach.of(tx).seesJob("job.id"),
                id);
    }
}
