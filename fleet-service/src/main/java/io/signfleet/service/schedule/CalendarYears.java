package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A calendar whose years are worked out once, however many schedules name it. */
final class CalendarYears {
    private final Calendar calendar;
    private final Map<Integer, Days> years = new ConcurrentHashMap<>();
    private final Map<LocalDate, Boolean> weekly = new ConcurrentHashMap<>();

    CalendarYears(Calendar calendar) {
        this.calendar = calendar;
    }

    Days in(int year) {
        return years.computeIfAbsent(year, key -> {
            var days = new Days(year);
            calendar.entries().forEach(entry -> days.add(entry.in(year)));
            return days;
        });
    }

    boolean has(LocalDate day) {
        return in(day.getYear()).has(day);
    }

    boolean isWeeklyFrom(LocalDate day) {
        return weekly.computeIfAbsent(
                day, key -> calendar.entries().stream().allMatch(entry -> entry.isWeeklyFrom(day)));
    }

    /** Such as: "Holidays" (Christmas Day). */
    String describe(LocalDate day) {
        List<String> names = calendar.days(day, day).stream()
                .flatMap(found -> found.names().stream())
                .toList();
        return "\"" + calendar.name() + "\"" + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")");
    }
}
