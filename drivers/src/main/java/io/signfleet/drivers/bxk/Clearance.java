package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes off a card what a plan has no use for. */
record Clearance(Session session, Status before, Inventory remembered, Ledger ledger) {
    Uni<?> unlock() {
        // A card that is covered or switched off does not say which program it is.
        List<FileName> names = before.playing()
                .filter(FileName::isProgram)
                .map(List::of)
                .orElseGet(() -> Stream.concat(remembered.programs().stream(), ledger.programs().stream())
                        .map(Item::name)
                        .distinct()
                        .toList());
        return Asking.inTurn(ledger.mustUnlock() ? names : List.of(), name -> Locking.set(session, name, false))
                .invoke(ledger::unlocked);
    }

    /** Old timers, and what other software left in RAM, would cover our programs. */
    Uni<?> deleteDynamicAreas() {
        return before.dynamicAreas().isEmpty()
                ? Uni.createFrom().voidItem()
                : session.call(UpdateDynamicAreas.deleteAll());
    }

    Uni<Void> deleteLibrariesBut(List<Item> wanted) {
        List<FileName> unwanted = ledger.libraries().stream()
                .filter(name -> wanted.stream().noneMatch(file -> file.name().equals(name)))
                .toList();
        return session.deleteEach(unwanted).invoke(() -> ledger.deleted(unwanted));
    }

    /** Tries the gentlest way first: our own old files, then every likely name, then all programs at once. */
    Uni<Void> deleteOtherPrograms() {
        List<FileName> ours = others(remembered.items().stream().map(Item::name));
        if (ours.isEmpty() && before.programCount() <= ledger.programs().size()) {
            return Uni.createFrom().voidItem();
        }
        if (ledger.programs().isEmpty()) {
            return deleteAll().chain(() -> ifOthersRemain(status -> deleteAll()));
        }
        return session.deleteEach(ours).chain(() -> ifOthersRemain(this::deleteStrangers));
    }

    private Uni<Void> deleteStrangers(Status status) {
        Stream<FileName> likely = Stream.concat(status.playing().stream(), Naming.all().stream());
        return session.deleteEach(others(likely)).chain(() -> ifOthersRemain(still -> deleteAll()));
    }

    private Uni<Void> ifOthersRemain(Function<Status, Uni<Void>> delete) {
        return session.status()
                .chain(status -> status.programCount() > ledger.programs().size()
                        ? delete.apply(status)
                        : Uni.createFrom().voidItem());
    }

    private List<FileName> others(Stream<FileName> names) {
        return names.filter(name -> name.isProgram()
                        && ledger.programs().stream()
                                .noneMatch(file -> file.name().equals(name)))
                .distinct()
                .toList();
    }

    private Uni<Void> deleteAll() {
        ledger.remove(ledger.programs());
        return session.delete(DeleteFiles.allPrograms());
    }
}
