package io.signfleet.service.screen;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.program.Fit;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.program.ZoneInput;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks that screens can show their fallback programs. The screens need not be stored yet. */
public final class Fallbacks {
    private record Kind(String model, Panel panel) {}

    private Fallbacks() {}

    /** Those that cannot, each with the reason. The programs must exist. */
    public static Uni<Map<StoredScreen, String>> misfits(Transaction tx, List<StoredScreen> screens) {
        Map<Long, List<StoredScreen>> byProgram = screens.stream()
                .filter(screen -> screen.fallbackProgramId() != null)
                .collect(Collectors.groupingBy(screen -> requireNonNull(screen.fallbackProgramId())));
        Map<StoredScreen, String> misfits = new HashMap<>();
        return tx.each(
                        byProgram.entrySet(),
                        users -> tx.find(ProgramEntity.class, users.getKey())
                                .chain(stored -> ZoneInput.load(tx, Json.readList(stored.zonesJson(), ZoneInput.class)))
                                .chain(program -> Blocking.call(() -> misfits(program, users.getValue())))
                                .invoke(misfits::putAll))
                .replaceWith(misfits);
    }

    private static Map<StoredScreen, String> misfits(Program program, List<StoredScreen> screens) {
        Map<StoredScreen, String> misfits = new HashMap<>();
        screens.stream()
                .collect(Collectors.groupingBy(
                        screen -> new Kind(screen.model(), screen.hardware().panel())))
                .forEach((kind, alike) -> Fit.faultOf(program, kind.model, kind.panel)
                        .map(fault -> "does not fit this screen: " + fault.field() + " " + fault.problem())
                        .ifPresent(reason -> alike.forEach(screen -> misfits.put(screen, reason))));
        return misfits;
    }
}
