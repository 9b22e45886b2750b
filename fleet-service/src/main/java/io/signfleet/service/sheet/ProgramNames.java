package io.signfleet.service.sheet;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.targeting.References;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The programs that a list can name as a screen's fallback. Two may have one name. */
final class ProgramNames {
    record Named(long id, String name) {}

    private final Map<Long, String> byId;
    private final Map<String, List<Named>> byLowerCase;

    ProgramNames(List<Named> all) {
        byId = all.stream().collect(Collectors.toMap(Named::id, Named::name));
        byLowerCase = all.stream().collect(Collectors.groupingBy(program -> program.name.toLowerCase(Locale.ROOT)));
    }

    static Uni<ProgramNames> load(Transaction tx) {
        return tx.rows(Named.class, "select id, name from program").map(ProgramNames::new);
    }

    @Nullable
    String nameOf(@Nullable Long id) {
        return id == null ? null : byId.get(id);
    }

    /** Among programs of this name, a screen keeps the one that it has. */
    long idOf(String name, @Nullable Long kept) {
        List<Named> alike = byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        List<Named> exact =
                alike.stream().filter(program -> program.name.equals(name)).toList();
        List<Long> ids =
                (exact.isEmpty() ? alike : exact).stream().map(Named::id).toList();
        if (kept != null && ids.contains(kept)) {
            return kept;
        } else if (ids.isEmpty()) {
            throw new IllegalArgumentException(
                    "no program is called \"%s\"; make it first, or empty this cell".formatted(name));
        } else if (ids.size() > 1) {
            throw new IllegalArgumentException(
                    "%d programs are called \"%s\"; rename the one that you mean".formatted(ids.size(), name));
        }
        return ids.get(0);
    }

    long checked(long id) {
        if (!byId.containsKey(id)) {
            throw new IllegalArgumentException("there is no " + Names.of(References.Kind.PROGRAM) + " " + id);
        }
        return id;
    }
}
