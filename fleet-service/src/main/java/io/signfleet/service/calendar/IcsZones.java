package io.signfleet.service.calendar;

import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.VTimeZone;
import java.io.StringReader;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One file's time zones. A zone is looked up only when a time must be moved into or out of it. */
final class IcsZones {
    /** Outlook describes a zone of its own naming in two blocks; a zone with a long history has a known name. */
    private static final int MAX_OBSERVANCES = 4;

    private static final int MAX_ZONES = 50;
    private static final Set<String> OBSERVANCE_LINES = Set.of("DTSTART", "TZOFFSETFROM", "TZOFFSETTO", "RRULE");

    private final Optional<String> home;
    private final Map<String, IcsBlock> described = new HashMap<>();
    private final Map<String, TimeZone> found = new HashMap<>();

    IcsZones(IcsBlock calendar) {
        home = calendar.first("X-WR-TIMEZONE").map(IcsLine::text).filter(name -> !name.isEmpty());
        calendar.blocks().forEach(block -> block.first("TZID").ifPresent(id -> described.put(id.text(), block)));
    }

    /** The zone that the whole calendar is meant in, if it says. */
    Optional<String> home() {
        return home;
    }

    LocalDateTime in(Optional<String> zone, IcsTime time) {
        if (zone.isEmpty() || time.zone().isEmpty() || zone.equals(time.zone())) {
            return time.local();
        }
        LocalDateTime utc = time.local().minusSeconds(offset(time.zone().get(), time.local(), true, time.line()));
        return utc.plusSeconds(offset(zone.get(), utc, false, time.line()));
    }

    /** An all-day event's time in UTC stands for some zone's midnight, or for the second before that. */
    LocalDateTime ofAllDay(IcsTime time) {
        if (!time.zone().equals(IcsTime.UTC)) {
            return time.local();
        }
        int early = time.local().getSecond() == 59 ? 1 : 0;
        LocalDateTime atHome = in(home, time);
        if (atHome.plusSeconds(early).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return atHome;
        }
        return time.local()
                .plusHours(12)
                .minusMinutes(1)
                .truncatedTo(ChronoUnit.DAYS)
                .minusSeconds(early);
    }

    private int offset(String zone, LocalDateTime time, boolean isLocal, IcsLine line) {
        TimeZone rules = found.computeIfAbsent(
                zone,
                name -> known(name)
                        .or(() -> Optional.ofNullable(described.get(name)).flatMap(IcsZones::read))
                        .orElseThrow(
                                () -> line.fault(
                                        "needs the time zone " + IcsLine.quote(name)
                                                + ", which is unknown and has no readable VTIMEZONE; use a name such as Europe/Berlin")));
        if (found.size() > MAX_ZONES) {
            throw line.fault("takes the file past " + MAX_ZONES + " time zones");
        }
        int[] standardAndSummerMillis = new int[2];
        rules.getOffset(time.toInstant(ZoneOffset.UTC).toEpochMilli(), isLocal, standardAndSummerMillis);
        return (standardAndSummerMillis[0] + standardAndSummerMillis[1]) / 1000;
    }

    /** By its name in Windows or in the tz database, which some programs put after a path of their own. */
    private static Optional<TimeZone> known(String name) {
        String id = Optional.ofNullable(TimeZone.getIDForWindowsID(name, null))
                .orElse(name.replaceFirst("^/[^/]*/([^/]*[0-9][^/]*/|Tzfile/)?", ""));
        return Optional.of(TimeZone.getFrozenTimeZone(id))
                .filter(zone -> !zone.getID().equals(TimeZone.UNKNOWN_ZONE_ID));
    }

    private static Optional<TimeZone> read(IcsBlock zone) {
        List<IcsBlock> observances = zone.blocks();
        if (observances.size() > MAX_OBSERVANCES) {
            return Optional.empty();
        }
        String text = observances.stream()
                .map(block -> block.lines().stream()
                        .filter(line -> OBSERVANCE_LINES.contains(line.name()))
                        .limit(OBSERVANCE_LINES.size())
                        .map(line -> line.name() + ":" + line.value() + "\r\n")
                        .collect(Collectors.joining(
                                "", "BEGIN:" + block.kind() + "\r\n", "END:" + block.kind() + "\r\n")))
                .collect(Collectors.joining("", "BEGIN:VTIMEZONE\r\nTZID:Described\r\n", "END:VTIMEZONE\r\n"));
        try {
            Optional<TimeZone> rules = Optional.ofNullable(VTimeZone.create(new StringReader(text)));
            // Some faults show only at first use.
            rules.ifPresent(made -> made.getRawOffset());
            return rules;
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
