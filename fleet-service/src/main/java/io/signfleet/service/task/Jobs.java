package io.signfleet.service.task;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Starts jobs, in a few statements however many screens they are for. */
public final class Jobs {
    private Jobs() {}

    /** Makes these wishes the screens' current ones. Gives the job's id, unless there are no wishes. */
    public static Uni<Optional<Long>> start(
            Transaction tx, TaskType type, Cause cause, Optional<String> subject, List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return create(tx, Names.of(type), cause, subject, Map.of())
                .call(jobId -> assign(tx, jobId, type, wishes))
                .map(Optional::of);
    }

    /** A job with no tasks yet. */
    public static Uni<Long> create(
            Transaction tx, String type, Cause cause, Optional<String> subject, Object settings) {
        return tx.value(Long.class, """
                insert into job (type, cause, subject, settings)
                values (?1, ?2, nullif(?3, ''), cast(cast(?4 as text) as jsonb)) returning id
                """, type, cause, subject.orElse(""), Json.write(settings));
    }

    /** Makes these wishes the screens' current ones, as tasks of this job. */
    public static Uni<Void> assign(Transaction tx, long jobId, TaskType type, List<Wish> wishes) {
        return supersede(tx, type, wishes.stream().map(Wish::screenId).toList())
                .chain(() -> tx.update("""
                        insert into task (job_id, type, %1$s)
                        select ?1, ?2, %1$s from json_populate_recordset(cast(null as task), cast(cast(?3 as text) as json))
                        """.formatted(Wish.COLUMNS), jobId, type, Json.write(wishes)))
                .chain(() -> tx.announce(Topic.JOBS, Topic.SCREENS));
    }

    /** Starts the screens' current tasks afresh, of those that have one of these statuses. */
    public static Uni<Void> repeat(
            Transaction tx, TaskType type, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
        if (screenIds.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        String[] names = statuses.stream().map(Names::of).toArray(String[]::new);
        return tx.rows(Wish.class, """
                        select %s from task
                        where is_current and type = ?1 and screen_id = any(?2) and status = any(?3)
                        """.formatted(Wish.COLUMNS), type, screenIds, names)
                .chain(wishes -> start(tx, type, cause, Optional.empty(), wishes))
                .replaceWithVoid();
    }

    /** As {@link #repeat}, for every type. */
    public static Uni<Void> repeatAll(
            Transaction tx, Collection<Long> screenIds, Set<TaskStatus> statuses, Cause cause) {
        return tx.each(TaskType.DESIRED, type -> repeat(tx, type, screenIds, statuses, cause));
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
