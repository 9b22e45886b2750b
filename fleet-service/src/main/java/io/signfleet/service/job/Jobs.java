package io.signfleet.service.job;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
            Transaction tx, TaskType type, Cause cause, Optional<String> subject, List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return supersede(tx, type, wishes.stream().map(Wish::screenId).toList())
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
            Transaction tx, TaskType type, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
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

    /** As {@link #repeat}, for content and brightness. */
    public static Uni<Void> repeatAll(
            Transaction tx, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
        return repeat(tx, TaskType.CONTENT, screenIds, statuses, cause)
                .chain(() -> repeat(tx, TaskType.BRIGHTNESS, screenIds, statuses, cause));
    }

    /** Cancels what a screen has not finished, before it is deleted. */
    public static Uni<Void> forget(Transaction tx, long screenId) {
        return retire(tx, "The screen was deleted.", "screen_id = ?2", screenId).chain(() -> tx.announce(Topic.JOBS));
    }

    private static Uni<Integer> supersede(Transaction tx, TaskType type, List<Long> screenIds) {
        return retire(
                tx, "A newer job took its place.", "is_current and type = ?2 and screen_id = any(?3)", type, screenIds);
    }

    /** The tasks that the condition picks are no longer current, and are cancelled unless they have ended. */
    private static Uni<Integer> retire(Transaction tx, String reason, String condition, Object... parameters) {
        return tx.update(
                """
                update task set
                    is_current = false,
                    status = case when finished_at is null then 'cancelled' else status end,
                    problem = case when finished_at is null then ?1 else problem end,
                    finished_at = coalesce(finished_at, clock_timestamp())
                where\s""" + condition,
                Stream.concat(Stream.of(reason), Stream.of(parameters)).toArray());
    }
}
