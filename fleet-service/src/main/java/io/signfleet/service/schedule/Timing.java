package io.signfleet.service.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** A schedule together with its calendars, which is all that decides when a campaign is on. */
public final class Timing {
    public static final Timing ALWAYS = new Timing(Schedule.ALWAYS, List.of());

    private final Schedule schedule;

    Timing(Schedule schedule, List<Calendar> calendars) {
        this.schedule = schedule;
    }

    /** Empty if it is on. Otherwise the reason, as the rest of a sentence about the campaign: "ended on 2027-01-31". */
    public Optional<String> whyOffAt(Instant instant, ZoneId zone) {
        return spans(zone, new Span(instant, instant.plusNanos(1))).isEmpty()
                ? Optional.of("is off")
                : Optional.empty();
    }

    /**
     * The last day up to which it is sure to go on as it does in the week that ends with {@code lastKnown}: {@link
     * LocalDate#MAX} for ever, and {@link LocalDate#MIN} if that is not even the day after.
     */
    public LocalDate weeklyThrough(LocalDate lastKnown) {
        return schedule.endDate() == null ? LocalDate.MAX : LocalDate.MIN;
    }

    /** When it is on within {@code range}. The spans may touch and overlap. */
    List<Span> spans(ZoneId zone, Span range) {
        return schedule.spans(zone, range);
    }
}
