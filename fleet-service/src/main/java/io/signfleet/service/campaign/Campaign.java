package io.signfleet.service.campaign;

import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Staging;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.Target;
import io.smallrye.mutiny.Uni;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as the API shows it.
 *
 * @param rollout how each change to it is staged; null for all screens at once
 * @param heldBack how many screens a rollout has not reached, and that still have it as it was before
 * @param message whether it was published as a quick message, and has not been edited since
 * @param jobId the job that saving it last started; null when that changed no screen
 */
record Campaign(
        long id,
        String name,
        long programId,
        int priority,
        Target target,
        Schedule schedule,
        @Schema(nullable = true) @Nullable Staging rollout,
        int heldBack,
        @Schema(nullable = true) @Nullable Long jobId,
        boolean message,
        String version) {
    /** Those that the caller may see. */
    static String select(Transaction tx) {
        Reach reach = Reach.of(tx);
        return """
                select id, name, program_id, priority, schedule, job_id, %s, staging as rollout, is_message as message, %s,
                    (select count(*) from held_back where campaign_id = campaign.id and %s) as held_back
                from campaign where version_of is null and %s
                """.formatted(
                        reach.target(),
                        Precondition.versionOf("campaign"),
                        tx.caller().reaches("screen_id"),
                        reach.seesTarget("campaign"));
    }

    static Uni<Campaign> load(Transaction tx, long id) {
        return tx.one(Campaign.class, "campaign", select(tx) + "and id = ?1", id);
    }

    /** For changing it, which concerns the screens of its earlier versions too. */
    static Uni<CampaignEntity> own(Transaction tx, long id) {
        return load(tx, id)
                .call(() -> Reach.requireTargets(tx, "campaign", "?1 in (id, version_of)", id))
                .chain(() -> tx.find(CampaignEntity.class, id));
    }
}
