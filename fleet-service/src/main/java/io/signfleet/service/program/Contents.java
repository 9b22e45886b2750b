package io.signfleet.service.program;

import io.signfleet.content.Program;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.upload.Uploads;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs that take turns on screens, as they were when they were planned, with their pictures. */
public final class Contents {
    private record Row(String digest, List<List<ZoneInput>> programs) {}

    private final Map<String, Row> rows;
    private final Map<String, byte[]> files;
    private final Map<String, List<Program>> built = new ConcurrentHashMap<>();

    private Contents(List<Row> rows, Map<String, byte[]> files) {
        this.rows = rows.stream().collect(Collectors.toMap(Row::digest, row -> row));
        this.files = files;
    }

    public static Uni<Contents> load(Transaction tx, Set<String> digests) {
        if (digests.isEmpty()) {
            return Uni.createFrom().item(new Contents(List.of(), Map.of()));
        }
        Object array = digests.toArray(String[]::new);
        return tx.rows(Row.class, "select digest, programs from content where digest = any(?1)", array)
                .chain(rows -> Uploads.byId(tx, ZoneInput.filesIn(rows.stream().flatMap(Contents::zonesOf)))
                        .map(files -> new Contents(rows, files)));
    }

    /** Whether its programs are too slow to build and lay out on an event loop. */
    public boolean hasPictures(String digest) {
        return !ZoneInput.filesIn(zonesOf(row(digest))).isEmpty();
    }

    public List<Program> programs(String digest) {
        return built.computeIfAbsent(
                digest,
                key -> row(key).programs.stream()
                        .map(zones -> ZoneInput.toProgram(zones, files))
                        .toList());
    }

    private Row row(String digest) {
        return Optional.ofNullable(rows.get(digest)).orElseThrow(() -> ProblemException.notFound("preview", digest));
    }

    private static Stream<ZoneInput> zonesOf(Row row) {
        return row.programs.stream().flatMap(List::stream);
    }
}
