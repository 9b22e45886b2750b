package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.bxk.Plays.DAY;
import static io.signfleet.drivers.bxk.Plays.WEEK;
import static io.signfleet.drivers.bxk.Plays.dayOf;
import static io.signfleet.drivers.bxk.Plays.startOf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Packs one program's times into files, each with one date range, weekday mask and period. Times are on the card's
 * clock. One further week stands for all that repeat, and what is past does not matter.
 */
final class Packing {
    private record Period(int from, int to) {}

    private final long now;
    private final int endDay;
    private final int through;
    private final long horizon;
    private final Spans wanted;

    /**
     * @param endDay the first day after the timetable
     * @param through the last day on which its last week repeats
     */
    Packing(Spans times, long now, int endDay, int through) {
        this.now = now;
        this.endDay = endDay;
        this.through = through;
        horizon = startOf(endDay + WEEK);
        wanted = times.plus(times.shifted(startOf(WEEK)).within(startOf(endDay), startOf(through + 1)));
    }

    /** The spans, cut at each midnight. */
    static Stream<Spans.Span> byDay(Spans spans) {
        return spans.all().stream()
                .flatMap(span -> IntStream.rangeClosed(dayOf(span.from()), dayOf(span.to() - 1))
                        .mapToObj(day -> new Spans.Span(
                                Math.max(span.from(), startOf(day)), Math.min(span.to(), startOf(day + 1)))));
    }

    /**
     * Files that play just the wanted times from now on, and never two at once. As many as can be are held ones.
     *
     * @param keepAll whether a held file that is still right stays even where one write could replace several
     */
    List<Plays> files(List<Plays> held, boolean keepAll) {
        Map<Spans, Plays> right = new LinkedHashMap<>();
        held.stream().filter(this::isRight).forEach(file -> right.putIfAbsent(ahead(file), file));

        List<Plays> patched = new ArrayList<>();
        Spans rest = wanted;
        for (Plays file : right.values()) {
            if (ahead(file).minus(rest).isEmpty()) {
                patched.add(file);
                rest = rest.minus(file.between(startOf(dayOf(now)), horizon));
            }
        }
        List<Plays> patches = pack(rest);
        patched.addAll(patches);
        if (keepAll || right.isEmpty()) {
            return patched;
        }
        List<Plays> afresh = pack(wanted).stream()
                .map(file -> right.getOrDefault(ahead(file), file))
                .toList();
        return patches.size()
                        < afresh.stream().filter(file -> !held.contains(file)).count()
                ? patched
                : afresh;
    }

    private Spans ahead(Plays file) {
        return file.between(now, horizon);
    }

    private boolean isRight(Plays file) {
        return !ahead(file).isEmpty()
                && ahead(file).minus(wanted).isEmpty()
                && IntStream.range(endDay, endDay + WEEK).allMatch(day -> repeatsRightly(file, day));
    }

    /** Beyond the timetable, a file plays on this weekday either never, or each week up to the last. */
    private boolean repeatsRightly(Plays file, int day) {
        return file.isOn(day)
                ? (file.lastDay() - day) / WEEK == (through - day) / WEEK
                : file.lastDay() < day || (file.weekdays() & Plays.bitOf(day)) == 0;
    }

    private List<Plays> pack(Spans spans) {
        Map<Period, NavigableSet<Integer>> days = new LinkedHashMap<>();
        byDay(spans)
                .filter(piece -> piece.from() > now)
                .forEach(piece -> days.computeIfAbsent(periodOf(piece), any -> new TreeSet<>())
                        .add(dayOf(piece.from())));
        byDay(spans)
                .filter(piece -> piece.from() <= now && now < piece.to())
                .forEach(piece -> days.computeIfAbsent(running(periodOf(piece), days.keySet()), any -> new TreeSet<>())
                        .add(dayOf(now)));
        List<Plays> files = new ArrayList<>();
        days.forEach((period, left) -> {
            while (!left.isEmpty()) {
                files.add(takeLatest(period, left));
            }
        });
        return files;
    }

    /** What is running can share a file with any period that has begun and ends with it. */
    private Period running(Period own, Set<Period> others) {
        return others.contains(own)
                ? own
                : others.stream()
                        .filter(other -> other.to == own.to && other.from <= Math.floorMod(now, DAY))
                        .findFirst()
                        .orElse(own);
    }

    /** Goes back from the last of the days for as long as one mask fits, and takes out those that it passes. */
    private Plays takeLatest(Period period, NavigableSet<Integer> days) {
        int today = dayOf(now);
        boolean repeats = days.last() >= endDay;
        int last = repeats ? through : days.last();
        int first = last;
        int on = 0;
        int off = 0;
        int day = Math.min(last, endDay + WEEK - 1);
        for (; day >= today && ((days.contains(day) ? off : on) & Plays.bitOf(day)) == 0; day--) {
            if (days.remove(day)) {
                on |= Plays.bitOf(day);
                first = day;
            } else {
                off |= Plays.bitOf(day);
            }
        }
        boolean begun = first == today || (repeats && day < today);
        return new Plays(begun ? Plays.EVER_SINCE : first, last, on, period.from, period.to);
    }

    private static Period periodOf(Spans.Span piece) {
        long midnight = startOf(dayOf(piece.from()));
        return new Period((int) (piece.from() - midnight), (int) (piece.to() - midnight));
    }
}
