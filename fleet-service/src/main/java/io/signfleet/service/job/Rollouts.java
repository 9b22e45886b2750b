package io.signfleet.service.job;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskType;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes staged jobs from wave to wave. All of it runs under the edit lock. */
@ApplicationScoped
public class Rollouts {
    /** When {@link #advance} next has something to do, as an SQL expression; null if never. */
    public static final String DUE_AT = """
            least(
                (select min(deadline) from task where status = 'waiting'),
                (select now() from settled_stage limit 1),
                (select min(case when overrun then now() else due_at end) from rollout_standing))""";

    /** For an update of the task {@code t}, which is about to wait: its deadline, if its job is staged. */
    static final String NEW_DEADLINE = """
            deadline = (select clock_timestamp() + cast(staging -> 'deadline_seconds' as integer) * interval '1 second'
                        from rollout where job_id = t.job_id)""";

    private record Wave(long jobId, @Nullable Long campaignId, String type, int nextWave) {}

    private final Planner planner;

    Rollouts(Planner planner) {
        this.planner = planner;
    }

    /** Starts a rollout of a campaign to the screens that are held back from it. Gives the job, if there are any. */
    public Uni<Optional<Long>> startCampaign(Transaction tx, long campaignId, String name, Staging staging) {
        return tx.values(Long.class, "select screen_id from held_back where campaign_id = ?1", campaignId)
                .chain(screens -> screens.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : Jobs.create(tx, Names.of(TaskType.CONTENT), Cause.CAMPAIGN, Optional.of(name), Map.of())
                                .call(jobId -> addStages(tx, jobId, screens))
                                .call(jobId -> stage(tx, jobId, Optional.of(campaignId), staging))
                                .map(Optional::of));
    }

    /** Cancels what is left of a campaign's rollout. The screens that it has not reached stay held back. */
    public static Uni<Void> abandonCampaign(Transaction tx, long campaignId, String reason) {
        return tx.values(
                        Long.class,
                        "update rollout set campaign_id = null where campaign_id = ?1 returning job_id",
                        campaignId)
                .chain(jobs -> tx.each(jobs, jobId -> Steering.cancelRest(tx, jobId, reason)));
    }

    /** Ends the tasks whose time has come, stops the rollouts with too many failures, and opens the waves that are due. */
    public Uni<Void> advance(Transaction tx) {
        return tx.update("""
                        update task t set status = s.status, problem = s.problem, finished_at = clock_timestamp()
                        from settled_stage s where s.id = t.id
                        """)
                .chain(() -> tx.update("""
                        update task t set status = 'timed-out', finished_at = clock_timestamp(),
                            problem = concat_ws(' ', 'It was not confirmed in time.', coalesce(t.problem, st.problem))
                        from screen_state st
                        where st.screen_id = t.screen_id and t.status = 'waiting' and t.deadline <= clock_timestamp()
                        """))
                .chain(() -> tx.update("""
                        update job set paused = true, problem = format(
                            'It has stopped, as %s of its screens failed. Retry those, resume or cancel.', s.failed)
                        from rollout_standing s where s.job_id = job.id and s.overrun
                        """))
                .chain(
                        () -> tx.rows(
                                Wave.class,
                                "select job_id, campaign_id, type, next_wave from rollout_standing where due_at <= clock_timestamp()"))
                .chain(waves -> tx.each(waves, wave -> open(tx, wave)))
                .chain(() -> tx.announce(Topic.JOBS));
    }

    static Uni<?> addStages(Transaction tx, long jobId, List<Long> screenIds) {
        return tx.update(
                "insert into task (job_id, type, screen_id, is_current) select ?1, ?2, unnest(cast(?3 as bigint[])), false",
                jobId,
                TaskType.STAGE,
                screenIds);
    }

    /** Deals a new job's tasks into waves, and opens the first. Screens that are online go first, as they can tell most. */
    Uni<Void> stage(Transaction tx, long jobId, Optional<Long> campaignId, Staging staging) {
        return tx.update(
                        "insert into rollout values (?1, nullif(cast(?2 as bigint), 0), cast(cast(?3 as text) as jsonb))",
                        jobId,
                        campaignId.orElse(0L),
                        Json.write(staging))
                .chain(() -> tx.update("""
                        update task t set status = 'held', wave = case when place < ?2 then 1 else 2 + (place - ?2) / ?3 end
                        from (select id, row_number() over (order by connection <> 'online', screen_id) - 1 as place
                              from task join screen_state using (screen_id) where job_id = ?1) queue
                        where queue.id = t.id
                        """, jobId, staging.first(), staging.wave()))
                .chain(() -> advance(tx));
    }

    private Uni<?> open(Transaction tx, Wave wave) {
        return tx.values(Long.class, """
                        update task t set status = 'waiting', %s
                        where job_id = ?1 and wave = ?2 and status = 'held' returning screen_id
                        """.formatted(NEW_DEADLINE), wave.jobId, wave.nextWave)
                .call(screens -> Names.parse(TaskType.class, wave.type).isEmpty()
                        ? Uni.createFrom().voidItem()
                        : applyTo(tx, wave, screens)
                                .chain(() -> planner.plan(tx, screens, Cause.ROLLOUT, Optional.empty())));
    }

    private static Uni<?> applyTo(Transaction tx, Wave wave, List<Long> screenIds) {
        Long campaignId = wave.campaignId;
        return campaignId == null
                ? Overrides.apply(tx, wave.jobId, screenIds).call(() -> Planner.touch(tx, screenIds))
                : tx.update(
                                "delete from held_back where campaign_id = ?1 and screen_id = any(?2)",
                                campaignId,
                                screenIds)
                        .chain(() -> dropUnusedVersions(tx));
    }

    /** Deletes the earlier versions of campaigns that no screen is held to any more. */
    public static Uni<Void> dropUnusedVersions(Transaction tx) {
        return tx.update(
                        "delete from campaign c where version_of is not null and not exists (select from held_back where earlier_id = c.id)")
                .chain(() -> tx.announce(Topic.CAMPAIGNS));
    }
}
