package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Finds the day on which a rule's COUNT runs out. It counts each year once, and no further than it is asked. */
final class Countdown {
    /** Whole years that agree in this have the same days picked. */
    private record Kind(int shape, long daysToFirstPeriod) {}

    private final int firstYear;
    private final Periods periods;
    private final IntFunction<Days> picked;
    private int left;
    private int nextYear;
    private LocalDate lastDay = LocalDate.MAX;

    Countdown(int count, int firstYear, Periods periods, IntFunction<Days> picked) {
        this.left = count;
        this.firstYear = firstYear;
        this.nextYear = firstYear;
        this.periods = periods;
        this.picked = picked;
    }

    /** The last day that is picked, or some day after {@code year} if the count outlasts that. */
    synchronized LocalDate lastDayAsOf(int year) {
        Map<Kind, Integer> counts = new HashMap<>();
        for (; left > 0 && nextYear <= year; nextYear++) {
            int count = nextYear == firstYear
                    ? picked.apply(nextYear).count()
                    : counts.computeIfAbsent(
                            kindOf(nextYear), kind -> picked.apply(nextYear).count());
            if (count >= left) {
                lastDay = picked.apply(nextYear).stream().toList().get(left - 1);
            }
            left -= count;
        }
        return lastDay;
    }

    private Kind kindOf(int year) {
        long days = ChronoUnit.DAYS.between(LocalDate.of(year, 1, 1), periods.firstIn(year));
        return new Kind(Days.shapeOf(year), Math.min(days, 366));
    }
}
