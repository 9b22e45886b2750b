package io.signfleet.service.program;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells, screen by screen, where a program cannot be shown. */
public final class Fit {
    /** How many screens a refusal names. */
    private static final int MAX_NAMED = 20;

    /** A screen that cannot show a program, and the part of the program that is at fault. */
    public record Misfit(long screenId, String screenName, String field, String problem) {}

    private record Row(long id, String name, String model, Panel panel) {}

    private record Kind(String model, Panel panel) {}

    private Fit() {}

    /** Refuses an edit that would give a screen a program that it cannot show. */
    public static Uni<Void> check(Transaction tx, ProgramEntity stored, List<Long> screenIds) {
        return misfits(tx, stored, screenIds)
                .invoke(misfits -> {
                    if (!misfits.isEmpty()) {
                        throw ProblemException.invalid(misfits.stream()
                                .limit(MAX_NAMED)
                                .map(misfit -> new Problem.FieldError(
                                        misfit.field, misfit.problem + " (screen \"" + misfit.screenName + "\")"))
                                .toList());
                    }
                })
                .replaceWithVoid();
    }

    public static Uni<List<Misfit>> misfits(Transaction tx, ProgramEntity stored, List<Long> screenIds) {
        return ZoneInput.load(tx, stored.zones())
                .chain(program -> tx.rows(Row.class, """
                        select id, name, model, json_build_object('width', width, 'height', height, 'colors', colors) as panel
                        from screen where id = any(?1) order by id
                        """, screenIds)
                        .chain(screens -> Blocking.call(() -> misfits(program, screens))));
    }

    private static List<Misfit> misfits(Program program, List<Row> screens) {
        Map<Kind, Optional<ContentException>> verdicts = new HashMap<>();
        return screens.stream()
                .flatMap(screen -> verdicts
                        .computeIfAbsent(
                                new Kind(screen.model, screen.panel), kind -> faultOf(program, kind.model, kind.panel))
                        .map(fault -> new Misfit(screen.id, screen.name, fault.field(), fault.problem()))
                        .stream())
                .toList();
    }

    /** It lays the program out, and so may be slow. */
    public static Optional<ContentException> faultOf(Program program, String model, Panel panel) {
        try {
            Models.named(model).check(program, panel);
            return Optional.empty();
        } catch (ContentException e) {
            return Optional.of(e);
        }
    }
}
