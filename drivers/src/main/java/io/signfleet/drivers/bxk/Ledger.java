package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a card is known to hold in the course of a delivery. It passes that on before each change to the card. */
final class Ledger {
    private final Status before;
    private final ReadBack readBack;
    private final Rota live;
    private final Consumer<Inventory> remember;
    private final List<Item> stored;

    /** Our libraries that the card may hold. */
    private final Set<FileName> libraries = new LinkedHashSet<>();

    /** Whether the card may still have a lock that is no longer wanted. */
    private boolean oldLock;

    Ledger(Status before, ReadBack readBack, Plan plan, Rota live, Inventory remembered, Consumer<Inventory> remember) {
        this.before = before;
        this.readBack = readBack;
        this.live = live;
        this.remember = remember;
        stored = new ArrayList<>(plan.items());
        stored.removeAll(plan.toWrite());
        libraries.addAll(remembered.libraries());
        plan.items().stream().map(Item::name).filter(name -> !name.isProgram()).forEach(libraries::add);
        // The operator's hold on a file whose time is over would keep the panel dark.
        oldLock = remembered.locking().ours() || remembered.locking().holdsFile() || remembered.mayHaveGaps(before);
    }

    List<Item> programs() {
        return stored.stream().filter(item -> item.name().isProgram()).toList();
    }

    boolean has(Item item) {
        return stored.contains(item);
    }

    List<FileName> libraries() {
        return List.copyOf(libraries);
    }

    /** A lock that the operator holds stays. */
    boolean mustUnlock() {
        return oldLock && !live.locking().holdsFile() && !live.locking().ours() && before.programCount() > 0;
    }

    void unlocked() {
        oldLock = false;
    }

    void mayHold(List<FileName> more) {
        libraries.addAll(more);
    }

    void deleted(List<FileName> names) {
        names.forEach(libraries::remove);
    }

    void add(Item item) {
        stored.add(item);
        note();
    }

    void remove(List<Item> items) {
        stored.removeAll(items);
        note();
    }

    void note() {
        remember.accept(inventory(Inventory.UNSETTLED));
    }

    Inventory inventory(int programCount) {
        return new Inventory(
                Inventory.identityOf(before),
                programCount,
                readBack.isPossible(),
                List.copyOf(stored),
                libraries(),
                !live.isEmpty(),
                live.locking().withOurs(mustUnlock() || live.locking().ours()));
    }
}
