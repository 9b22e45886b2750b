package io.signfleet.service.planner;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Plans inside the caller's transaction, so an edit and the job that it needs are stored together or not at all. */
@ApplicationScoped
public class Planner {
    private final Clock clock;

    Planner(Clock clock) {
        this.clock = clock;
    }

    /**
     * Makes a change, and plans the screens that it concerned before or concerns now. Gives the job, if one is needed.
     *
     * @param concerned finds those screens
     */
    public Uni<Optional<Long>> around(
            Transaction tx, Cause cause, String subject, Supplier<Uni<List<Long>>> concerned, Supplier<Uni<?>> change) {
        Set<Long> screenIds = new HashSet<>();
        return concerned
                .get()
                .invoke(screenIds::addAll)
                .call(change)
                .chain(concerned::get)
                .invoke(screenIds::addAll)
                .chain(() -> plan(tx, screenIds, cause, Optional.of(subject)));
    }

    /**
     * Plans at most so many of the screens that have come to a boundary, however long ago, and tells whether more may be
     * left. An emergency that is over goes with the last of them, as until then a task may ask when it ends.
     */
    public Uni<Boolean> planDue(Transaction tx, int most) {
        Instant now = clock.instant();
        return tx.values(
                        Long.class,
                        "select screen_id from screen_state where plan_at <= ?1 order by plan_at limit ?2",
                        now,
                        most)
                .call(screenIds -> screenIds.size() < most
                        ? dropExpiredEmergencies(tx, now)
                        : Uni.createFrom().voidItem())
                .call(screenIds -> plan(tx, screenIds, Cause.SCHEDULE, Optional.empty()))
                .map(screenIds -> screenIds.size() == most);
    }

    /** Gives the job for content, if one is needed. Brightness and power get jobs of their own. */
    public Uni<Optional<Long>> plan(Transaction tx, Collection<Long> screenIds, Cause cause, Optional<String> subject) {
        Map<TaskType, Long> jobs = new EnumMap<>(TaskType.class);
        return plan(
                        tx,
                        screenIds,
                        Set.of(),
                        (type, wishes) -> Jobs.start(tx, type, cause, subject, wishes)
                                .invoke(job -> job.ifPresent(id -> jobs.put(type, id))))
                .map(done -> Optional.ofNullable(jobs.get(TaskType.CONTENT)));
    }

    /** Gives each screen a task of this type in this job, also if it asks for nothing new. */
    public Uni<Void> planInto(Transaction tx, Collection<Long> screenIds, TaskType own, long jobId) {
        return plan(
                tx,
                screenIds,
                Set.of(own),
                (type, wishes) -> type == own
                        ? Jobs.assign(tx, jobId, type, wishes)
                        : Jobs.start(tx, type, Cause.SCHEDULE, Optional.empty(), wishes));
    }

    private Uni<Void> plan(
            Transaction tx,
            Collection<Long> screenIds,
            Set<TaskType> afresh,
            BiFunction<TaskType, List<Wish>, Uni<?>> start) {
        // Every edit that changes a screen comes this way, so none can get round a caller's limit.
        return Reach.requireAll(tx, screenIds)
                .chain(() -> Facts.load(tx, screenIds))
                .chain(facts -> Blocking.call(() -> new Draft(facts, clock.instant(), afresh)))
                .call(draft -> storeOutlooks(tx, draft.outlooks))
                .call(draft -> store(tx, "content (digest, programs)", draft.contents))
                .call(draft -> store(tx, "timetable (digest, week)", draft.timetables))
                .call(draft -> dropOverrides(tx, draft.spentOverrides))
                .call(draft -> tx.each(TaskType.DESIRED, type -> start.apply(type, draft.wishes(type))))
                .chain(() -> Chronicle.record(tx, screenIds, clock.instant()));
    }

    /** Makes screens count as changed, for a change that leaves no row behind to tell of it. */
    public static Uni<?> touch(Transaction tx, Collection<Long> screenIds) {
        return screenIds.isEmpty()
                ? Uni.createFrom().voidItem()
                : tx.update("update screen_state set screen_id = screen_id where screen_id = any(?1)", screenIds);
    }

    private static Uni<?> dropExpiredEmergencies(Transaction tx, Instant now) {
        return tx.update("delete from emergency where until <= ?1", now)
                .call(expired -> expired > 0
                        ? tx.announce(Topic.EMERGENCIES)
                        : Uni.createFrom().voidItem());
    }

    private static Uni<?> storeOutlooks(Transaction tx, List<Draft.Outlook> outlooks) {
        String columns =
                "%1$scampaign_ids, %1$semergency_id, %1$splan_at, %1$ssteady_until, %1$sbrightness_plan_id, %1$spower_plan_id, %1$splan_problem";
        return tx.updateAll(
                        """
                        update screen_state st set (%1$s) = (%3$s)
                        from json_populate_recordset(cast(null as screen_state), cast(cast(?1 as text) as json)) o
                        where st.screen_id = o.screen_id and (%2$s) is distinct from (%3$s)
                        """.formatted(columns.formatted(""), columns.formatted("st."), columns.formatted("o.")),
                        outlooks)
                .call(() -> tx.announce(Topic.SCREENS));
    }

    private static Uni<?> store(Transaction tx, String table, Set<Document> documents) {
        return tx.updateAll("""
                insert into %s select digest, cast(d.json as jsonb)
                from json_to_recordset(cast(cast(?1 as text) as json)) as d (digest text, json text)
                on conflict do nothing
                """.formatted(table), documents);
    }

    private static Uni<?> dropOverrides(Transaction tx, List<Draft.Spent> spent) {
        return tx.updateAll("""
                delete from override o using json_populate_recordset(cast(null as override), cast(cast(?1 as text) as json)) s
                where (o.screen_id, o.type) = (s.screen_id, s.type)
                """, spent)
                .call(() -> touch(tx, spent.stream().map(Draft.Spent::screenId).toList()));
    }
}
