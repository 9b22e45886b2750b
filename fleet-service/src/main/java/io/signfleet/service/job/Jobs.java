package io.signfleet.service.job;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts jobs, in a few statements however many screens they are for. */
public final class Jobs {
    /** What one screen should have: a digest in the content table (null for nothing), or a brightness. */
    public record Wish(
            long screenId,
            @Nullable String content,
            @Nullable Integer percent) {}

    private Jobs() {}

    /** Makes these wishes the screens' current ones. Gives the job's id, unless there are no wishes. */
    public static Uni<Optional<Long>> start(
            Transaction tx, JobType type, Cause cause, Optional<String> subject, List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return supersede(tx, type, wishes.stream().map(Wish::screenId).toList(), "A newer job took its place.")
                .chain(() -> tx.value(
                        Long.class,
                        "insert into job (type, cause, subject) values (?1, ?2, nullif(?3, '')) returning id",
                        type,
                        cause,
                        subject.orElse("")))
                .call(jobId -> tx.update("""
                        insert into task (job_id, type, screen_id, content, percent)
                        select ?1, ?2, screen_id, content, percent
                        from json_to_recordset(cast(cast(?3 as text) as json))
                            as wish (screen_id bigint, content text, percent integer)
                        """, jobId, type, Json.write(wishes)))
                .call(() -> tx.announce(Topic.JOBS, Topic.SCREENS))
                .map(Optional::of);
    }

    /** Starts the screens' current tasks afresh, of those that have one of these statuses. */
    public static Uni<Void> repeat(
            Transaction tx, JobType type, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
        if (screenIds.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        String[] names = statuses.stream().map(Names::of).toArray(String[]::new);
        return tx.rows(Wish.class, """
                        select screen_id, content, percent from task
                        where is_current and type = ?1 and screen_id = any(?2) and status = any(?3)
                        """, type, screenIds, names)
                .chain(wishes -> start(tx, type, cause, Optional.empty(), wishes))
                .replaceWithVoid();
    }

    /** As {@link #repeat}, for every type. */
    public static Uni<Void> repeatAll(
            Transaction tx, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
        return forEachType(type -> repeat(tx, type, screenIds, statuses, cause));
    }

    /** Cancels what a screen has not finished, before it is deleted. */
    public static Uni<Void> forget(Transaction tx, long screenId) {
        return forEachType(type -> supersede(tx, type, List.of(screenId), "The screen was deleted."))
                .call(() -> tx.announce(Topic.JOBS));
    }

    private static Uni<Integer> supersede(Transaction tx, JobType type, List<Long> screenIds, String reason) {
        return tx.update("""
                update task set
                    is_current = false,
                    status = case when finished_at is null then 'cancelled' else status end,
                    problem = case when finished_at is null then ?3 else problem end,
                    finished_at = coalesce(finished_at, clock_timestamp())
                where is_current and type = ?1 and screen_id = any(?2)
                """, type, screenIds, reason);
    }

    private static Uni<Void> forEachType(Function<JobType, Uni<?>> step) {
        return Multi.createFrom().items(JobType.values()).call(step).onItem().ignoreAsUni();
    }
}
