package io.signfleet.service.alert;

import io.signfleet.service.alert.Incident.Finding;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the alert table in step with the fleet, in a few statements however many screens are in trouble. */
final class Incidents {
    /** A fault that is new, or a row of the alert table that may move on. The first has no id and no incident. */
    private record Case(
            @Nullable Long id,
            AlertKind kind,
            @Nullable Long screenId,
            @Nullable String valueName,
            Finding finding,
            @Nullable String problem,
            @Nullable Incident incident) {}

    private record Step(Case before, Incident after) {
        boolean shows() {
            return before.incident != null && after.looksOtherThan(before.incident);
        }
    }

    /** All that is not known to be sound. A screen's own value stands in for the fleet's, also when it is stale. */
    private static final String TROUBLE = """
            select 'offline' as kind, screen_id, null as value_name, problem,
                case when watched and connection = 'offline' then 'faulty' else 'unknown' end as finding
            from screen_state where connection <> 'online' or not watched
            union all (
                select distinct on (t.screen_id) 'failed-delivery', t.screen_id, null, t.problem,
                    case when failing then 'faulty' else 'unknown' end
                from task t join screen_state st on st.screen_id = t.screen_id, lateral (
                    select t.status = 'failed' or (t.attempts >= 3 and t.problem is not null
                        and st.watched and st.connection = 'online') as failing) judged
                where t.is_current and t.status <> 'done'
                order by t.screen_id, failing desc, t.id)
            union all
            select 'flash-budget', screen_id, null, null, 'faulty'
            from screen_state where flash_renews_at > now() and flash_writes_today * 5 >= flash_budget * 4
            union all
            select 'stale-value', screen_id, name, null, case when (name, coalesce(screen_id, 0)) in (
                    select named, coalesce(own.screen_id, 0)
                    from content c
                        cross join value_names(c.programs) named
                        join screen_state st on st.shown = c.digest
                        left join live_value own
                            on coalesce(own.screen_id, 0) = st.screen_id and own.name = named and own.text is not null
                    where c.has_values)
                then 'faulty' else 'not-shown' end
            from live_value where text is not null and stale_at <= now()
            """;

    /** An open alert whose fault goes on is left out, so a site that stays down costs no writes. */
    private static final String CASES = """
            select * from (
                select a.id, coalesce(a.kind, t.kind) as kind, coalesce(a.screen_id, t.screen_id) as screen_id,
                    coalesce(a.value_name, t.value_name) as value_name, t.problem,
                    case when t.finding is not null then t.finding
                         when a.value_name is null and exists (select from screen where id = a.screen_id) then 'sound'
                         when exists (select from live_value where coalesce(screen_id, 0) = coalesce(a.screen_id, 0)
                                          and name = a.value_name and text is not null) then 'sound'
                         else 'deleted' end as finding,
                    (select to_json(i) from (select a.since, a.until, a.held_millis, a.gone_millis, a.opened_at) i
                     where a.id is not null) as incident
                from (%s) t full join (select * from alert where closed_at is null) a
                    on a.kind = t.kind and coalesce(a.screen_id, 0) = coalesce(t.screen_id, 0)
                        and coalesce(a.value_name, '') = coalesce(t.value_name, '')
                where case when a.id is null then t.finding = 'faulty'
                           when t.finding = 'faulty' then a.opened_at is null or a.until is not null
                           else t.finding is distinct from 'unknown' end) cases
            """.formatted(TROUBLE);

    private static final String STORE = """
            with step as (
                select c.id, c.kind, c.screen_id, s.name as screen_name, c.value_name, c.problem,
                    i.since, i.until, i.held_millis, i.gone_millis, i.opened_at, i.closed_at, i.ending
                from jsonb_array_elements(cast(cast(?1 as text) as jsonb)) given
                    cross join jsonb_populate_record(cast(null as alert), given -> 'before') c
                    cross join jsonb_populate_record(cast(null as alert), given -> 'after') i
                    left join screen s on s.id = c.screen_id),
            passed as (delete from alert where id in (select id from step where closed_at is not null and opened_at is null)),
            moved as (
                update alert a set (until, held_millis, gone_millis, opened_at, closed_at, ending)
                        = (n.until, n.held_millis, n.gone_millis, n.opened_at, n.closed_at, n.ending),
                    screen_name = coalesce(n.screen_name, a.screen_name), problem = coalesce(n.problem, a.problem)
                from step n where a.id = n.id and (n.closed_at is null or n.opened_at is not null))
            insert into alert (kind, screen_id, screen_name, value_name, problem, since, held_millis, gone_millis)
            select kind, screen_id, screen_name, value_name, problem, since, held_millis, gone_millis from step where id is null
            """;

    /** Of a larger change, the rest waits for the next look, so that a batch stays within a few megabytes. */
    private static final int MAX_CASES = 20_000;

    private Incidents() {}

    /** @param watched the time since the last look */
    static Uni<?> review(Transaction tx, Instant now, Duration watched, Pace pace) {
        return tx.rows(Case.class, CASES + "order by id limit " + MAX_CASES)
                .map(cases -> cases.stream()
                        .map(found -> new Step(
                                found,
                                found.incident == null
                                        ? Incident.seenAt(now)
                                        : found.incident.after(found.finding, now, watched, pace)))
                        .toList())
                .call(steps -> store(tx, steps));
    }

    static Uni<?> prune(Transaction tx, Instant closedBefore) {
        return tx.update(
                        "delete from alert where id in (select id from alert where closed_at < ?1 limit " + MAX_CASES
                                + ")",
                        closedBefore)
                .call(deleted -> announceIf(tx, deleted > 0));
    }

    private static Uni<?> store(Transaction tx, List<Step> steps) {
        return steps.isEmpty()
                ? Uni.createFrom().voidItem()
                : Blocking.call(() -> Json.write(steps))
                        .chain(json -> tx.update(STORE, json))
                        .chain(() -> announceIf(tx, steps.stream().anyMatch(Step::shows)));
    }

    private static Uni<?> announceIf(Transaction tx, boolean changed) {
        return changed ? tx.announce(Topic.ALERTS) : Uni.createFrom().voidItem();
    }
}
