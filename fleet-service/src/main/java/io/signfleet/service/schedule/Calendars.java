package io.signfleet.service.schedule;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calendars that some schedules name. */
public final class Calendars {
    private final List<Calendar> all;

    Calendars(List<Calendar> all) {
        this.all = all;
    }

    public static Uni<Calendars> load(Transaction tx, Stream<Schedule> schedules) {
        Set<Long> ids = schedules.flatMap(Schedule::namedCalendars).collect(Collectors.toSet());
        return ids.isEmpty()
                ? Uni.createFrom().item(new Calendars(List.of()))
                : tx.rows(Calendar.class, "select id, name, entries from calendar where id = any(?1)", ids)
                        .map(Calendars::new);
    }

    public Timing timingOf(Schedule schedule) {
        return new Timing(schedule, all);
    }
}
