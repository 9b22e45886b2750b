package io.signfleet.service.event;

import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.targeting.Reach;
import io.smallrye.mutiny.Uni;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Tells whether a topic has news for one listener. One who is limited to groups hears only of what they can see. */
final class News {
    private final Database database;
    private final Caller caller;
    private final Map<Topic, String> heard = new EnumMap<>(Topic.class);

    News(Database database, Caller caller) {
        this.database = database;
        this.caller = caller;
    }

    /** Ask for one topic at a time. The first time, every topic has news. */
    Uni<Boolean> isThereIn(Topic topic) {
        Optional<String> rows = caller.isLimited() ? rowsOf(topic) : Optional.empty();
        if (rows.isEmpty()) {
            return Uni.createFrom().item(isFor(topic));
        }
        String digest =
                "select count(*) || ':' || coalesce(sum(hashtextextended(cast(seen as text), 0)), 0) from (%s) seen";
        return database.transact(tx -> tx.value(String.class, digest.formatted(rows.get())))
                .map(now -> !now.equals(heard.put(topic, now)));
    }

    private boolean isFor(Topic topic) {
        return switch (topic) {
            case WORK -> false;
            case FOUND, NODES -> caller.has(Right.ADMINISTER);
            default -> true;
        };
    }

    /** The rows that the caller sees of it, each with the transaction that wrote it. Empty where all see the same. */
    private Optional<String> rowsOf(Topic topic) {
        var reach = new Reach(caller);
        String own = caller.reaches("screen_id");
        return Optional.ofNullable(
                switch (topic) {
                    case SCREENS -> """
                    select s.id, s.xmin, st.xmin, array(select cast(xmin as text) from task where screen_id = s.id and is_current order by id)
                    from screen s join screen_state st on st.screen_id = s.id where\s""" + own;
                    case GROUPS -> """
                    select id, xmin, array(select screen_id from group_member where group_id = id order by 1)
                    from screen_group where\s""" + reach.seesGroup("id");
                    case PROGRAMS -> "select id, xmin from program where " + reach.seesProgram("program.id");
                    case CAMPAIGNS -> """
                    select id, xmin, (select count(*) from held_back where campaign_id = id and %s) from campaign where %s
                    """.formatted(own, reach.seesTarget("campaign"));
                    case PLANS -> "select id, xmin from plan where " + reach.seesTarget("plan");
                    case EMERGENCIES -> "select id, xmin from emergency where " + reach.seesTarget("emergency");
                    case VALUES -> "select revision from live_value where screen_id is null or " + own;
                    case JOBS -> """
                    select task.id, task.xmin, job.xmin from task join job on job.id = job_id
                    where (finished_at is null or finished_at > current_date - 1) and\s""" + own;
                    case ALERTS -> "select id, opened_at, closed_at from alert where " + own;
                    case CALENDARS, ACCESS, FOUND, NODES, WORK -> null;
                });
    }
}
