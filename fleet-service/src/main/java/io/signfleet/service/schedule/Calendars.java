package io.signfleet.service.schedule;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calendars that some schedules name. */
public final class Calendars {
    private final Map<Long, CalendarYears> byId;
    private final Map<Schedule, Timing> timings = Collections.synchronizedMap(new IdentityHashMap<>());

    Calendars(List<Calendar> all) {
        byId = all.stream().collect(Collectors.toMap(Calendar::id, CalendarYears::new));
    }

    public static Uni<Calendars> load(Transaction tx, Stream<Schedule> schedules) {
        Set<Long> ids = schedules.flatMap(Schedule::namedCalendars).collect(Collectors.toSet());
        return ids.isEmpty()
                ? Uni.createFrom().item(new Calendars(List.of()))
                : tx.rows(Calendar.class, "select id, name, entries from calendar where id = any(?1)", ids)
                        .map(Calendars::new);
    }

    public Timing timingOf(Schedule schedule) {
        return timings.computeIfAbsent(schedule, key -> new Timing(new PickedDays(key, this::calendar), key.windows()));
    }

    /** A reader that holds no lock may find a calendar gone, if its campaign has just let go of it. */
    private CalendarYears calendar(long id) {
        return byId.getOrDefault(id, new CalendarYears(new Calendar(id, String.valueOf(id), List.of())));
    }
}
