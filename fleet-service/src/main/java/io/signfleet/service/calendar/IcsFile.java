package io.signfleet.service.calendar;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.schedule.CalendarEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What an iCalendar file holds. Whatever in it gives no days has a note that says why. */
record IcsFile(Optional<String> name, List<CalendarEntry> entries, List<String> notes) {
    static IcsFile read(byte[] bytes, Optional<String> charset) {
        List<IcsBlock> calendars = IcsBlock.calendarsOf(IcsLines.of(bytes, charset));
        if (calendars.stream().flatMap(calendar -> calendar.blocks().stream()).noneMatch(IcsFile::isEvent)) {
            throw ProblemException.invalid("body", "has no events; send the bytes of an .ics file with a VEVENT");
        }
        Optional<String> name = calendars.stream()
                .flatMap(calendar -> calendar.first("X-WR-CALNAME").or(() -> calendar.first("NAME")).stream())
                .map(line -> IcsLine.cut(line.text(), Api.MAX_NAME))
                .filter(text -> !text.isEmpty())
                .findFirst();
        var file = new IcsFile(name, new ArrayList<>(), new ArrayList<>());
        calendars.forEach(file::addCalendar);
        return file;
    }

    private void addCalendar(IcsBlock calendar) {
        calendar.first("VERSION").filter(line -> line.is("1.0")).ifPresent(line -> {
            throw line.fault("1.0 is the older vCalendar; export the file as iCalendar");
        });
        calendar.first("DTSTART").ifPresent(line -> {
            throw line.fault("stands outside any event");
        });
        boolean isCancelled = calendar.has("METHOD", "CANCEL");
        Map<String, List<IcsBlock>> byUid = new LinkedHashMap<>();
        for (IcsBlock block : calendar.blocks()) {
            if (isEvent(block) && isCancelled) {
                note(block, "is left out, as it is cancelled");
            } else if (isEvent(block)) {
                String uid = valueOf(block, "UID");
                byUid.computeIfAbsent(uid.isEmpty() ? "\n" + block.begin().number() : uid, key -> new ArrayList<>())
                        .add(block);
            } else if (!block.kind().equals("VTIMEZONE")) {
                note(block, "is left out, as a " + IcsLine.quote(block.kind()) + " is not an event");
            }
        }
        var zones = new IcsZones(calendar);
        byUid.values().forEach(events -> addSeries(latestOf(events), zones));
    }

    /** An event, and those that change single occurrences of it. Some publishers give many events one UID. */
    private void addSeries(List<IcsBlock> events, IcsZones zones) {
        List<IcsLine> replaced = events.stream()
                .flatMap(event -> event.only("RECURRENCE-ID").stream())
                .toList();
        List<IcsBlock> series = events.stream().filter(IcsFile::isSeries).toList();
        for (IcsLine line : replaced) {
            if (line.parameter("RANGE").isPresent()) {
                throw line.fault("with RANGE is not supported; split the series in two");
            }
            if (series.size() > 1) {
                throw line.fault("may mean any of " + series.size() + " events; give each a UID of its own");
            }
        }
        boolean allCancelled = series.size() == 1 && series.get(0).has("STATUS", "CANCELLED");
        for (IcsBlock event : events) {
            if (allCancelled || event.has("STATUS", "CANCELLED")) {
                note(event, "is left out, as it is cancelled");
            } else {
                addEvent(event, new IcsEvent(event, zones).entries(isSeries(event) ? replaced : List.of()));
            }
        }
    }

    private void addEvent(IcsBlock event, List<CalendarEntry> found) {
        entries.addAll(found);
        CalendarInput.checkSize("body", entries);
        if (found.isEmpty()) {
            note(event, "is left out, as its days are excepted or moved");
        } else if (summaryOf(event).length() > Api.MAX_NAME) {
            note(event, "has its name cut to " + Api.MAX_NAME + " characters");
        }
    }

    private List<IcsBlock> latestOf(List<IcsBlock> events) {
        Map<String, Long> latest = events.stream()
                .collect(Collectors.toMap(event -> valueOf(event, "RECURRENCE-ID"), IcsFile::sequenceOf, Math::max));
        List<IcsBlock> kept = new ArrayList<>();
        for (IcsBlock event : events) {
            if (sequenceOf(event) < latest.getOrDefault(valueOf(event, "RECURRENCE-ID"), 0L)) {
                note(event, "is left out, as the file has a later SEQUENCE of it");
            } else {
                kept.add(event);
            }
        }
        return kept;
    }

    private void note(IcsBlock block, String what) {
        notes.add("line " + block.begin().number() + ": " + IcsLine.quote(summaryOf(block)) + " " + what);
    }

    private static boolean isEvent(IcsBlock block) {
        return block.kind().equals("VEVENT");
    }

    private static boolean isSeries(IcsBlock event) {
        return event.first("RECURRENCE-ID").isEmpty();
    }

    private static long sequenceOf(IcsBlock event) {
        String sequence = valueOf(event, "SEQUENCE");
        return sequence.matches("[0-9]{1,18}") ? Long.parseLong(sequence) : 0;
    }

    private static String summaryOf(IcsBlock block) {
        return valueOf(block, "SUMMARY");
    }

    private static String valueOf(IcsBlock block, String property) {
        return block.first(property).map(IcsLine::text).orElse("");
    }
}
