package io.signfleet.service.program;

import io.signfleet.content.Program;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the content table: the programs that take turns on a screen, as they were when they were planned. */
public final class Contents {
    private record Row(String digest, List<List<ZoneInput>> programs) {
        List<Program> toPrograms() {
            return programs.stream().map(ZoneInput::toProgram).toList();
        }
    }

    private Contents() {}

    public static Uni<Map<String, List<Program>>> byDigest(Transaction tx, Set<String> digests) {
        if (digests.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        Object array = digests.toArray(String[]::new);
        return tx.rows(Row.class, "select digest, programs from content where digest = any(?1)", array)
                .map(rows -> rows.stream().collect(Collectors.toMap(Row::digest, Row::toPrograms)));
    }
}
