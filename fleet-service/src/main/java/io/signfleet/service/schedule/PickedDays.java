package io.signfleet.service.schedule;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The days on which a schedule's windows start: those that all its parts agree on. */
final class PickedDays {
    /** How far {@link #weeklyThrough} looks is rounded to this many years, so that its answer does not creep. */
    private static final int HORIZON_YEARS = 50;

    private final LocalDate first;
    private final LocalDate last;
    private final List<LocalDate> exceptDates;
    private final @Nullable Recurrence rule;
    private final List<CalendarYears> only;
    private final List<CalendarYears> except;
    private final Map<Integer, Days> years = new ConcurrentHashMap<>();

    PickedDays(Schedule schedule, Function<Long, CalendarYears> calendars) {
        first = requireNonNullElse(schedule.startDate(), LocalDate.MIN);
        last = requireNonNullElse(schedule.endDate(), LocalDate.MAX);
        exceptDates = schedule.exceptDates();
        rule = schedule.rrule() == null ? null : Recurrence.of(schedule.rrule(), schedule.startDate());
        only = schedule.calendarIds().stream().map(calendars).toList();
        except = schedule.exceptCalendarIds().stream().map(calendars).toList();
    }

    boolean has(LocalDate day) {
        return years.computeIfAbsent(day.getYear(), this::in).has(day);
    }

    /** For a day that is not picked: the rest of a sentence about the campaign. */
    String whyNot(LocalDate day) {
        if (day.isBefore(first)) {
            return "does not start until " + first;
        }
        if (day.isAfter(last)) {
            return "ended on " + last;
        }
        return "is off on " + day + ", which " + objectionTo(day);
    }

    /** The day before the first after {@code lastKnown} that differs from the same weekday a week earlier. */
    LocalDate weeklyThrough(LocalDate lastKnown) {
        int horizon = (lastKnown.getYear() / HORIZON_YEARS + 2) * HORIZON_YEARS;
        LocalDate end = rule != null && rule.until().isBefore(last) ? rule.until() : last;
        LocalDate day = lastKnown;
        while (day.isBefore(end)) {
            boolean worthAsking = day.equals(lastKnown) || day.getDayOfYear() == 1;
            if (worthAsking && isWeekly(day.minusDays(6), end)) {
                break;
            }
            LocalDate next = day.plusDays(1);
            if (next.getYear() == horizon || has(next) != has(next.minusWeeks(1))) {
                return day;
            }
            day = next;
        }
        return end;
    }

    private boolean isWeekly(LocalDate day, LocalDate end) {
        return !first.isAfter(day)
                && exceptDates.stream().allMatch(day::isAfter)
                && (rule == null || rule.isWeekly(day, end))
                && Stream.concat(only.stream(), except.stream()).allMatch(calendar -> calendar.isWeeklyFrom(day));
    }

    private Days in(int year) {
        Days days = new Days(year).add(first, last).remove(exceptDates);
        if (rule != null) {
            days.keep(rule.in(year));
        }
        if (!only.isEmpty()) {
            var any = new Days(year);
            only.forEach(calendar -> any.add(calendar.in(year)));
            days.keep(any);
        }
        except.forEach(calendar -> days.remove(calendar.in(year)));
        return days;
    }

    private String objectionTo(LocalDate day) {
        if (rule != null && !rule.in(day.getYear()).has(day)) {
            return "its rule does not pick";
        }
        if (exceptDates.contains(day)) {
            return "is excepted";
        }
        return except.stream()
                .filter(calendar -> calendar.has(day))
                .findFirst()
                .map(calendar -> "is in calendar " + calendar.describe(day))
                .orElseGet(() -> only.stream()
                        .map(calendar -> calendar.describe(day))
                        .collect(Collectors.joining(" or ", "is not in calendar ", "")));
    }
}
