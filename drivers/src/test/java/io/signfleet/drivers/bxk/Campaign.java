package io.signfleet.drivers.bxk;

import io.signfleet.content.Program;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.Timetable.Booking;
import io.signfleet.drivers.Timetable.Slot;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A program, and at which minutes it shows. Tests make their timetables of these, as the service would. */
record Campaign(Program program, Predicate<LocalDateTime> on, LocalDate weeklyThrough) {
    static Campaign weekly(Program program, Predicate<LocalDateTime> on) {
        return new Campaign(program, on, LocalDate.MAX);
    }

    static Campaign weekly(String text, Predicate<LocalDateTime> on) {
        return weekly(Bench.text(text), on);
    }

    static Campaign once(Program program, String from, String to) {
        LocalDateTime start = LocalDateTime.parse(from);
        LocalDateTime end = LocalDateTime.parse(to);
        return new Campaign(program, time -> !time.isBefore(start) && time.isBefore(end), LocalDate.MIN);
    }

    static Predicate<LocalDateTime> hours(int from, int to) {
        return time -> time.getHour() >= from && time.getHour() < to;
    }

    static Timetable timetable(ZonedDateTime now, List<Campaign> campaigns) {
        Instant from = now.toLocalDate().atStartOfDay(now.getZone()).toInstant();
        Instant until = now.toLocalDate()
                .plusDays(Timetable.DAYS)
                .atStartOfDay(now.getZone())
                .toInstant();
        return new Timetable(
                from,
                until,
                campaigns.stream()
                        .map(one -> new Booking(one.program, one.slots(from, until, now.getZone()), one.weeklyThrough))
                        .filter(booking -> !booking.slots().isEmpty())
                        .toList());
    }

    static Lineup lineup(Timetable timetable, Instant now) {
        return Lineup.of(timetable.bookings().stream()
                        .filter(booking -> booking.slots().stream()
                                .anyMatch(slot -> !now.isBefore(slot.from()) && now.isBefore(slot.to())))
                        .map(Booking::program)
                        .toList())
                .with(timetable);
    }

    private List<Slot> slots(Instant from, Instant until, ZoneId zone) {
        List<Slot> slots = new ArrayList<>();
        Instant start = null;
        for (Instant at = from; !at.isAfter(until); at = at.plusSeconds(60)) {
            boolean shows = at.isBefore(until) && on.test(LocalDateTime.ofInstant(at, zone));
            if (shows && start == null) {
                start = at;
            } else if (!shows && start != null) {
                slots.add(new Slot(start, at));
                start = null;
            }
        }
        return slots;
    }
}
