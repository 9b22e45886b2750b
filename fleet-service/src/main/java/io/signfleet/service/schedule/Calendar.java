package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A named set of days, such as holidays, that many schedules share. */
public record Calendar(long id, String name, List<CalendarEntry> entries) {
    private static final int MAX_NAMES_A_DAY = 10;

    /** One of its days, with the names of the entries that have it. */
    @Schema(name = "CalendarDay")
    public record Day(LocalDate date, List<String> names) {}

    /** Its days in order. Both ends are included. */
    public List<Day> days(LocalDate first, LocalDate last) {
        Map<LocalDate, Day> days = new TreeMap<>();
        for (int year = first.getYear(); year <= last.getYear(); year++) {
            for (CalendarEntry entry : entries) {
                String name = entry.name();
                entry.in(year).keep(first, last).stream().forEach(date -> {
                    List<String> names = days.computeIfAbsent(date, key -> new Day(date, new ArrayList<>())).names;
                    if (name != null && names.size() < MAX_NAMES_A_DAY && !names.contains(name)) {
                        names.add(name);
                    }
                });
            }
        }
        return List.copyOf(days.values());
    }
}
