package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.time.Year;
import java.util.BitSet;
import java.util.stream.Stream;

/** Some days of one year. */
final class Days {
    private final int year;
    private final BitSet bits = new BitSet(366);

    Days(int year) {
        this.year = year;
    }

    /** Years of one shape have the same dates on the same weekdays, as have their neighbours. There are 28 shapes. */
    static int shapeOf(int year) {
        int leap = Year.isLeap(year) ? 1 : Year.isLeap(year - 1L) ? 2 : Year.isLeap(year + 1L) ? 3 : 0;
        return leap * 7 + LocalDate.of(year, 1, 1).getDayOfWeek().getValue();
    }

    static boolean isSupported(LocalDate day) {
        return day.getYear() >= 1 && day.getYear() <= 9999;
    }

    /** Both ends are included, and may lie in any year. */
    Days add(LocalDate first, LocalDate last) {
        if (first.getYear() <= year && last.getYear() >= year && !first.isAfter(last)) {
            bits.set(
                    first.getYear() < year ? 0 : first.getDayOfYear() - 1,
                    last.getYear() > year ? Year.of(year).length() : last.getDayOfYear());
        }
        return this;
    }

    /** The other may be of another year of the same shape. */
    Days add(Days other) {
        bits.or(other.bits);
        return this;
    }

    Days keep(Days other) {
        bits.and(other.bits);
        return this;
    }

    Days keep(LocalDate first, LocalDate last) {
        return keep(new Days(year).add(first, last));
    }

    Days remove(Days other) {
        bits.andNot(other.bits);
        return this;
    }

    Days remove(Iterable<LocalDate> days) {
        for (LocalDate day : days) {
            if (day.getYear() == year) {
                bits.clear(day.getDayOfYear() - 1);
            }
        }
        return this;
    }

    boolean has(LocalDate day) {
        return day.getYear() == year && bits.get(day.getDayOfYear() - 1);
    }

    int count() {
        return bits.cardinality();
    }

    Stream<LocalDate> stream() {
        return bits.stream().mapToObj(bit -> LocalDate.ofYearDay(year, bit + 1));
    }
}
