package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Brings a card from whatever it holds to exactly what an agenda wants, with as few writes as it can. What has to go is
 * deleted first: that makes room, and a delivery that fails leaves no outdated message showing.
 *
 * @param earlier what we had in its RAM
 * @param refused see {@link Stocking}
 * @param remember hears what can be counted on, before each change to the card
 */
record Delivery(
        Session session,
        Planning planning,
        Scene scene,
        int allowance,
        Rota earlier,
        Set<Bytes> refused,
        Consumer<Inventory> remember) {
    /** @param coveredUntil when the card alone would first differ from the agenda */
    record Outcome(Rota live, Instant coveredUntil, boolean wantsFlash) {}

    Uni<Outcome> run(Status before, Inventory remembered) {
        var readBack = new ReadBack(session);
        return new Survey(readBack, before, remembered)
                .plan(planning, allowance)
                .chain(plan -> {
                    var live = new Rota(plan.playlist(), scene, agenda().wallNow());
                    live.follow(earlier, remembered.locking(), before);
                    var ledger = new Ledger(before, readBack, plan, live, remembered, remember);
                    var clearance = new Clearance(session, before, remembered, ledger);
                    int kept = ledger.programs().size();
                    return when(
                                    remembered.mayHaveGaps(before) && readBack.isPossible(),
                                    () -> Libraries.findOn(session).invoke(ledger::mayHold))
                            .invoke(ledger::note)
                            .chain(() -> clear(clearance, plan, live))
                            .chain(() -> ledger.programs().size() < kept
                                    // A stranger's program could only be deleted together with ours.
                                    ? session.status()
                                            .chain(status -> run(status, ledger.inventory(Inventory.UNSETTLED)))
                                    : fill(clearance, readBack, plan, live));
                });
    }

    /** Old areas go at once, unless they stay, or new ones replace them in a moment. */
    private Uni<Void> clear(Clearance clearance, Plan plan, Rota live) {
        if (plan.toWrite().stream().anyMatch(item -> item.name().equals(Libraries.WORDS))) {
            live.displace();
        }
        boolean replaced = live.isDriven() && plan.toWrite().isEmpty() && !scene.isOver();
        return when(live.areas().isDisplaced() && !replaced, clearance::deleteDynamicAreas)
                .chain(() -> when(!live.isDriven(), clearance::unlock))
                .chain(clearance::deleteOtherPrograms)
                .chain(() -> clearance.deleteLibrariesBut(plan.items()))
                .chain(() -> when(
                        plan.needsClock(),
                        () -> Timekeeping.setClock(
                                session, scene.clock(), agenda().now().toInstant())));
    }

    private Uni<Outcome> fill(Clearance clearance, ReadBack readBack, Plan plan, Rota live) {
        if (plan.overBudget()) {
            throw CardException.overBudget();
        }
        Ledger ledger = clearance.ledger();
        return new Stocking(session, scene.type(), readBack, plan, ledger, refused)
                .run()
                .chain(() -> live.send(session))
                .chain(clearance::unlock)
                .chain(session::status)
                .invoke(after -> confirmFiles(clearance.before(), after, readBack, ledger))
                .invoke(after -> confirmPlay(after, plan, live))
                .invoke(after -> remember.accept(
                        agenda().acts().isEmpty() ? Inventory.NONE : ledger.inventory(after.programCount())))
                .map(after -> {
                    List<Item> playing = live.lockedFile().map(List::of).orElseGet(ledger::programs);
                    return new Outcome(live, plan.coverage(agenda(), playing), plan.wantsFlash());
                });
    }

    private void confirmFiles(Status before, Status after, ReadBack readBack, Ledger ledger) {
        boolean sameCard = Inventory.identityOf(after).equals(Inventory.identityOf(before));
        if (!sameCard
                || (!readBack.isPossible()
                        && after.programCount() < ledger.programs().size())) {
            remember.accept(ledger.inventory(Inventory.UNSETTLED).outdated());
            throw Refusals.unconfirmed("the program");
        }
    }

    private void confirmPlay(Status after, Plan plan, Rota live) {
        if (!live.survivesIn(after)) {
            throw Refusals.unconfirmed("the timer or value");
        }
        if (!plan.needsClock()) {
            return;
        }
        if (!Timekeeping.drift(after, scene.clock()).tolerable()) {
            throw Refusals.unconfirmed("the time");
        }
        List<FileName> present = plan.playlist().turns().stream()
                .flatMap(turn -> turn.files().stream())
                .map(Item::name)
                .toList();
        boolean canTell = after.on() && !present.isEmpty() && !live.isDriven() && !scene.isOver();
        if (canTell && after.playing().filter(present::contains).isEmpty()) {
            throw Refusals.unconfirmed("the program's times");
        }
    }

    private Agenda agenda() {
        return planning.agenda();
    }

    private static Uni<Void> when(boolean needed, Supplier<Uni<?>> step) {
        return needed ? step.get().replaceWithVoid() : Uni.createFrom().voidItem();
    }
}
