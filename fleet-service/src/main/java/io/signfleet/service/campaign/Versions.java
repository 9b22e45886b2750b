package io.signfleet.service.campaign;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;

/** Keeps a campaign as it was for the screens that a rollout has not reached. */
final class Versions {
    private Versions() {}

    /** The screens that have the campaign, in any version, or are waiting for it. */
    static Uni<List<Long>> screensOf(Transaction tx, long campaignId) {
        return tx.values(Long.class, """
                select screen_id from campaign_member where campaign_id = ?1
                union select screen_id from held_back where campaign_id = ?1
                """, campaignId);
    }

    /** Holds the screens that have the campaign to the version that is stored now, except these. */
    static Uni<?> holdPresent(Transaction tx, long campaignId, List<Long> exceptScreenIds) {
        String columns = "name, program_id, priority, group_ids, screen_ids, except_screen_ids, schedule";
        return tx.value(Long.class, """
                        insert into campaign (%1$s, is_message, version_of) select %1$s, false, id from campaign where id = ?1
                        returning id
                        """.formatted(columns), campaignId)
                .chain(versionId -> tx.update("""
                        insert into held_back select campaign_id, screen_id, ?2 from campaign_member
                        where campaign_id = ?1 and screen_id <> all(?3)
                        """, campaignId, versionId, exceptScreenIds));
    }

    /** Keeps the campaign off these screens, unless they are held to a version already. */
    static Uni<?> holdNewcomers(Transaction tx, long campaignId, Collection<Long> screenIds) {
        return tx.update(
                "insert into held_back select ?1, unnest(cast(?2 as bigint[])) on conflict do nothing",
                campaignId,
                screenIds);
    }

    static Uni<?> releaseAll(Transaction tx, long campaignId) {
        return tx.update("delete from campaign where version_of = ?1", campaignId)
                .chain(() -> tx.update("delete from held_back where campaign_id = ?1", campaignId));
    }
}
