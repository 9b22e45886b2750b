package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private final Inventory remembered;
    private final Consumer<Inventory> remember;
    private final List<CardFile> wanted;

    /** The wanted files that the card is known to hold. */
    private final List<CardFile> stored = new ArrayList<>();

    /** @param remember hears what can be counted on, before each change to the card */
    Delivery(Session session, Status before, List<Bytes> bodies, Inventory remembered, Consumer<Inventory> remember) {
        this.session = session;
        this.readBack = new ReadBack(session);
        this.before = before;
        this.remembered = remembered;
        this.remember = remember;
        this.wanted = Naming.files(bodies, remembered);
    }

    Uni<Void> run() {
        return inTurn(wanted, this::lookFor)
                .invoke(this::rememberStored)
                .chain(this::deleteOthers)
                .chain(this::deleteDynamicAreas)
                .chain(() -> inTurn(wanted, this::storeIfMissing))
                .chain(session::status)
                .invoke(this::confirm)
                .replaceWithVoid();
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
        if (ours.isEmpty() && before.programCount() <= stored.size()) {
            return Uni.createFrom().voidItem();
        }
        if (stored.isEmpty()) {
            return deleteAll().chain(() -> ifOthersRemain(status -> deleteAll()));
        }
        return deleteEach(ours).chain(() -> ifOthersRemain(this::deleteStrangers));
    }

    private Uni<Void> deleteStrangers(Status status) {
        Stream<FileName> likely = Stream.concat(status.playing().stream(), Naming.all().stream());
        return deleteEach(others(likely)).chain(() -> ifOthersRemain(still -> deleteAll()));
    }

    private Uni<Void> ifOthersRemain(Function<Status, Uni<Void>> delete) {
        return session.status()
                .chain(status -> status.programCount() > stored.size()
                        ? delete.apply(status)
                        : Uni.createFrom().voidItem());
    }

    private List<FileName> others(Stream<FileName> names) {
        return names.filter(name -> name.isProgram()
                        && stored.stream().noneMatch(file -> file.name().equals(name)))
                .distinct()
                .toList();
    }

    /** One by one, as the manual does not say whether a card goes on past a name that it lacks. */
    private Uni<Void> deleteEach(List<FileName> names) {
        return inTurn(names, name -> delete(new DeleteFiles(List.of(name))));
    }

    private Uni<Void> deleteAll() {
        stored.clear();
        rememberStored();
        return delete(DeleteFiles.allPrograms());
    }

    private Uni<Void> delete(DeleteFiles request) {
        return session.ask(request)
                .invoke(reply -> {
                    if (reply.error() != CardError.NONE && reply.error() != CardError.NO_SUCH_FILE) {
                        throw Refusals.of(reply.error());
                    }
                })
                .replaceWithVoid();
    }

    /** Those that other software left in RAM would cover our programs. */
    private Uni<?> deleteDynamicAreas() {
        return before.dynamicAreas().isEmpty()
                ? Uni.createFrom().voidItem()
                : session.call(UpdateDynamicAreas.deleteAll());
    }

    private Uni<?> storeIfMissing(CardFile file) {
        if (stored.contains(file)) {
            return Uni.createFrom().voidItem();
        }
        return new Transfer(session, readBack, file).run().invoke(() -> {
            stored.add(file);
            rememberStored();
        });
    }

    private void confirm(Status after) {
        boolean sameCard = Inventory.identityOf(after).equals(Inventory.identityOf(before));
        if (!sameCard || (!readBack.isPossible() && after.programCount() < wanted.size())) {
            remember.accept(inventory(Inventory.UNSETTLED).outdated());
            throw Refusals.unconfirmed("the program");
        }
        remember.accept(wanted.isEmpty() ? Inventory.NONE : inventory(after.programCount()));
    }

    private void rememberStored() {
        remember.accept(inventory(Inventory.UNSETTLED));
    }

    private Inventory inventory(int programCount) {
        List<Item> items = stored.stream().map(Item::of).toList();
        return new Inventory(Inventory.identityOf(before), programCount, readBack.isPossible(), items);
    }

    private static <T> Uni<Void> inTurn(List<T> things, Function<T, Uni<?>> step) {
        Uni<?> all = Uni.createFrom().voidItem();
        for (T thing : things) {
            all = all.chain(() -> step.apply(thing));
        }
        return all.replaceWithVoid();
    }
}
