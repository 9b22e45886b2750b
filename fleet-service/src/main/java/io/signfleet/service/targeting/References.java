package io.signfleet.service.targeting;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Keeps the ids that groups and targets hold pointing at things that exist. */
public final class References {
    public enum Kind {
        SCREEN("screen"),
        GROUP("screen_group"),
        PROGRAM("program"),
        CALENDAR("calendar");

        private final String table;

        Kind(String table) {
            this.table = table;
        }

        private String isSeen(Reach reach) {
            return switch (this) {
                case SCREEN -> reach.caller().reaches("id");
                case GROUP -> reach.seesGroup("id");
                case PROGRAM -> reach.seesProgram("program.id");
                case CALENDAR -> "true";
            };
        }
    }

    private static final List<String> TARGETED = List.of("campaign", "plan", "emergency");

    private References() {}

    /** Refuses ids that do not exist, as far as the caller can tell. */
    public static Uni<Void> check(Transaction tx, String field, Kind kind, List<Long> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        String missing = """
                select asked from unnest(cast(?1 as bigint[])) asked
                where not exists (select from %s where id = asked and %s) order by 1 limit 1
                """.formatted(kind.table, kind.isSeen(Reach.of(tx)));
        return tx.values(Long.class, missing, ids)
                .invoke(unknown -> {
                    if (!unknown.isEmpty()) {
                        throw ProblemException.invalid(field, "there is no " + Names.of(kind) + " " + unknown.get(0));
                    }
                })
                .replaceWithVoid();
    }

    /** Refuses to delete what a campaign uses. The condition picks such campaigns, by the id {@code ?1}. */
    public static Uni<Void> checkUnused(Transaction tx, Kind kind, String condition, long id) {
        return checkUnused(tx, kind, "campaign", "select name from campaign where " + condition, id);
    }

    /** As that, for other users. The query gives their names. */
    public static Uni<Void> checkUnused(Transaction tx, Kind kind, String user, String query, long id) {
        return tx.values(String.class, query + " group by 1 order by min(id) limit 5", id)
                .invoke(names -> {
                    if (!names.isEmpty()) {
                        throw ProblemException.conflict(
                                "id",
                                "this %s is in use by %s \"%s\"; change or delete that first"
                                        .formatted(Names.of(kind), user, String.join("\", \"", names)));
                    }
                })
                .replaceWithVoid();
    }

    public static Uni<Void> checkGroupUnused(Transaction tx, long id) {
        return tx.each(TARGETED, table -> {
                    String name = table.equals("emergency") ? "text" : "name";
                    return checkUnused(
                            tx,
                            Kind.GROUP,
                            table,
                            "select %s from %s where ?1 = any(group_ids)".formatted(name, table),
                            id);
                })
                .chain(() ->
                        checkUnused(tx, Kind.GROUP, "user", "select name from account where ?1 = any(group_ids)", id))
                .chain(() -> checkUnused(
                        tx, Kind.GROUP, "token", "select name from api_token where ?1 = any(group_ids)", id));
    }

    /** Takes a screen that is being deleted out of every list. */
    public static Uni<Void> removeScreen(Transaction tx, long id) {
        return tx.update(
                        "update screen_group set screen_ids = array_remove(screen_ids, ?1) where ?1 = any(screen_ids)",
                        id)
                .chain(() -> tx.each(TARGETED, table -> tx.update("""
                        update %s set
                            screen_ids = array_remove(screen_ids, ?1),
                            except_screen_ids = array_remove(except_screen_ids, ?1)
                        where ?1 = any(screen_ids || except_screen_ids)
                        """.formatted(table), id)))
                .chain(() -> tx.announce(Topic.GROUPS, Topic.CAMPAIGNS, Topic.PLANS, Topic.EMERGENCIES));
    }
}
