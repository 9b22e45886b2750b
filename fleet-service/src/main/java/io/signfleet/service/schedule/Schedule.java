package io.signfleet.service.schedule;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.References;
import io.signfleet.service.targeting.References.Kind;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * When a campaign is on, in each screen's own time. Every part is optional. The dates, the rule and the calendars pick
 * the days on which a window starts, and must all agree on a day. {@code endDate} is included.
 */
public record Schedule(
        @Schema(nullable = true) @Nullable LocalDate startDate,
        @Schema(nullable = true) @Nullable LocalDate endDate,

        @Schema(nullable = true, examples = "FREQ=WEEKLY;BYDAY=FR") @Nullable
        String rrule,

        @Size(max = MAX_WINDOWS) List<@Valid Window> windows,
        @Size(max = MAX_EXCEPT_DATES) List<LocalDate> exceptDates,
        @Size(max = MAX_CALENDARS) List<Long> calendarIds,
        @Size(max = MAX_CALENDARS) List<Long> exceptCalendarIds) {

    static final int MAX_WINDOWS = 720;
    static final int MAX_EXCEPT_DATES = 1000;
    static final int MAX_CALENDARS = 20;

    public static final Schedule ALWAYS = new Schedule(null, null, null, List.of(), List.of(), List.of(), List.of());

    public Schedule {
        rrule = rrule == null || rrule.isBlank() ? null : rrule.strip();
        windows = requireNonNullElse(windows, List.of());
        exceptDates = requireNonNullElse(exceptDates, List.of());
        calendarIds = Api.ids(calendarIds);
        exceptCalendarIds = Api.ids(exceptCalendarIds);
    }

    /** Refuses what is wrong in itself, and calendars that do not exist. */
    public Uni<Void> check(Transaction tx) {
        if (startDate != null && endDate != null && endDate.isBefore(startDate)) {
            throw ProblemException.invalid("schedule.endDate", "is before the start date");
        }
        String rule = rrule;
        if (rule != null) {
            ProblemException.parse("schedule.rrule", () -> Recurrence.of(rule, startDate));
        }
        if (!Collections.disjoint(calendarIds, exceptCalendarIds)) {
            throw ProblemException.invalid("schedule.exceptCalendarIds", "names a calendar that is in calendarIds too");
        }
        return References.check(tx, "schedule.calendarIds", Kind.CALENDAR, calendarIds)
                .chain(() -> References.check(tx, "schedule.exceptCalendarIds", Kind.CALENDAR, exceptCalendarIds));
    }

    Stream<Long> namedCalendars() {
        return Stream.concat(calendarIds.stream(), exceptCalendarIds.stream());
    }
}
