package io.signfleet.service.dispatch;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.discovery.Sightings;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.job.Rollouts;
import io.signfleet.service.json.Json;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.signfleet.service.task.Wish;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the dispatcher records and looks up. Each statement serves a whole batch. */
final class Ledger {
    /**
     * What is coming.
     *
     * @param planAt the next boundary of any screen
     * @param retryAt when the next task that is backing off may run
     * @param rolloutMillis until a rollout needs attention. Its times are the database's, whose clock may not be ours.
     * @param unserved whether a screen that no node serves has yet to be marked offline
     */
    record Agenda(
            @Nullable Instant planAt,
            @Nullable Instant retryAt,
            @Nullable Long rolloutMillis,
            boolean screenMoved,
            boolean unserved) {}

    /** A panel that is found dark under an emergency is planned at once, and so woken. */
    private static final String RECORD_STATES =
            """
            update screen_state st set (%s) = (n.%s),
                plan_at = case when st.emergency_id is not null and n.panel_on is false and st.panel_on is not false
                    then 'epoch' else st.plan_at end
            from json_populate_recordset(cast(null as screen_state), cast(cast(?1 as text) as json)) n
            where st.screen_id = n.screen_id
            """.formatted(String.join(", ", CardState.COLUMNS), String.join(", n.", CardState.COLUMNS));

    private Ledger() {}

    /** The fence: of a screen that is no longer this node's, nothing is recorded. */
    static Uni<Void> record(Transaction tx, long nodeId, Report report, Instant now) {
        return Custody.stillOurs(tx, nodeId, report.screenIds())
                .invoke(report::keepOnly)
                .chain(() -> record(tx, nodeId, report))
                .chain(() -> Custody.release(tx, report.released))
                .chain(() -> Chronicle.record(tx, report.states.keySet(), now))
                .chain(() -> Chronicle.record(tx, report.released, now));
    }

    private static Uni<Void> record(Transaction tx, long nodeId, Report report) {
        return unlessEmpty(
                        report.states.keySet(),
                        () -> tx.updateAll(RECORD_STATES, report.states.values())
                                .call(() -> tx.announce(Topic.SCREENS)))
                .chain(() -> recordProgress(tx, nodeId, report.progress))
                .chain(() -> recordOutcomes(tx, report.outcomes.values()))
                .chain(() -> unlessEmpty(report.found, () -> Sightings.record(tx, report.found)))
                .chain(() -> tx.each(
                        report.lost.entrySet(),
                        lost -> Jobs.repeat(
                                tx, lost.getKey(), lost.getValue(), Set.of(TaskStatus.DONE), Cause.RESTORE)))
                .chain(() -> revive(tx, report.revived))
                .replaceWithVoid();
    }

    /** Of a node's screens, those that were edited after a revision, and those that it has just taken. */
    static Uni<List<ScreenRow>> screens(Transaction tx, long nodeId, long revision, List<Long> taken) {
        return tx.rows(
                ScreenRow.class,
                """
                select s.id, s.revision, s.name, st.rewired, (select to_json(card) from (select screen_id, %s) card) as state,
                    json_build_object('model', s.model, 'link', s.link, 'address', s.address, 'time_zone', s.time_zone,
                        'panel', json_build_object('width', s.width, 'height', s.height, 'colors', s.colors)) as hardware,
                    (select coalesce(json_object_agg(type, wish), '{}') from task, lateral (select %s) wish
                     where task.screen_id = s.id and is_current and status = 'done') as confirmed
                from screen s join screen_state st on st.screen_id = s.id
                where st.node_id = ?1 and (s.revision > ?2 or s.id = any(?3))
                """.formatted(String.join(", ", CardState.COLUMNS), Wish.COLUMNS),
                nodeId,
                revision,
                taken);
    }

    static Uni<Agenda> agenda(Transaction tx, long nodeId, Instant now) {
        return tx.rows(Agenda.class, """
                        select (select min(plan_at) from screen_state) as plan_at,
                            (select min(not_before) from task t where status = 'waiting' and not_before > ?1
                                 and (select node_id from screen_state where screen_id = t.screen_id) = ?2) as retry_at,
                            ceil(1000 * extract(epoch from %s - clock_timestamp())) as rollout_millis,
                            exists (select from moved_screen) as screen_moved,
                            exists (select from unserved_screen where connection <> 'offline') as unserved
                        """.formatted(Rollouts.DUE_AT), now, nodeId)
                .map(rows -> rows.get(0));
    }

    /** A task that was superseded meanwhile stays cancelled, and one whose job was cancelled meanwhile is not tried again. */
    private static Uni<?> recordOutcomes(Transaction tx, Collection<Outcome> outcomes) {
        return unlessEmpty(
                outcomes, () -> tx.updateAll("""
                        update task t set problem = o.problem, not_before = o.not_before, result = o.result, progress = null,
                            covered_until = o.covered_until,
                            status = case when o.status <> 'waiting' then o.status
                                          when job.cancelled then 'cancelled' else 'waiting' end,
                            finished_at = case when o.status <> 'waiting' or job.cancelled then clock_timestamp() end
                        from json_populate_recordset(cast(null as task), cast(cast(?1 as text) as json)) o, job
                        where t.id = o.id and t.finished_at is null and job.id = t.job_id
                        """, outcomes).call(() -> tx.announce(Topic.JOBS, Topic.SCREENS)));
    }

    private static Uni<?> revive(Transaction tx, Set<Long> screenIds) {
        return unlessEmpty(
                screenIds,
                () -> tx.update(
                                "update task set not_before = null where status = 'waiting' and screen_id = any(?1)",
                                screenIds)
                        .chain(() -> Jobs.repeatAll(tx, screenIds, Set.of(TaskStatus.FAILED), Cause.RESTORE)));
    }

    private static Uni<?> recordProgress(Transaction tx, long nodeId, Map<Long, Integer> percentages) {
        return unlessEmpty(
                percentages.keySet(),
                () -> tx.update("""
                        update task t set progress = cast(p.value as integer)
                        from json_each_text(cast(cast(?1 as text) as json)) p
                        where t.id = cast(p.key as bigint) and (select node_id from screen_state where screen_id = t.screen_id) = ?2
                        """, Json.write(percentages), nodeId).call(() -> tx.announce(Topic.JOBS)));
    }

    private static Uni<?> unlessEmpty(Collection<?> batch, Supplier<Uni<?>> statement) {
        return batch.isEmpty() ? Uni.createFrom().voidItem() : statement.get();
    }
}
