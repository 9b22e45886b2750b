package io.signfleet.service.calendar;

import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.References;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;

/** Saves and deletes calendars, together with the job that brings the screens concerned into line. */
@ApplicationScoped
class CalendarStore {
    /** Holds for the campaigns that name calendar {@code ?1}. */
    private static final String NAMES_IT = """
            ((schedule -> 'calendar_ids') || (schedule -> 'except_calendar_ids')) @> to_jsonb(cast(?1 as bigint))""";

    private final Database database;
    private final Planner planner;

    CalendarStore(Database database, Planner planner) {
        this.database = database;
        this.planner = planner;
    }

    Uni<StoredCalendar> create(CalendarInput input) {
        return database.edit(Topic.CALENDARS, tx -> save(tx, new CalendarEntity(), input));
    }

    /** @param change gives what it is to be, from its present name */
    Uni<StoredCalendar> update(long id, Precondition loaded, Function<String, CalendarInput> change) {
        return database.edit(
                Topic.CALENDARS,
                tx -> own(tx, id)
                        .call(() -> loaded.check(tx, "calendar", id))
                        .chain(entity -> save(tx, entity, change.apply(entity.name)))
                        .call(calendar -> replan(tx, calendar)));
    }

    Uni<Void> delete(long id) {
        return database.edit(
                Topic.CALENDARS,
                tx -> own(tx, id)
                        .call(() -> References.checkUnused(tx, References.Kind.CALENDAR, NAMES_IT, id))
                        .chain(tx::remove));
    }

    private static Uni<CalendarEntity> own(Transaction tx, long id) {
        return tx.find(CalendarEntity.class, id).call(() -> Reach.requireTargets(tx, "campaign", NAMES_IT, id));
    }

    private Uni<?> replan(Transaction tx, StoredCalendar calendar) {
        String screens = "select distinct screen_id from campaign_member"
                + " where campaign_id in (select id from campaign where " + NAMES_IT + ")";
        return tx.values(Long.class, screens, calendar.id())
                .chain(screenIds -> planner.plan(tx, screenIds, Cause.CALENDAR, Optional.of(calendar.name())));
    }

    private static Uni<StoredCalendar> save(Transaction tx, CalendarEntity entity, CalendarInput input) {
        entity.name = input.name().strip();
        entity.entries = Json.write(input.entries());
        return tx.save(entity).chain(() -> StoredCalendar.load(tx, entity.id));
    }
}
