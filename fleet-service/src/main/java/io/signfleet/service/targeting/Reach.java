package io.signfleet.service.targeting;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.function.Supplier;

/**
 * What a caller who is limited to groups may see and change, as SQL conditions and as checks. Any other caller passes all
 * of them without a query.
 *
 * <p>Such a caller sees whatever concerns one of their screens, and may change it if it concerns no other. What they
 * cannot see does not exist for them.
 */
public record Reach(Caller caller) {
    public static Reach of(Transaction tx) {
        return new Reach(tx.caller());
    }

    public String seesGroup(String groupId) {
        return ifLimited(() -> groupId + " = any(" + caller.groups() + ")");
    }

    /** For a row with a target, by its table's name or alias. */
    public String seesTarget(String row) {
        return ifLimited(
                () -> """
                (%2$s or exists (select from unnest(%1$s.screen_ids || %1$s.except_screen_ids) listed where %3$s)
                    or %1$s.group_ids && array(select distinct group_id from group_member where %4$s))
                """.formatted(row, ownsTarget(row), caller.reaches("listed"), caller.reaches("screen_id")));
    }

    /** One that nothing uses yet is everybody's. */
    public String seesProgram(String programId) {
        return ifLimited(() -> """
                (%1$s in (select program_id from campaign where %2$s union select fallback_program_id from screen where %3$s)
                    or %1$s not in (select program_id from campaign union select coalesce(fallback_program_id, 0) from screen))
                """.formatted(programId, seesTarget("campaign"), caller.reaches("screen.id")));
    }

    public String seesJob(String jobId) {
        return ifLimited(() -> jobId + " in (select job_id from task where " + caller.reaches("screen_id") + ")");
    }

    /** For a select list: the row's target, less what the caller cannot see. */
    public String target() {
        return "json_build_object('group_ids', %s, 'screen_ids', %s, 'except_screen_ids', %s) as target"
                .formatted(
                        only("group_ids", seesGroup("one")),
                        screensAmong("screen_ids"),
                        screensAmong("except_screen_ids"));
    }

    /** Fails with a 404 unless there is such a screen, and the caller may see it. */
    public static Uni<?> requireScreen(Transaction tx, long id) {
        return tx.one(
                Object.class,
                "screen",
                "select id from screen where id = ?1 and " + tx.caller().reaches("id"),
                id);
    }

    /** Refuses a change that would reach these screens, unless all are the caller's. */
    public static Uni<?> requireAll(Transaction tx, Collection<Long> screenIds) {
        return refuseIfAny(
                tx,
                "select from screen where id = any(?1) and not " + tx.caller().reaches("id"),
                screenIds);
    }

    /** Refuses a change to what the rows with a target have in common, unless all are the caller's alone. */
    public static Uni<?> requireTargets(Transaction tx, String table, String condition, long id) {
        return refuseIfAny(
                tx, "select from %s where (%s) and not %s".formatted(table, condition, of(tx).ownsTarget(table)), id);
    }

    /** Refuses a change to what concerns these screens, which a query gives by the id {@code ?1}. */
    public static Uni<?> requireScreens(Transaction tx, String query, long id) {
        return refuseIfAny(
                tx,
                "select from (%s) concerned (id) where not %s"
                        .formatted(query, tx.caller().reaches("id")),
                id);
    }

    /** A group that is not the caller's may come to hold any screen, whatever it holds today. */
    private String ownsTarget(String row) {
        return ifLimited(() ->
                "(%1$s.group_ids <@ %2$s and not exists (select from unnest(%1$s.screen_ids) listed where not %3$s))"
                        .formatted(row, caller.groups(), caller.reaches("listed")));
    }

    private String screensAmong(String column) {
        return only(column, caller.reaches("one"));
    }

    private String only(String column, String condition) {
        return caller.isLimited()
                ? "array(select one from unnest(%s) one where %s)".formatted(column, condition)
                : column;
    }

    private String ifLimited(Supplier<String> condition) {
        return caller.isLimited() ? condition.get() : "true";
    }

    private static Uni<?> refuseIfAny(Transaction tx, String query, Object parameter) {
        if (!tx.caller().isLimited()) {
            return Uni.createFrom().voidItem();
        }
        return tx.value(Boolean.class, "select exists (" + query + ")", parameter)
                .invoke(shared -> {
                    if (shared) {
                        throw new ProblemException(
                                Problem.of(
                                        403,
                                        "This also concerns screens outside your groups. Make one of your own, or ask somebody who has them all."));
                    }
                });
    }
}
