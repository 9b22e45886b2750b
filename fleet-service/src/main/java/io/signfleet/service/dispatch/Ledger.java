package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.JobType;
import io.signfleet.service.job.Jobs;
import io.signfleet.service.job.TaskStatus;
import io.signfleet.service.json.Json;
import io.signfleet.service.program.Contents;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dispatcher's SQL. Each statement serves a whole batch. */
final class Ledger {
    /** Bounds a transaction. What is left over is claimed straight after. */
    static final int MAX_CLAIMS = 2000;

    /** When the next timeline boundary falls, and when the next task that is backing off may run. */
    record Agenda(@Nullable Instant planAt, @Nullable Instant retryAt) {}

    private Ledger() {}

    static Uni<Void> record(Transaction tx, Report report) {
        return recordStates(tx, report.states.values())
                .chain(() -> recordOutcomes(tx, report.outcomes.values()))
                .chain(() -> restore(tx, JobType.CONTENT, report.lostContent))
                .chain(() -> restore(tx, JobType.BRIGHTNESS, report.lostBrightness))
                .chain(() -> revive(tx, report.revived));
    }

    /** Puts back the tasks that were claimed and that nobody runs, as after a kill. */
    static Uni<Integer> release(Transaction tx, List<Long> stillRunning) {
        return tx.update("update task set status = 'waiting' where status = 'running' and id <> all(?1)", stillRunning);
    }

    static Uni<List<ScreenRow>> screensAfter(Transaction tx, long revision) {
        return tx.rows(ScreenRow.class, """
                select s.id, s.revision, s.name, s.time_zone, to_jsonb(st) - 'campaign_ids' - 'plan_at' as state,
                    json_build_object('model', s.model, 'link', s.link, 'address', s.address, 'panel',
                        json_build_object('width', s.width, 'height', s.height, 'colors', s.colors)) as hardware
                from screen s join screen_state st on st.screen_id = s.id
                where s.revision > ?1 order by s.revision
                """, revision);
    }

    /** Takes the tasks that can run now. Those of a screen that is offline wait for it. */
    static Uni<List<Work>> claim(Transaction tx, Instant now) {
        return tx.rows(Work.Claim.class, """
                        update task t set status = 'running', attempts = attempts + 1, not_before = null
                        from job
                        where job.id = t.job_id and t.id = any(array(
                            select w.id from task w join screen_state st using (screen_id)
                            where w.status = 'waiting' and st.connection <> 'offline'
                                and (w.not_before is null or w.not_before <= ?1)
                            order by w.id limit ?2 for update of w skip locked))
                        returning t.id, t.screen_id, t.type, job.cause, t.attempts, t.content, t.percent
                        """, now, MAX_CLAIMS)
                .call(claims -> markDelivering(tx, claims))
                .chain(claims -> withPrograms(tx, claims));
    }

    static Uni<Agenda> agenda(Transaction tx, Instant now) {
        return tx.rows(Agenda.class, """
                        select (select min(plan_at) from screen_state) as plan_at,
                            (select min(not_before) from task where status = 'waiting' and not_before > ?1) as retry_at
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
                            finished_at = case when o.status <> 'waiting' then clock_timestamp() end
                        from json_populate_recordset(cast(null as task), cast(cast(?1 as text) as json)) o
                        where t.id = o.id and t.finished_at is null
                        """, Json.write(outcomes)).call(() -> tx.announce(Topic.JOBS, Topic.SCREENS)));
    }

    private static Uni<Void> restore(Transaction tx, JobType type, Set<Long> screenIds) {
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
                .filter(claim -> claim.type() == JobType.CONTENT)
                .map(Work.Claim::screenId)
                .toList();
        return unlessEmpty(
                screenIds,
                () -> tx.update("update screen_state set delivering = true where screen_id = any(?1)", screenIds));
    }

    private static Uni<List<Work>> withPrograms(Transaction tx, List<Work.Claim> claims) {
        Set<String> digests = claims.stream()
                .map(Work.Claim::content)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return Contents.byDigest(tx, digests)
                .map(contents -> claims.stream()
                        .map(claim -> new Work(
                                claim,
                                claim.content() == null ? List.of() : requireNonNull(contents.get(claim.content()))))
                        .toList());
    }

    private static Uni<?> unlessEmpty(Collection<?> batch, Supplier<Uni<?>> statement) {
        return batch.isEmpty() ? Uni.createFrom().voidItem() : statement.get();
    }
}
