package io.signfleet.service.program;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Program;
import io.signfleet.drivers.Timetable;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.upload.Uploads;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs that take turns on screens and their timetables, as they were when planned, with their pictures. */
public final class Contents {
    private record Row(String digest, List<List<ZoneInput>> programs) {}

    private record WeekRow(String digest, Instant from, Instant until, List<BookingRow> bookings) {}

    private record BookingRow(List<ZoneInput> zones, List<Timetable.Slot> slots, LocalDate weeklyThrough) {}

    private final Map<String, Row> rows;
    private final Map<String, WeekRow> weeks;
    private final Map<String, byte[]> files = new HashMap<>();
    private final Map<List<ZoneInput>, Program> built = new ConcurrentHashMap<>();
    private final Map<String, Timetable> timetables = new ConcurrentHashMap<>();

    private Contents(List<Row> rows, List<WeekRow> weeks) {
        this.rows = rows.stream().collect(Collectors.toMap(Row::digest, row -> row));
        this.weeks = weeks.stream().collect(Collectors.toMap(WeekRow::digest, week -> week));
    }

    public static Uni<Contents> load(Transaction tx, Set<String> contents, Set<String> timetables) {
        return byDigest(tx, Row.class, "select digest, programs from content", contents)
                .chain(rows -> byDigest(tx, WeekRow.class, """
                                select digest, week -> 'from' as "from", week -> 'until' as until, week -> 'bookings' as bookings
                                from timetable""", timetables).map(weeks -> new Contents(rows, weeks)))
                .call(loaded -> {
                    Stream<String> digests =
                            Stream.concat(loaded.rows.keySet().stream(), loaded.weeks.keySet().stream());
                    return Uploads.byId(
                                    tx,
                                    ZoneInput.filesIn(
                                            digests.flatMap(loaded::zonesOf).flatMap(List::stream)))
                            .invoke(loaded.files::putAll);
                });
    }

    /** Whether the programs of this content or timetable are too slow to build and lay out on an event loop. */
    public boolean hasPictures(String digest) {
        return !ZoneInput.filesIn(zonesOf(digest).flatMap(List::stream)).isEmpty();
    }

    /** Of content, or of a timetable. */
    public List<Program> programs(String digest) {
        return zonesOf(digest).map(this::build).toList();
    }

    public Timetable timetable(String digest) {
        return timetables.computeIfAbsent(digest, key -> {
            WeekRow week = requireNonNull(weeks.get(key));
            return new Timetable(
                    week.from,
                    week.until,
                    week.bookings.stream()
                            .map(row -> new Timetable.Booking(build(row.zones), row.slots, row.weeklyThrough))
                            .toList());
        });
    }

    private Program build(List<ZoneInput> zones) {
        return built.computeIfAbsent(zones, key -> ZoneInput.toProgram(key, files));
    }

    private Stream<List<ZoneInput>> zonesOf(String digest) {
        return Optional.ofNullable(rows.get(digest))
                .map(row -> row.programs.stream())
                .or(() -> Optional.ofNullable(weeks.get(digest))
                        .map(week -> week.bookings.stream().map(BookingRow::zones)))
                .orElseThrow(() -> ProblemException.notFound("preview", digest));
    }

    private static <T> Uni<List<T>> byDigest(Transaction tx, Class<T> row, String select, Set<String> digests) {
        return digests.isEmpty()
                ? Uni.createFrom().item(List.of())
                : tx.rows(row, select + " where digest = any(?1)", (Object) digests.toArray(String[]::new));
    }
}
