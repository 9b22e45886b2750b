package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Brings a card from whatever it holds to exactly the wanted programs, with as few writes as it can. What has to go is
 * deleted first: that makes room, and a delivery that fails leaves no outdated message showing.
 */
final class Delivery {
    private final Session session;
    private final ReadBack readBack;
    private final Status before;
    private final Rota live;
    private final Inventory remembered;
    private final Consumer<Inventory> remember;
    private final List<CardFile> wanted;

    /** The wanted files that the card is known to hold. */
    private final List<CardFile> stored = new ArrayList<>();

    /** Our libraries that the card may hold. */
    private final Set<FileName> libraries = new LinkedHashSet<>();

    /** Whether the card may still have a lock from turns that we took before. */
    private boolean oldLock;

    /** @param remember hears what can be counted on, before each change to the card */
    Delivery(
            Session session,
            Status before,
            List<CardFile> files,
            Rota live,
            Inventory remembered,
            Consumer<Inventory> remember) {
        this.session = session;
        this.readBack = new ReadBack(session);
        this.before = before;
        this.live = live;
        this.remembered = remembered;
        this.remember = remember;
        this.wanted = Stream.concat(live.library().stream(), files.stream()).toList();
        oldLock = remembered.locking().ours() || remembered.mayHaveGaps(before);
        libraries.addAll(remembered.libraries());
        wanted.stream().map(CardFile::name).filter(name -> !name.isProgram()).forEach(libraries::add);
    }

    Uni<Void> run(CardType type) {
        return Asking.inTurn(wanted, this::lookFor)
                .chain(this::lookForLostLibraries)
                .invoke(this::rememberStored)
                .chain(this::unlock)
                .invoke(() -> oldLock = false)
                .chain(this::deleteOthers)
                .chain(this::deleteOtherLibraries)
                .chain(this::deleteDynamicAreas)
                .chain(() -> Asking.inTurn(wanted, file -> storeIfMissing(file, type)))
                .chain(() -> live.send(session))
                .chain(session::status)
                .invoke(this::confirm)
                .replaceWithVoid();
    }

    private Uni<?> lookForLostLibraries() {
        return remembered.mayHaveGaps(before) && readBack.isPossible()
                ? Libraries.findOn(session).invoke(libraries::addAll)
                : Uni.createFrom().voidItem();
    }

    /** A lock that the operator holds stays. The old tickers go first, as they suit only the locked program. */
    private Uni<?> unlock() {
        if (!oldLock || live.locking().holdsFile() || before.programCount() == 0) {
            return Uni.createFrom().voidItem();
        }
        // A card that is covered or switched off does not say which program it is.
        List<FileName> names = before.playing()
                .filter(FileName::isProgram)
                .map(List::of)
                .orElseGet(() -> Stream.concat(
                                remembered.items().stream().map(Item::name),
                                stored.stream().map(CardFile::name))
                        .filter(FileName::isProgram)
                        .distinct()
                        .toList());
        return deleteDynamicAreas().chain(() -> Asking.inTurn(names, name -> Locking.set(session, name, false)));
    }

    private Uni<Void> deleteOtherLibraries() {
        List<FileName> unwanted = libraries.stream()
                .filter(name -> wanted.stream().noneMatch(file -> file.name().equals(name)))
                .toList();
        return session.deleteEach(unwanted).invoke(() -> unwanted.forEach(libraries::remove));
    }

    private Uni<?> lookFor(CardFile file) {
        Item item = Item.of(file);
        Optional<Item> earlier = remembered.named(file.name());
        boolean sameCrcByChance = earlier.filter(other -> other.info().equals(item.info()) && !other.equals(item))
                .isPresent();
        return readBack.compare(item.info()).invoke(verdict -> {
            boolean found = switch (verdict) {
                case SAME -> !sameCrcByChance;
                case DIFFERENT -> false;
                case CANNOT_TELL -> earlier.equals(Optional.of(item)) && remembered.agreesWith(before);
            };
            if (found) {
                stored.add(file);
            }
        });
    }

    /** Tries the gentlest way first: our own old files, then every likely name, then all programs at once. */
    private Uni<Void> deleteOthers() {
        List<FileName> ours = others(remembered.items().stream().map(Item::name));
        if (ours.isEmpty() && before.programCount() <= programsIn(stored)) {
            return Uni.createFrom().voidItem();
        }
        if (programsIn(stored) == 0) {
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
                .chain(status -> status.programCount() > programsIn(stored)
                        ? delete.apply(status)
                        : Uni.createFrom().voidItem());
    }

    private List<FileName> others(Stream<FileName> names) {
        return names.filter(name -> name.isProgram()
                        && stored.stream().noneMatch(file -> file.name().equals(name)))
                .distinct()
                .toList();
    }

    private Uni<Void> deleteAll() {
        stored.removeIf(file -> file.name().isProgram());
        rememberStored();
        return session.delete(DeleteFiles.allPrograms());
    }

    /** Old timers, and what other software left in RAM, would cover our programs. */
    private Uni<?> deleteDynamicAreas() {
        return before.dynamicAreas().isEmpty()
                ? Uni.createFrom().voidItem()
                : session.call(UpdateDynamicAreas.deleteAll());
    }

    private Uni<?> storeIfMissing(CardFile file, CardType type) {
        if (stored.contains(file)) {
            return Uni.createFrom().voidItem();
        }
        return new Transfer(session, type, readBack, file).run().invoke(() -> {
            stored.add(file);
            rememberStored();
        });
    }

    private void confirm(Status after) {
        boolean sameCard = Inventory.identityOf(after).equals(Inventory.identityOf(before));
        if (!sameCard || (!readBack.isPossible() && after.programCount() < programsIn(wanted))) {
            remember.accept(inventory(Inventory.UNSETTLED).outdated());
            throw Refusals.unconfirmed("the program");
        }
        if (!live.survivesIn(after)) {
            throw Refusals.unconfirmed("the timer");
        }
        remember.accept(wanted.isEmpty() && live.isEmpty() ? Inventory.NONE : inventory(after.programCount()));
    }

    private void rememberStored() {
        remember.accept(inventory(Inventory.UNSETTLED));
    }

    private Inventory inventory(int programCount) {
        List<Item> items = stored.stream().map(Item::of).toList();
        return new Inventory(
                Inventory.identityOf(before),
                programCount,
                readBack.isPossible(),
                items,
                List.copyOf(libraries),
                !live.isEmpty(),
                live.locking().withOurs(oldLock || live.isDriven()));
    }

    private static long programsIn(List<CardFile> files) {
        return files.stream().filter(file -> file.name().isProgram()).count();
    }
}
