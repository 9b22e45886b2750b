package io.signfleet.service.program;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Models;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Refuses an edit that would give a screen a program that it cannot show. */
public final class Fit {
    /** One of the screens that are alike in all that matters here. */
    private record Example(String name, String model, int width, int height, Colors colors) {}

    private Fit() {}

    public static Uni<Void> check(Transaction tx, ProgramEntity stored, List<Long> screenIds) {
        Program program = ZoneInput.toProgram(stored.zones());
        return tx.rows(Example.class, """
                        select distinct on (model, width, height, colors) name, model, width, height, colors
                        from screen where id = any(?1) order by model, width, height, colors, id
                        """, screenIds)
                .invoke(examples -> examples.forEach(example -> check(program, example)))
                .replaceWithVoid();
    }

    private static void check(Program program, Example screen) {
        try {
            Models.named(screen.model).check(program, new Panel(screen.width, screen.height, screen.colors));
        } catch (ContentException e) {
            throw new ContentException(e.field(), e.problem() + " (screen \"" + screen.name + "\")");
        }
    }
}
