package io.signfleet.service.schedule;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * When a campaign is on, in each screen's own time. Every part is optional. The dates pick the days on which a window
 * starts, and {@code endDate} is one of them.
 */
public record Schedule(
        @Schema(nullable = true) @Nullable LocalDate startDate,
        @Schema(nullable = true) @Nullable LocalDate endDate,
        @Size(max = 24) List<@Valid Window> windows,
        @Size(max = 1000) List<LocalDate> exceptDates) {

    public static final Schedule ALWAYS = new Schedule(null, null, List.of(), List.of());

    public Schedule {
        windows = requireNonNullElse(windows, List.of());
        exceptDates = requireNonNullElse(exceptDates, List.of());
    }

    /** Refuses what is wrong in itself, and calendars that do not exist. */
    public Uni<Void> check(Transaction tx) {
        if (startDate != null && endDate != null && endDate.isBefore(startDate)) {
            throw ProblemException.invalid("schedule.endDate", "is before the start date");
        }
        return Uni.createFrom().voidItem();
    }

    Stream<Long> namedCalendars() {
        return Stream.empty();
    }

    /** When it is on within {@code range}. The spans may touch and overlap. */
    List<Span> spans(ZoneId zone, Span range) {
        LocalDate first = LocalDate.ofInstant(range.from(), zone).minusDays(1);
        LocalDate last = LocalDate.ofInstant(range.to(), zone);
        List<Window> daily = windows.isEmpty() ? List.of(Window.WHOLE_DAY) : windows;
        return first.datesUntil(last.plusDays(1))
                .filter(this::picks)
                .flatMap(day -> daily.stream()
                        .map(window -> window.startingOn(day, zone).within(range)))
                .filter(span -> !span.isEmpty())
                .toList();
    }

    private boolean picks(LocalDate day) {
        return (startDate == null || !day.isBefore(startDate))
                && (endDate == null || !day.isAfter(endDate))
                && !exceptDates.contains(day);
    }
}
