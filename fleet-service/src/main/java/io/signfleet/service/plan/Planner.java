package io.signfleet.service.plan;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.Jobs;
import io.signfleet.service.job.TaskType;
import io.signfleet.service.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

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

    /** Plans the screens whose timeline has come to a boundary, however long ago. */
    public Uni<Optional<Long>> planDue(Transaction tx) {
        return tx.values(Long.class, "select screen_id from screen_state where plan_at <= ?1", clock.instant())
                .chain(screenIds -> plan(tx, screenIds, Cause.SCHEDULE, Optional.empty()));
    }

    public Uni<Optional<Long>> plan(Transaction tx, Collection<Long> screenIds, Cause cause, Optional<String> subject) {
        return screens(tx, screenIds)
                .chain(screens -> campaigns(tx, screens)
                        .chain(campaigns -> io.signfleet.service.schedule.Calendars.load(
                                        tx, campaigns.stream().map(Plan.CampaignRow::schedule))
                                .map(calendars -> Plan.at(clock.instant(), screens, campaigns, calendars))))
                .call(plan -> storeOutlooks(tx, plan))
                .call(plan -> storeContents(tx, plan))
                .chain(plan -> Jobs.start(tx, TaskType.CONTENT, cause, subject, plan.wishes()));
    }

    private static Uni<List<Plan.ScreenRow>> screens(Transaction tx, Collection<Long> screenIds) {
        return tx.rows(Plan.ScreenRow.class, """
                select s.id, s.time_zone, coalesce(m.campaign_ids, '{}') as campaign_ids, t.content
                from screen s
                    left join (
                        select screen_id, array_agg(campaign_id order by campaign_id) as campaign_ids
                        from campaign_member where screen_id = any(?1) group by screen_id) m on m.screen_id = s.id
                    left join task t on t.screen_id = s.id and t.is_current and t.type = 'content'
                where s.id = any(?1)
                """, screenIds);
    }

    private static Uni<List<Plan.CampaignRow>> campaigns(Transaction tx, List<Plan.ScreenRow> screens) {
        Set<Long> ids = screens.stream()
                .flatMap(screen -> screen.campaignIds().stream())
                .collect(Collectors.toSet());
        return tx.rows(Plan.CampaignRow.class, """
                select c.id, c.priority, c.schedule, cast(p.zones as text) as zones
                from campaign c join program p on p.id = c.program_id
                where c.id = any(?1)
                """, ids);
    }

    private static Uni<?> storeOutlooks(Transaction tx, Plan plan) {
        return tx.update("""
                        update screen_state st set campaign_ids = o.campaign_ids, plan_at = o.plan_at
                        from json_to_recordset(cast(cast(?1 as text) as json))
                            as o (screen_id bigint, campaign_ids bigint[], plan_at timestamptz)
                        where st.screen_id = o.screen_id
                        """, Json.write(plan.outlooks())).call(() -> tx.announce(Topic.SCREENS));
    }

    private static Uni<?> storeContents(Transaction tx, Plan plan) {
        return tx.update("""
                insert into content (digest, programs)
                select digest, cast(programs as jsonb)
                from json_to_recordset(cast(cast(?1 as text) as json)) as c (digest text, programs text)
                on conflict do nothing
                """, Json.write(plan.contents()));
    }
}
