package io.signfleet.service.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** When a campaign is on, worked out the slow and obvious way, with none of the product's logic and no library. */
final class NaiveModel {
    /** A rule's text, and what it means for a start and a day. */
    record Repeat(String text, BiPredicate<LocalDate, LocalDate> matches) {
        Repeat times(int count) {
            return new Repeat(
                    text + ";COUNT=" + count,
                    (start, day) -> matches.test(start, day)
                            && start.datesUntil(day)
                                            .filter(earlier -> matches.test(start, earlier))
                                            .count()
                                    < count);
        }

        Repeat until(LocalDate last) {
            return new Repeat(
                    text + ";UNTIL=" + last.toString().replace("-", ""),
                    (start, day) -> matches.test(start, day) && !day.isAfter(last));
        }

        boolean picks(LocalDate start, LocalDate day) {
            return !day.isBefore(start) && matches.test(start, day);
        }
    }

    static final List<Repeat> REPEATS = List.of(
            new Repeat("FREQ=DAILY", (start, day) -> true),
            new Repeat("FREQ=DAILY;INTERVAL=3", (start, day) -> (day.toEpochDay() - start.toEpochDay()) % 3 == 0),
            new Repeat("FREQ=WEEKLY", (start, day) -> weekday(day) == weekday(start)),
            new Repeat("FREQ=WEEKLY;BYDAY=FR,SA,SU", (start, day) -> weekday(day) >= 5),
            new Repeat(
                    "FREQ=WEEKLY;BYDAY=SA,SU;BYMONTH=3,10,12",
                    (start, day) -> weekday(day) >= 6 && Set.of(3, 10, 12).contains(day.getMonthValue())),
            new Repeat(
                    "FREQ=WEEKLY;INTERVAL=2;BYDAY=SA,SU",
                    (start, day) -> weekday(day) >= 6 && weeksBegun(start, day, DayOfWeek.MONDAY) % 2 == 0),
            new Repeat(
                    "FREQ=WEEKLY;INTERVAL=2;BYDAY=SA,SU;WKST=SU",
                    (start, day) -> weekday(day) >= 6 && weeksBegun(start, day, DayOfWeek.SUNDAY) % 2 == 0),
            new Repeat("FREQ=MONTHLY", (start, day) -> day.getDayOfMonth() == start.getDayOfMonth()),
            new Repeat(
                    "FREQ=MONTHLY;BYMONTHDAY=-1,7,30",
                    (start, day) -> day.plusDays(1).getDayOfMonth() == 1
                            || Set.of(7, 30).contains(day.getDayOfMonth())),
            new Repeat(
                    "FREQ=MONTHLY;BYDAY=-1SU,1SA",
                    (start, day) -> (weekday(day) == 7 && day.plusDays(7).getDayOfMonth() <= 7)
                            || (weekday(day) == 6 && day.getDayOfMonth() <= 7)),
            new Repeat(
                    "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1",
                    (start, day) -> weekday(day) <= 5
                            && day.plusDays(weekday(day) == 5 ? 3 : 1).getMonthValue() != day.getMonthValue()),
            new Repeat(
                    "FREQ=YEARLY;BYMONTH=3,4,10,11;BYDAY=SU",
                    (start, day) -> weekday(day) == 7 && Set.of(3, 4, 10, 11).contains(day.getMonthValue())));

    private NaiveModel() {}

    /** The days of a calendar's entry, up to {@code last}. */
    static Set<LocalDate> daysOf(CalendarEntry entry, Repeat repeat, LocalDate last) {
        Set<LocalDate> days = new HashSet<>();
        long length = entry.endDate().toEpochDay() - entry.date().toEpochDay() + 1;
        if (repeat == null) {
            entry.date().datesUntil(entry.date().plusDays(length)).forEach(days::add);
            entry.exceptDates().forEach(days::remove);
        } else {
            entry.date()
                    .datesUntil(last)
                    .filter(day -> repeat.picks(entry.date(), day)
                            && !entry.exceptDates().contains(day))
                    .forEach(day -> day.datesUntil(day.plusDays(length)).forEach(days::add));
        }
        return days;
    }

    static boolean picks(Schedule schedule, Repeat repeat, List<Set<LocalDate>> calendars, LocalDate day) {
        return (schedule.startDate() == null || !day.isBefore(schedule.startDate()))
                && (schedule.endDate() == null || !day.isAfter(schedule.endDate()))
                && (repeat == null || repeat.picks(schedule.startDate(), day))
                && !schedule.exceptDates().contains(day)
                && (schedule.calendarIds().isEmpty() || inAny(schedule.calendarIds(), calendars, day))
                && !inAny(schedule.exceptCalendarIds(), calendars, day);
    }

    /** @param reached the latest time that the wall clock has shown so far */
    static boolean isOn(List<Window> windows, Set<LocalDate> picked, LocalDateTime reached) {
        boolean today = picked.contains(reached.toLocalDate());
        boolean yesterday = picked.contains(reached.toLocalDate().minusDays(1));
        boolean on = today && windows.isEmpty();
        for (Window window : windows) {
            boolean pastFrom = !reached.toLocalTime().isBefore(window.from());
            boolean beforeTo = reached.toLocalTime().isBefore(window.to());
            on |= window.from().isBefore(window.to())
                    ? today && pastFrom && beforeTo
                    : (today && pastFrom) || (yesterday && beforeTo);
        }
        return on;
    }

    private static boolean inAny(List<Long> ids, List<Set<LocalDate>> calendars, LocalDate day) {
        return ids.stream().anyMatch(id -> calendars.get(id.intValue()).contains(day));
    }

    private static int weekday(LocalDate day) {
        return day.getDayOfWeek().getValue();
    }

    private static long weeksBegun(LocalDate start, LocalDate day, DayOfWeek weekStart) {
        return start.plusDays(1)
                .datesUntil(day.plusDays(1))
                .filter(each -> each.getDayOfWeek().equals(weekStart))
                .count();
    }
}
