package io.signfleet.service.calendar;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.schedule.CalendarEntry;
import io.signfleet.service.schedule.Rule;
import io.signfleet.service.schedule.RulePart;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one event into the days that it touches, on its own zone's clock. */
final class IcsEvent {
    private final IcsBlock event;
    private final IcsZones zones;
    private final String name;
    private final Optional<IcsLine> rule;
    private final boolean isAllDay;
    private final Optional<String> zone;
    private final LocalDateTime start;

    IcsEvent(IcsBlock event, IcsZones zones) {
        this.event = event;
        this.zones = zones;
        name = IcsLine.cut(event.first("SUMMARY").map(IcsLine::text).orElse(""), Api.MAX_NAME);
        // A changed occurrence may carry a copy of its series' rule.
        rule = event.only("RRULE")
                .filter(line ->
                        !line.value().isEmpty() && event.first("RECURRENCE-ID").isEmpty());
        IcsTime begins = IcsTime.of(event.only("DTSTART")
                .orElseThrow(() -> IcsLine.fault(event.begin().number(), "this event has no DTSTART")));
        isAllDay = begins.isDate() || event.has("X-MICROSOFT-CDO-ALLDAYEVENT", "TRUE");
        // Google writes single events in UTC, and the zone that they are meant in at the top of the file.
        zone = begins.zone().equals(IcsTime.UTC) && rule.isEmpty()
                ? zones.home().or(begins::zone)
                : begins.zone();
        start = local(begins);
    }

    /** @param replaced the RECURRENCE-ID lines of the events that move or cancel some of its occurrences */
    List<CalendarEntry> entries(List<IcsLine> replaced) {
        event.first("EXRULE").ifPresent(line -> {
            throw line.fault("is not supported; list those days in EXDATE");
        });
        Set<LocalDate> except = new TreeSet<>();
        Stream.concat(items("EXDATE"), replaced.stream())
                .forEach(line -> except.add(local(IcsTime.of(line)).toLocalDate()));
        LocalDateTime end = end();
        List<CalendarEntry> entries = new ArrayList<>();
        if (rule.isPresent()) {
            entries.addAll(series(rule.get(), end, List.copyOf(except)));
        } else {
            entries.add(entry(start, end, null, List.of()));
        }
        items("RDATE").forEach(line -> entries.add(extra(line, end)));
        entries.removeIf(entry -> entry.rrule() == null && except.contains(entry.date()));
        return entries;
    }

    private LocalDateTime end() {
        Optional<IcsLine> given = event.only("DTEND");
        LocalDateTime end = given.map(line -> local(IcsTime.of(line)))
                .or(() -> event.only("DURATION").map(line -> IcsTime.after(start, line)))
                .orElse(start);
        if (end.isBefore(start)) {
            throw given.orElseThrow().fault("is before DTSTART");
        }
        return end;
    }

    /** In a file, DTSTART is the first occurrence even if the rule does not pick it. */
    private List<CalendarEntry> series(IcsLine line, LocalDateTime end, List<LocalDate> except) {
        Rule parsed = parse(line);
        Rule repeat = parsed.get(RulePart.UNTIL)
                .map(until -> parsed.with(RulePart.UNTIL, lastStart(IcsTime.of(line.withValue(until)))))
                .orElse(parsed);
        if (entry(start, start, repeat, List.of()).includes(start.toLocalDate())) {
            return List.of(entry(start, end, repeat, except));
        }
        CalendarEntry first = entry(start, end, null, List.of());
        int count = repeat.get(RulePart.COUNT).map(Integer::parseInt).orElse(0);
        Rule rest = count > 1 ? repeat.with(RulePart.COUNT, String.valueOf(count - 1)) : repeat;
        return count == 1 ? List.of(first) : List.of(first, entry(start, end, rest, except));
    }

    private static Rule parse(IcsLine line) {
        try {
            return Rule.parse(line.value());
        } catch (IllegalArgumentException e) {
            throw line.fault("cannot be used: " + e.getMessage());
        }
    }

    private String lastStart(IcsTime until) {
        LocalDateTime last = local(until);
        boolean isTooEarly = !until.isDate() && last.toLocalTime().isBefore(start.toLocalTime());
        LocalDate day = last.toLocalDate().minusDays(isTooEarly ? 1 : 0);
        return day.getYear() > 9999 ? "99991231" : day.toString().replace("-", "");
    }

    /** An RDATE is a start, or a start with its own end or length after a slash. */
    private CalendarEntry extra(IcsLine line, LocalDateTime firstEnd) {
        String[] period = line.value().split("/", 2);
        IcsTime time = IcsTime.of(line.withValue(period[0]));
        LocalDateTime from = time.isDate() ? time.local().with(start.toLocalTime()) : local(time);
        if (period.length == 1) {
            return entry(from, from.plus(Duration.between(start, firstEnd)), null, List.of());
        }
        IcsLine rest = line.withValue(period[1]);
        LocalDateTime to = rest.value().matches("[0-9].*") ? local(IcsTime.of(rest)) : IcsTime.after(from, rest);
        if (to.isBefore(from)) {
            throw line.fault("ends before it starts");
        }
        return entry(from, to, null, List.of());
    }

    /** The end is not part of it. */
    private CalendarEntry entry(LocalDateTime from, LocalDateTime to, @Nullable Rule repeat, List<LocalDate> except) {
        LocalDate last = to.minusSeconds(1).toLocalDate();
        var entry = new CalendarEntry(
                from.toLocalDate(),
                name,
                last.isAfter(from.toLocalDate()) ? last : null,
                repeat == null ? null : repeat.toString(),
                except);
        try {
            entry.check("");
        } catch (ProblemException e) {
            throw IcsLine.fault(event.begin().number(), "event " + IcsLine.quote(name) + ": " + e.getMessage());
        }
        return entry;
    }

    private Stream<IcsLine> items(String property) {
        return event.all(property).stream().flatMap(line -> line.items().stream());
    }

    private LocalDateTime local(IcsTime time) {
        return isAllDay ? zones.ofAllDay(time) : zones.in(zone, time);
    }
}
