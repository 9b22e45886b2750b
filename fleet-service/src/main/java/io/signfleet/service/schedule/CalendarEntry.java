package io.signfleet.service.schedule;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The days from {@code date} to {@code endDate}, which is one of them. With a rule, that many days begin on each day
 * that the rule picks, and {@code exceptDates} are beginnings to leave out.
 */
public record CalendarEntry(
        @NotNull LocalDate date,

        @Size(max = Api.MAX_NAME) @Schema(nullable = true) @Nullable
        String name,

        @Schema(nullable = true) @Nullable LocalDate endDate,

        @Schema(nullable = true, examples = "FREQ=YEARLY") @Nullable
        String rrule,

        List<LocalDate> exceptDates) {

    private static final int MAX_REPEATED_DAYS = 366;

    public CalendarEntry {
        name = name == null || name.isBlank() ? null : name.strip();
        rrule = rrule == null || rrule.isBlank() ? null : rrule.strip();
        exceptDates = requireNonNullElse(exceptDates, List.of());
    }

    /** Refuses what is wrong, in fields whose names begin with {@code prefix}. */
    public void check(String prefix) {
        if (!Days.isSupported(date) || !Days.isSupported(lastDay())) {
            throw ProblemException.invalid(
                    prefix + (Days.isSupported(date) ? "endDate" : "date"), "must be in the years 1 to 9999");
        }
        if (lastDay().isBefore(date)) {
            throw ProblemException.invalid(prefix + "endDate", "is before the date");
        }
        if (exceptDates.size() > Schedule.MAX_EXCEPT_DATES) {
            throw ProblemException.invalid(
                    prefix + "exceptDates", "has more than " + Schedule.MAX_EXCEPT_DATES + " days");
        }
        String rule = rrule;
        if (rule != null) {
            Recurrence recurrence = ProblemException.parse(prefix + "rrule", () -> Recurrence.of(rule, date));
            if (extraDays() >= MAX_REPEATED_DAYS
                    || picked(recurrence, date, lastDay().minusDays(1)).count() > 1) {
                throw ProblemException.invalid(
                        prefix + "endDate",
                        "ends the first occurrence, which must not outlast the next one's first day, or "
                                + MAX_REPEATED_DAYS + " days; to end the repeating, put UNTIL in the rule");
            }
        }
    }

    public boolean includes(LocalDate day) {
        return in(day.getYear()).has(day);
    }

    Days in(int year) {
        var days = new Days(year);
        if (rrule == null) {
            return days.add(date, lastDay()).remove(exceptDates);
        }
        Recurrence recurrence = Recurrence.of(rrule, date);
        long extraDays = extraDays();
        for (int begun = extraDays == 0 ? year : year - 1; begun <= year; begun++) {
            recurrence.in(begun).remove(exceptDates).stream().forEach(day -> days.add(day, day.plusDays(extraDays)));
        }
        return days;
    }

    /** Whether each week from this day on is sure to be like the one before. */
    boolean isWeeklyFrom(LocalDate day) {
        if (rrule == null) {
            return lastDay().isBefore(day);
        }
        LocalDate begun = day.minusDays(extraDays());
        return Recurrence.of(rrule, date).isWeekly(begun, LocalDate.MAX)
                && exceptDates.stream().allMatch(begun::isAfter);
    }

    private LocalDate lastDay() {
        return requireNonNullElse(endDate, date);
    }

    private long extraDays() {
        return ChronoUnit.DAYS.between(date, lastDay());
    }

    private static Stream<LocalDate> picked(Recurrence recurrence, LocalDate first, LocalDate last) {
        return IntStream.rangeClosed(first.getYear(), last.getYear())
                .boxed()
                .flatMap(year -> recurrence.in(year).keep(first, last).stream());
    }
}
