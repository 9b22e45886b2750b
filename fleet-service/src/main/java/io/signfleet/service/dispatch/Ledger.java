package io.signfleet.service.dispatch;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.discovery.Sightings;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.Jobs;
import io.signfleet.service.job.TaskStatus;
import io.signfleet.service.job.TaskType;
import io.signfleet.service.json.Json;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The dispatcher's SQL. Each statement serves a whole batch. */
final class Ledger {
    /** Bounds a transaction. What is left over is claimed straight after. */
    static final int MAX_CLAIMS = 2000;

    /** When the next timeline boundary falls, when the next task that is backing off may run, and whether a screen has to move. */
    record Agenda(@Nullable Instant planAt, @Nullable Instant retryAt, boolean screenMoved) {}

    private Ledger() {}

    static Uni<Void> record(Transaction tx, Report report) {
        return recordStates(tx, report.states.values())
                .chain(() -> recordProgress(tx, report.progress))
                .chain(() -> recordOutcomes(tx, report.outcomes.values()))
                .chain(() -> unlessEmpty(report.found, () -> Sightings.record(tx, report.found)))
                .chain(() -> restore(tx, TaskType.CONTENT, report.lostContent))
                .chain(() -> restore(tx, TaskType.BRIGHTNESS, report.lostBrightness))
                .chain(() -> revive(tx, report.revived));
    }

    /** Puts back the tasks that were claimed and that nobody runs, as after a kill. */
    static Uni<Integer> release(Transaction tx, List<Long> stillRunning) {
        return tx.update("""
                update task set
                    status = case when repeatable then 'waiting' else 'failed' end,
                    problem = case when repeatable then problem else ?2 end,
                    finished_at = case when not repeatable then clock_timestamp() end
                where status = 'running' and id <> all(?1)
                """, stillRunning, "The service was interrupted. " + Outcome.MAY_HAVE_HAPPENED);
    }

    static Uni<List<ScreenRow>> screensAfter(Transaction tx, long revision) {
        return tx.rows(ScreenRow.class, """
                select s.id, s.revision, s.name, to_jsonb(st) - 'campaign_ids' - 'plan_at' as state,
                    json_build_object('model', s.model, 'link', s.link, 'address', s.address, 'time_zone', s.time_zone,
                        'panel', json_build_object('width', s.width, 'height', s.height, 'colors', s.colors)) as hardware
                from screen s join screen_state st on st.screen_id = s.id
                where s.revision > ?1 order by s.revision
                """, revision);
    }

    /**
     * Takes the tasks that can run now. Those of a screen that is offline wait for it. Content and maintenance take turns
     * on a screen, and its maintenance runs in the order asked.
     */
    static Uni<List<Work>> claim(Transaction tx, Instant now) {
        return failUntimely(tx)
                .chain(() -> tx.rows(Work.Claim.class, """
                        update task t set status = 'running', attempts = attempts + 1, not_before = null
                        from job
                        where job.id = t.job_id and t.id = any(array(
                            select id from task where status = 'waiting' and id = any(array(
                                select distinct on (w.screen_id, w.type = 'brightness') w.id
                                from task w join screen_state st using (screen_id)
                                where w.status in ('waiting', 'running') and (st.connection <> 'offline' or w.wakes)
                                    and (w.not_before is null or w.not_before <= ?1)
                                    and (w.type <> 'maintenance' or not exists (
                                        select from task earlier
                                        where earlier.screen_id = w.screen_id and earlier.id < w.id
                                            and earlier.type = 'maintenance' and earlier.finished_at is null))
                                order by w.screen_id, w.type = 'brightness', w.status = 'waiting', w.id))
                            order by id limit ?2 for update skip locked))
                        returning t.id, t.job_id, t.screen_id, t.type, job.cause, t.attempts, t.repeatable, t.wakes,
                            t.content, t.percent
                        """, now, MAX_CLAIMS))
                .call(claims -> markDelivering(tx, claims))
                .chain(claims -> Briefing.of(tx, claims));
    }

