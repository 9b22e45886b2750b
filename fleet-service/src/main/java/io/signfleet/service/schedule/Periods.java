package io.signfleet.service.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import net.fortuna.ical4j.transform.recurrence.Frequency;

/** The days, weeks, months or years in which a rule acts: each {@code interval}th from the one that begins on {@code origin}. */
record Periods(ChronoUnit unit, int interval, LocalDate origin) {
    static Periods of(Frequency frequency, int interval, DayOfWeek weekStart, LocalDate start) {
        return switch (frequency) {
            case YEARLY -> new Periods(ChronoUnit.YEARS, interval, start.withDayOfYear(1));
            case MONTHLY -> new Periods(ChronoUnit.MONTHS, interval, start.withDayOfMonth(1));
            case WEEKLY ->
                new Periods(ChronoUnit.WEEKS, interval, start.with(TemporalAdjusters.previousOrSame(weekStart)));
            default -> new Periods(ChronoUnit.DAYS, interval, start);
        };
    }

    /** The first day of the first period that has not ended before this year. */
    LocalDate firstIn(int year) {
        long passed = Math.max(0, unit.between(origin, LocalDate.of(year, 1, 1)));
        return origin.plus(passed + Math.floorMod(-passed, interval), unit);
    }

    LocalDate after(LocalDate first) {
        return first.plus(interval, unit);
    }

    LocalDate lastDayOf(LocalDate first) {
        return first.plus(1, unit).minusDays(1);
    }
}
