package io.signfleet.service.screen;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.targeting.References;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Saves screens, together with the job that brings each into line. */
@ApplicationScoped
public class Screens {
    private final Planner planner;

    Screens(Planner planner) {
        this.planner = planner;
    }

    public Uni<Screen> add(Transaction tx, ScreenInput input) {
        var screen = new ScreenEntity();
        return save(tx, screen, input)
                .call(() -> tx.update("insert into screen_state (screen_id) values (?1)", screen.id))
                .chain(() -> plan(tx, screen));
    }

    Uni<Screen> update(Transaction tx, ScreenEntity screen, ScreenInput input) {
        List<Long> rewired = screen.hardware().equals(input.hardware()) ? List.of() : List.of(screen.id);
        return save(tx, screen, input).call(() -> resend(tx, rewired)).chain(() -> plan(tx, screen));
    }

    /**
     * Stores any number of screens in a few statements, and plans them together. The caller has checked each as {@link
     * #save} does, against the fleet as it will be afterwards.
     *
     * @param rewired the ids of those among the changed whose hardware is no longer the same
     */
    public Uni<?> saveAll(Transaction tx, List<StoredScreen> added, List<StoredScreen> changed, List<Long> rewired) {
        String columns = StoredScreen.COLUMNS;
        String batch = "json_populate_recordset(cast(null as screen), cast(cast(?1 as text) as json))";
        String update = "update screen s set (%1$s) = (n.%2$s) from %3$s n where s.id = n.id"
                .formatted(columns, columns.replace(", ", ", n."), batch);
        String insert = "insert into screen (%1$s) select %1$s from %2$s returning id".formatted(columns, batch);
        List<Long> ids = new ArrayList<>(changed.stream().map(StoredScreen::id).toList());
        // One statement lets screens trade links, and it comes first so that a new screen can take a link that it
        // frees.
        return Blocking.call(() -> Json.write(changed))
                .chain(rows -> tx.update(update, rows))
                .chain(() -> Blocking.call(() -> Json.write(added)))
                .chain(rows -> tx.values(Long.class, insert, rows))
                .call(fresh ->
                        tx.update("insert into screen_state (screen_id) select unnest(cast(?1 as bigint[]))", fresh))
                .invoke(ids::addAll)
                .call(() -> resend(tx, rewired))
                .chain(() -> plan(tx, ids, Optional.empty()));
    }

    /** Two screens on one card would rewrite its flash against each other for ever. */
    public static ProblemException cardTaken(int address, String byName) {
        return ProblemException.conflict("link", "with address " + address + " is already screen \"" + byName + "\"");
    }

    private static Uni<Void> save(Transaction tx, ScreenEntity screen, ScreenInput input) {
        StoredScreen wanted = StoredScreen.of(screen.id, input);
        String sameCard = "select name from screen where endpoint(link) = endpoint(?1) and address = ?2 and id <> ?3";
        List<Long> fallback = Stream.ofNullable(wanted.fallbackProgramId()).toList();
        return References.check(tx, "fallbackProgramId", References.Kind.PROGRAM, fallback)
                .chain(() -> tx.values(String.class, sameCard, wanted.link(), wanted.address(), screen.id))
                .chain(others -> {
                    if (!others.isEmpty()) {
                        throw cardTaken(wanted.address(), others.get(0));
                    }
                    return Fallbacks.misfits(tx, List.of(wanted));
                })
                .chain(misfits -> {
                    if (misfits.get(wanted) != null) {
                        throw ProblemException.invalid("fallbackProgramId", misfits.get(wanted));
                    }
                    screen.set(wanted);
                    return tx.save(screen);
                });
    }

    /** Another card, or another panel, holds nothing of what was confirmed. */
    private static Uni<Void> resend(Transaction tx, List<Long> rewired) {
        return Jobs.repeatAll(tx, rewired, EnumSet.allOf(TaskStatus.class), Cause.SCREEN);
    }

    private Uni<Screen> plan(Transaction tx, ScreenEntity screen) {
        return plan(tx, List.of(screen.id), Optional.of(screen.name)).chain(() -> Screen.load(tx, screen.id));
    }

    private Uni<?> plan(Transaction tx, List<Long> ids, Optional<String> subject) {
        return planner.plan(tx, ids, Cause.SCREEN, subject).call(() -> tx.announce(Topic.GROUPS, Topic.FOUND));
    }
}
