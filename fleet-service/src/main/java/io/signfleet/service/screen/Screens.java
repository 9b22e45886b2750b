package io.signfleet.service.screen;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.program.Fit;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.targeting.References;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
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
        return save(tx, screen, input)
                .call(() -> Jobs.repeatAll(tx, rewired, EnumSet.allOf(TaskStatus.class), Cause.SCREEN))
                .chain(() -> plan(tx, screen));
    }

    /** Two screens on one card would rewrite its flash against each other for ever. */
    private static Uni<Void> save(Transaction tx, ScreenEntity screen, ScreenInput input) {
        Hardware hardware = input.hardware();
        String sameCard = "select name from screen where endpoint(link) = endpoint(?1) and address = ?2 and id <> ?3";
        List<Long> fallback = Stream.ofNullable(input.fallbackProgramId()).toList();
        return References.check(tx, "fallbackProgramId", References.Kind.PROGRAM, fallback)
                .chain(() -> tx.values(String.class, sameCard, hardware.link(), hardware.address(), screen.id))
                .chain(others -> {
                    if (!others.isEmpty()) {
                        throw ProblemException.conflict(
                                "link",
                                "with address " + hardware.address() + " is already screen \"" + others.get(0) + "\"");
                    }
                    screen.set(input);
                    return tx.save(screen).chain(() -> checkFallback(tx, screen));
                });
    }

    private static Uni<Void> checkFallback(Transaction tx, ScreenEntity screen) {
        Long programId = screen.fallbackProgramId;
        if (programId == null) {
            return Uni.createFrom().voidItem();
        }
        return tx.find(ProgramEntity.class, programId)
                .chain(program -> Fit.misfits(tx, program, List.of(screen.id)))
                .invoke(misfits -> misfits.stream().findFirst().ifPresent(misfit -> {
                    throw ProblemException.invalid(
                            "fallbackProgramId",
                            "does not fit this screen: " + misfit.field() + " " + misfit.problem());
                }))
                .replaceWithVoid();
    }

    private Uni<Screen> plan(Transaction tx, ScreenEntity screen) {
        return planner.plan(tx, List.of(screen.id), Cause.SCREEN, Optional.of(screen.name))
                .call(() -> tx.announce(Topic.GROUPS, Topic.FOUND))
                .chain(() -> Screen.load(tx, screen.id));
    }
}
