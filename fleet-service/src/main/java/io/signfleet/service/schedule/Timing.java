package io.signfleet.service.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A schedule together with its calendars, which is all that decides when a campaign is on. */
public final class Timing {
    public static final Timing ALWAYS = new Calendars(List.of()).timingOf(Schedule.ALWAYS);

    private final PickedDays days;
    private final List<Window> windows;

    Timing(PickedDays days, List<Window> windows) {
        this.days = days;
        this.windows = windows.isEmpty()
                ? List.of(Window.WHOLE_DAY)
                : windows.stream().sorted(Comparator.comparing(Window::from)).toList();
    }

    /** Empty if it is on. Otherwise the reason, as the rest of a sentence about the campaign: "ended on 2027-01-31". */
    public Optional<String> whyOffAt(Instant instant, ZoneId zone) {
        var moment = new Span(instant, instant.plusNanos(1));
        List<LocalDate> wouldBeOn = daysThatReach(moment, zone)
                .filter(day -> spansOf(day, zone, moment).findAny().isPresent())
                .toList();
        if (wouldBeOn.stream().anyMatch(days::has)) {
            return Optional.empty();
        }
        LocalDate today = LocalDate.ofInstant(instant, zone);
        if (wouldBeOn.isEmpty()) {
            return Optional.of(days.has(today) ? "is outside its windows" : days.whyNot(today));
        }
        LocalDate day = wouldBeOn.get(wouldBeOn.size() - 1);
        return Optional.of(
                days.whyNot(day) + (day.isBefore(today) ? "; a window past midnight belongs to the day before" : ""));
    }

    /**
     * The last day up to which it is sure to go on as it does in the week that ends with {@code lastKnown}: {@link
     * LocalDate#MAX} for ever, and {@link LocalDate#MIN} if that is not even the day after.
     */
    public LocalDate weeklyThrough(LocalDate lastKnown) {
        // That week's first morning comes from the day before it, as the next week's comes from lastKnown.
        if (windows.stream().anyMatch(Window::passesMidnight)
                && days.has(lastKnown) != days.has(lastKnown.minusWeeks(1))) {
            return LocalDate.MIN;
        }
        LocalDate through = days.weeklyThrough(lastKnown);
        return through.isAfter(lastKnown) ? through : LocalDate.MIN;
    }

    int windowsADay() {
        return windows.size();
    }

    /** When it is on within {@code range}, in the order of their starts. The spans may touch and overlap. */
    Stream<Span> spans(ZoneId zone, Span range) {
        return daysThatReach(range, zone).filter(days::has).flatMap(day -> spansOf(day, zone, range));
    }

    private Stream<Span> spansOf(LocalDate day, ZoneId zone, Span range) {
        return windows.stream()
                .map(window -> window.startingOn(day, zone).within(range))
                .filter(span -> !span.isEmpty());
    }

    /** The day after is among them because a clock that is put back over midnight has been there already. */
    private static Stream<LocalDate> daysThatReach(Span range, ZoneId zone) {
        return LocalDate.ofInstant(range.from(), zone)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(range.to(), zone).plusDays(2));
    }
}
