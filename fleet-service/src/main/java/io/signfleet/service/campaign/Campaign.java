package io.signfleet.service.campaign;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.Target;
import io.smallrye.mutiny.Uni;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as the API shows it.
 *
 * @param jobId the job that saving it last started; null when that changed no screen
 */
record Campaign(
        long id,
        String name,
        long programId,
        int priority,
        Target target,
        Schedule schedule,
        @Schema(nullable = true) @Nullable Long jobId) {

    static final String SELECT = """
            select id, name, program_id, priority, schedule, job_id, json_build_object(
                'group_ids', group_ids, 'screen_ids', screen_ids, 'except_screen_ids', except_screen_ids) as target
            from campaign
            """;

    static Uni<Campaign> load(Transaction tx, long id) {
        return tx.one(Campaign.class, "campaign", SELECT + "where id = ?1", id);
    }
}