    static Uni<Agenda> agenda(Transaction tx, Instant now) {
        return tx.rows(Agenda.class, """
                        select (select min(plan_at) from screen_state) as plan_at,
                            (select min(not_before) from task where status = 'waiting' and not_before > ?1) as retry_at,
                            exists (select from moved_screen) as screen_moved
                        """, now).map(rows -> rows.get(0));
    }

    private static Uni<?> recordStates(Transaction tx, Collection<CardState> states) {
        return unlessEmpty(states, () -> tx.update("""
                        update screen_state st set
                            (connection, connection_since, problem, identity, panel_on, brightness, shown, card_memory, delivering)
                            = (n.connection, n.connection_since, n.problem, n.identity, n.panel_on, n.brightness, n.shown,
                               n.card_memory, n.delivering)
                        from json_populate_recordset(cast(null as screen_state), cast(cast(?1 as text) as json)) n
                        where st.screen_id = n.screen_id
                        """, Json.write(states)).call(() -> tx.announce(Topic.SCREENS)));
    }

    /** A task that was superseded meanwhile stays cancelled. */
    private static Uni<?> recordOutcomes(Transaction tx, Collection<Outcome> outcomes) {
        return unlessEmpty(
                outcomes,
                () -> tx.update("""
                        update task t set status = o.status, problem = o.problem, not_before = o.not_before,
                            result = o.result, progress = null,
                            finished_at = case when o.status <> 'waiting' then clock_timestamp() end
                        from json_populate_recordset(cast(null as task), cast(cast(?1 as text) as json)) o
                        where t.id = o.id and t.finished_at is null
                        """, Json.write(outcomes)).call(() -> tx.announce(Topic.JOBS, Topic.SCREENS)));
    }

    private static Uni<Void> restore(Transaction tx, TaskType type, Set<Long> screenIds) {
        return Jobs.repeat(tx, type, screenIds, Set.of(TaskStatus.DONE), Cause.RESTORE);
    }

    private static Uni<Void> revive(Transaction tx, Set<Long> screenIds) {
        return unlessEmpty(
                        screenIds,
                        () -> tx.update(
                                        "update task set not_before = null where status = 'waiting' and screen_id = any(?1)",
                                        screenIds)
                                .chain(() -> Jobs.repeatAll(tx, screenIds, Set.of(TaskStatus.FAILED), Cause.RESTORE)))
                .replaceWithVoid();
    }

    private static Uni<?> markDelivering(Transaction tx, List<Work.Claim> claims) {
        List<Long> screenIds = claims.stream()
                .filter(claim -> claim.type() == TaskType.CONTENT)
                .map(Work.Claim::screenId)
                .toList();
        return unlessEmpty(
                screenIds,
                () -> tx.update("update screen_state set delivering = true where screen_id = any(?1)", screenIds));
    }

    /** What must not happen twice, such as speech, must not happen hours late either. */
    private static Uni<?> failUntimely(Transaction tx) {
        return tx.update("""
                        update task t set status = 'failed', finished_at = clock_timestamp(),
                            problem = 'The screen was offline, so it was not sent.'
                        from screen_state st
                        where st.screen_id = t.screen_id and st.connection = 'offline'
                            and t.status = 'waiting' and not t.repeatable
                        """)
                .call(failed ->
                        failed > 0 ? tx.announce(Topic.JOBS) : Uni.createFrom().voidItem());
    }

    private static Uni<?> recordProgress(Transaction tx, Map<Long, Integer> percentages) {
        return unlessEmpty(
                percentages.keySet(),
                () -> tx.update("""
                        update task t set progress = cast(p.value as integer)
                        from json_each_text(cast(cast(?1 as text) as json)) p
                        where t.id = cast(p.key as bigint)
                        """, Json.write(percentages)).call(() -> tx.announce(Topic.JOBS)));
    }

    private static Uni<?> unlessEmpty(Collection<?> batch, Supplier<Uni<?>> statement) {
        return batch.isEmpty() ? Uni.createFrom().voidItem() : statement.get();
    }
}
