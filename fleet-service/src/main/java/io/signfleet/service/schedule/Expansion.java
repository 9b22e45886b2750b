package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.WeekDay;

/**
 * The days that all the BY parts of a rule allow.
 *
 * <p>ical4j expands each value by itself, and the parts are intersected here, because it combines them wrongly: a
 * weekly BYMONTH looks at one day of the week, BYYEARDAY and BYWEEKNO override BYMONTH, and 2FR never matches beside
 * BYMONTHDAY. It also takes the week's start from the locale, and waits for the common pool on a list of weekdays.
 */
final class Expansion {
    private record Key(String rule, int shape) {}

    /** It cannot outgrow the 3,000 or so values that the parts can have, times the shapes of a year. */
    private static final Map<Key, Days> EXPANDED = new ConcurrentHashMap<>();

    /** For each part, a rule for each of its values. */
    private final List<List<String>> parts;

    Expansion(Recur<LocalDate> rule, WeekDay weekStart) {
        boolean withinMonths = rule.getFrequency().name().equals("MONTHLY")
                || !rule.getMonthList().isEmpty();
        parts = Stream.of(
                        rules("FREQ=DAILY;BYMONTH=", rule.getMonthList()),
                        rules("FREQ=MONTHLY;BYMONTHDAY=", rule.getMonthDayList()),
                        rules("FREQ=YEARLY;BYYEARDAY=", rule.getYearDayList()),
                        rules(
                                "FREQ=YEARLY;WKST=" + weekStart + ";BYDAY=" + weekStart + ";BYWEEKNO=",
                                rule.getWeekNoList()),
                        rules(withinMonths ? "FREQ=MONTHLY;BYDAY=" : "FREQ=YEARLY;BYDAY=", rule.getDayList()))
                .filter(values -> !values.isEmpty())
                .toList();
    }

    Days in(int year) {
        int shape = Days.shapeOf(year);
        Days all = new Days(year).add(LocalDate.MIN, LocalDate.MAX);
        for (List<String> part : parts) {
            var any = new Days(year);
            part.forEach(rule -> any.add(EXPANDED.computeIfAbsent(new Key(rule, shape), key -> expand(rule, year))));
            all.keep(any);
        }
        return all;
    }

    private static List<String> rules(String prefix, List<?> values) {
        return values.stream().map(value -> prefix + value).distinct().toList();
    }

    private static Days expand(String rule, int year) {
        // A numbered week comes as its first day, and may belong to the year before or after.
        boolean weeks = rule.contains("BYWEEKNO");
        LocalDate from = weeks ? LocalDate.of(year - 2, 7, 1) : LocalDate.of(year, 1, 1);
        LocalDate to = LocalDate.of(weeks ? year + 1 : year, 12, 31);
        var days = new Days(year);
        new Recur<LocalDate>(rule).getDates(from, to).forEach(day -> days.add(day, weeks ? day.plusDays(6) : day));
        return days;
    }
}
