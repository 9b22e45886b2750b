package io.signfleet.drivers;

import io.signfleet.content.Program;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * What a sign is to show from the start of its day to the same weekday's end next week, for a card that can follow that
 * when it is cut off. Programs whose times overlap take turns.
 */
public record Timetable(Instant from, Instant until, List<Booking> bookings) {
    /** How many of the sign's own days it spans. */
    public static final int DAYS = 8;

    public Timetable {
        bookings = List.copyOf(bookings);
    }

    /**
     * When one program shows. A program has one booking.
     *
     * @param slots in order, and neither touching nor overlapping
     * @param weeklyThrough the last day up to which a card may go on repeating these slots each week once the timetable
     *     has run out: {@link LocalDate#MAX} for ever, and {@link LocalDate#MIN} not at all
     */
    public record Booking(Program program, List<Slot> slots, LocalDate weeklyThrough) {
        public Booking {
            slots = List.copyOf(slots);
        }
    }

    /** The time from {@code from} up to, and not including, {@code to}. */
    public record Slot(Instant from, Instant to) {}
}
