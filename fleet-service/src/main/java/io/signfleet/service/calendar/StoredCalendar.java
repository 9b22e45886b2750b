package io.signfleet.service.calendar;

import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.schedule.CalendarEntry;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A calendar as the API shows it. */
@Schema(name = "Calendar")
record StoredCalendar(long id, String name, List<CalendarEntry> entries, String version) {
    static final String SELECT = "select id, name, entries, " + Precondition.versionOf("calendar") + " from calendar ";

    static Uni<StoredCalendar> load(Transaction tx, long id) {
        return tx.one(StoredCalendar.class, "calendar", SELECT + "where id = ?1", id);
    }
}
