package io.signfleet.service.job;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.task.TaskStatus;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A job's part for one screen.
 *
 * @param screenId null once the screen is deleted, as is its name
 * @param wave of a rollout, from 1
 * @param progress in percent, during a long transfer
 * @param result what the card told, for maintenance that asks it something
 * @param problem why it failed, was cancelled, or still waits
 */
record Task(
        long id,
        @Schema(nullable = true) @Nullable Long screenId,
        @Schema(nullable = true) @Nullable String screenName,
        TaskStatus status,
        int wave,
        int attempts,
        @Schema(nullable = true) @Nullable Integer progress,

        @Schema(nullable = true, type = SchemaType.OBJECT, implementation = Map.class) @Nullable
        JsonNode result,

        @Schema(nullable = true) @Nullable String problem,
        @Schema(nullable = true) @Nullable Instant finishedAt) {

    static final String SELECT = """
            select t.id, t.screen_id, s.name as screen_name, t.status, t.wave, t.attempts, t.progress, t.result, t.finished_at,
                coalesce(t.problem, case when t.status = 'waiting' then st.problem end) as problem
            from task t
                left join screen s on s.id = t.screen_id
                left join screen_state st on st.screen_id = t.screen_id
            """;

    /** The tasks of job {@code ?1}, those that need attention first. */
    static String ofJob(Caller caller) {
        return SELECT + """
                where t.job_id = ?1 and %s
                order by array_position(array['failed', 'timed-out', 'waiting', 'running', 'held', 'cancelled', 'done'], t.status),
                    t.wave, t.screen_id, t.id
                """.formatted(caller.reaches("t.screen_id"));
    }
}
