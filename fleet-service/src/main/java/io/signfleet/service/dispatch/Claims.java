package io.signfleet.service.dispatch;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;

/** Hands a node the tasks of its screens that can run, and takes back those that nobody runs. */
final class Claims {
    /** Bounds a transaction, and the time for which starting them holds the loop. The rest are claimed straight after. */
    static final int MAX = 1000;

    /**
     * A screen runs one task for its brightness, and one for all else. Of those, an emergency's comes first and displaces
     * what is running; a panel is switched on before its content and off after it; the rest go in the order asked.
     * Maintenance that would disturb an emergency waits until that is off the card.
     */
    private static final String NEXT_IN_LANE = """
            select w.id
            from task w, lateral (select st.emergency_id is not null or st.shows_emergency as alarmed) screen
            where w.screen_id = st.screen_id and (w.type = 'brightness') = (queued.type = 'brightness')
                and w.status in ('waiting', 'running') and w.type <> 'stage' and (st.connection <> 'offline' or w.wakes)
                and (w.not_before is null or w.not_before <= ?1)
                and (w.type <> 'maintenance' or w.status = 'running' or (not (alarmed and w.disturbs) and not exists (
                    select from task earlier
                    where earlier.screen_id = w.screen_id and earlier.id < w.id and earlier.type = 'maintenance'
                        and earlier.status in ('waiting', 'running') and not (alarmed and earlier.disturbs))))
            order by (w.emergency_id = st.emergency_id) is not true, w.status = 'waiting',
                case w.setting ->> 'on' when 'true' then 0 when 'false' then 2 else 1 end, w.id
            limit 1""";

    /**
     * Goes down the queue until it has enough. By PostgreSQL's statistics hardly a task ever waits, and a new node has no
     * screens, so left to itself it would scan all of one for each of the other. The offsets keep the steps as they are written.
     */
    static final String CHOSEN = """
            select locked.id
            from (select queued.id
                  from (select id, screen_id, type, emergency_id is null as routine from task
                        where status = 'waiting' and type <> 'stage' order by routine, id offset 0) queued
                  where queued.id = (
                      select (%s) from screen_state st
                      where st.screen_id = queued.screen_id and st.node_id = ?3 and not st.rewired)
                  order by routine, id limit ?2) next,
                lateral (select id, status from task where id = next.id offset 0 for update skip locked) locked
            where locked.status = 'waiting'""".formatted(NEXT_IN_LANE);

    private Claims() {}

    /** The tasks of a screen that is offline wait for it. */
    static Uni<List<Work>> take(Transaction tx, long nodeId, Instant now) {
        return failUntimely(tx, nodeId)
                .chain(() -> tx.rows(Work.Claim.class, """
                        update task t set status = 'running', attempts = attempts + 1, not_before = null
                        from job
                        where job.id = t.job_id and t.id = any(array(%s))
                        returning t.id, t.job_id, t.screen_id, t.type, job.cause, t.attempts, t.repeatable, t.wakes, t.disturbs,
                            t.content, t.timetable, t.setting, t.emergency_id,
                            (select until from emergency where id = t.emergency_id)
                        """.formatted(CHOSEN), now, MAX, nodeId))
                .call(claims -> markDelivering(tx, claims))
                .chain(claims -> Briefing.of(tx, claims));
    }

    /** Puts back the tasks that a node has claimed and does not run, as after a kill. */
    static Uni<Integer> release(Transaction tx, long nodeId, List<Long> stillRunning) {
        return tx.update("""
                update task set
                    status = case when repeatable then 'waiting' else 'failed' end,
                    problem = case when repeatable then problem else ?2 end,
                    finished_at = case when not repeatable then clock_timestamp() end
                where status = 'running' and id <> all(?1)
                    and screen_id in (select screen_id from screen_state where node_id = ?3)
                """, stillRunning, "The service was interrupted. " + Outcome.MAY_HAVE_HAPPENED, nodeId);
    }

    private static Uni<?> markDelivering(Transaction tx, List<Work.Claim> claims) {
        List<Long> screenIds = claims.stream()
                .filter(Work.Claim::delivers)
                .map(Work.Claim::screenId)
                .toList();
        return screenIds.isEmpty()
                ? Uni.createFrom().voidItem()
                : tx.update("update screen_state set delivering = true where screen_id = any(?1)", screenIds);
    }

    /** What must not happen twice, such as speech, must not happen hours late either. */
    private static Uni<?> failUntimely(Transaction tx, long nodeId) {
        return tx.update("""
                        update task t set status = 'failed', finished_at = clock_timestamp(),
                            problem = 'The screen was offline, so it was not sent.'
                        where id in (
                            select w.id from task w join screen_state st using (screen_id)
                            where st.connection = 'offline' and coalesce(st.node_id, ?1) = ?1
                                and w.status = 'waiting' and not w.repeatable
                            for update of w skip locked)
                        """, nodeId)
                .call(failed ->
                        failed > 0 ? tx.announce(Topic.JOBS) : Uni.createFrom().voidItem());
    }
}
