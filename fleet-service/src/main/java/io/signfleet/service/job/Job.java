package io.signfleet.service.job;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One change, fanned out to many screens. It runs for as long as any of them is away.
 *
 * @param type content, brightness, or an action of maintenance
 * @param subject the name of what was edited, or the brightness that was asked for
 */
record Job(
        long id,

        @Schema(examples = {"content", "brightness", "upload-font"})
        String type,

        Cause cause,
        @Schema(nullable = true) @Nullable String subject,
        JobStatus status,
        Counts counts,
        Instant createdAt,
        @Schema(nullable = true) @Nullable Instant finishedAt) {

    static final String SELECT = """
            select job.id, job.type, job.cause, job.subject, job.created_at, to_json(counts) as counts,
                case when waiting > 0 then 'running'
                     when failed > 0 then 'failed'
                     when done > 0 then 'done'
                     else 'cancelled' end as status,
                case when waiting = 0 then (select max(finished_at) from task where job_id = job.id) end as finished_at
            from job, lateral (
                select count(*) as total,
                    count(*) filter (where status = 'done') as done,
                    count(*) filter (where status = 'failed') as failed,
                    count(*) filter (where status = 'cancelled') as cancelled,
                    count(*) filter (where finished_at is null) as waiting
                from task where job_id = job.id) counts
            """;

    enum JobStatus {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    /** The last four add up to the total. Tasks that are running count as waiting. */
    record Counts(int total, int done, int failed, int cancelled, int waiting) {}
}
