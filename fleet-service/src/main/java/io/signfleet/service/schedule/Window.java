package io.signfleet.service.schedule;

import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A part of the day. One that does not end after it starts runs into the next day, so 00:00 to 00:00 is a whole day. */
public record Window(
        @NotNull @Schema(implementation = String.class, examples = "22:00")
        LocalTime from,

        @NotNull @Schema(implementation = String.class, examples = "02:00")
        LocalTime to) {

    static final Window WHOLE_DAY = new Window(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    boolean passesMidnight() {
        return !to.isAfter(from) && to.isAfter(LocalTime.MIDNIGHT);
    }

    Span startingOn(LocalDate day, ZoneId zone) {
        LocalDate lastDay = to.isAfter(from) ? day : day.plusDays(1);
        return new Span(firstReached(day.atTime(from), zone), firstReached(lastDay.atTime(to), zone));
    }

    /** When the wall clock first shows this time or a later one: a skipped time falls on the jump, a doubled one on its first turn. */
    private static Instant firstReached(LocalDateTime time, ZoneId zone) {
        var transition = zone.getRules().getTransition(time);
        return transition != null && transition.isGap()
                ? transition.getInstant()
                : time.atZone(zone).toInstant();
    }
}
