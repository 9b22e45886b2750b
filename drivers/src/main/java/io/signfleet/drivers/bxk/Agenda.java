package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.Timetable.Booking;
import io.signfleet.drivers.Timetable.Slot;
import io.signfleet.protocol.bxk.CardType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A lineup at one moment, laid out for one model and panel. Without a timetable its programs are booked for ever.
 *
 * @param acts those that show now, in their order, and then the others by their next start
 * @param asBooked whether the timetable has just those programs now that are to show
 */
record Agenda(ZonedDateTime now, Instant until, List<Act> acts, WallClock wall, boolean asBooked) {
    /** How far a lineup may be off a boundary of its timetable, by queueing or by another server's clock. */
    static final int SLACK_SECONDS = 2;

    /**
     * A program that is yet to show.
     *
     * @param composition empty if the card cannot show it
     * @param slots in seconds since 1970
     * @param through the last day on which they repeat
     */
    record Act(Optional<Composition> composition, Spans slots, int through) {}

    /** @throws CardException if the card cannot show one of the programs that are to show now */
    static Agenda of(Lineup lineup, CardType type, Panel panel, ZonedDateTime clock) {
        Timetable timetable = timetableOf(lineup, clock.toInstant()).orElseGet(() -> forEver(lineup.programs(), clock));
        long until = timetable.until().getEpochSecond();
        Map<Program, Spans> slots = new LinkedHashMap<>();
        Map<Program, Integer> through = new HashMap<>();
        lineup.programs().forEach(program -> slots.put(program, Spans.NONE));
        for (Booking booking : timetable.bookings()) {
            slots.merge(booking.program(), spansOf(booking).within(Long.MIN_VALUE, until), Spans::plus);
            long day = booking.weeklyThrough().toEpochDay();
            through.merge(booking.program(), (int) Math.max(0, Math.min(day, Plays.FOR_EVER)), Math::min);
        }
        Set<Program> showing = Set.copyOf(lineup.programs());
        long asked = clock.toEpochSecond();
        OptionalLong agreed = LongStream.concat(
                        LongStream.rangeClosed(asked, Math.min(asked + SLACK_SECONDS, until - 1)),
                        LongStream.range(asked - SLACK_SECONDS, asked))
                .filter(second -> slots.keySet().stream()
                        .allMatch(program ->
                                slots.getOrDefault(program, Spans.NONE).includes(second) == showing.contains(program)))
                .findFirst();
        long second = Math.max(asked, agreed.orElse(asked));
        if (agreed.isEmpty()) {
            Spans present = Spans.of(second, Math.min(until, edgeAfter(slots.values().stream(), second)));
            slots.replaceAll((program, own) -> showing.contains(program) ? own.plus(present) : own.minus(present));
        }
        ZonedDateTime now = clock.plusSeconds(second - asked);
        List<Act> acts = slots.entrySet().stream()
                .filter(entry -> entry.getValue().nextFrom(second) < until)
                .sorted(Comparator.comparingLong(entry -> entry.getValue().nextFrom(second)))
                .map(entry -> new Act(
                        compose(entry.getKey(), showing.contains(entry.getKey()), type, panel, now),
                        entry.getValue(),
                        through.getOrDefault(entry.getKey(), 0)))
                .toList();
        var wall = new WallClock(now, timetable.from(), timetable.until());
        return new Agenda(now, timetable.until(), acts, wall, agreed.isPresent());
    }

    /** One that has run out, or not begun, says nothing of now. */
    static Optional<Timetable> timetableOf(Lineup lineup, Instant now) {
        return lineup.timetable()
                .filter(ahead -> !now.plusSeconds(SLACK_SECONDS).isBefore(ahead.from())
                        && now.getEpochSecond() < ahead.until().getEpochSecond());
    }

    /** All that the card can show. */
    List<Composition> programs() {
        return acts.stream().flatMap(act -> act.composition.stream()).toList();
    }

    List<Composition> showing() {
        return acts.stream()
                .filter(act -> act.slots.includes(now.toEpochSecond()))
                .flatMap(act -> act.composition.stream())
                .toList();
    }

    /** When other programs are to show than now, or {@link Instant#MAX}. */
    Instant nextChange() {
        long edge = edgeAfter(acts.stream().map(Act::slots), now.toEpochSecond());
        if (edge < until.getEpochSecond()) {
            return Instant.ofEpochSecond(edge);
        }
        return acts.stream().allMatch(act -> act.through == Plays.FOR_EVER) ? Instant.MAX : until;
    }

    /** Now, on the card's clock. */
    long wallNow() {
        return Plays.secondOf(now);
    }

    /** The first day after the timetable. */
    int endDay() {
        return Plays.dayOf(Plays.secondOf(until.minusSeconds(1).atZone(now.getZone()))) + 1;
    }

    private static Timetable forEver(List<Program> programs, ZonedDateTime now) {
        ZonedDateTime today = now.toLocalDate().atStartOfDay(now.getZone());
        Instant until = now.toLocalDate()
                .plusDays(Timetable.DAYS)
                .atStartOfDay(now.getZone())
                .toInstant();
        var all = new Slot(today.toInstant(), until);
        return new Timetable(
                all.from(),
                all.to(),
                programs.stream()
                        .map(program -> new Booking(program, List.of(all), LocalDate.MAX))
                        .toList());
    }

    private static Spans spansOf(Booking booking) {
        return Spans.of(booking.slots().stream()
                .map(slot ->
                        new Spans.Span(slot.from().getEpochSecond(), slot.to().getEpochSecond())));
    }

    private static long edgeAfter(Stream<Spans> all, long second) {
        return all.mapToLong(slots -> slots.edgeAfter(second)).min().orElse(Long.MAX_VALUE);
    }

    private static Optional<Composition> compose(
            Program program, boolean needed, CardType type, Panel panel, ZonedDateTime now) {
        try {
            return Optional.of(Composition.of(program, type, panel, now));
        } catch (ContentException e) {
            if (needed) {
                throw CardException.cannotShow(e);
            }
            return Optional.empty();
        }
    }
}
