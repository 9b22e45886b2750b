package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes a plan's files in their order. When the flash is full, less urgent ones make way, or the rest is left out.
 *
 * @param refused the content of later programs that the card has turned down, which each try would cost a write
 */
record Stocking(Session session, CardType type, ReadBack readBack, Plan plan, Ledger ledger, Set<Bytes> refused) {
    Uni<Void> run() {
        return storeFrom(0)
                .chain(() ->
                        delete(plan.superseded().stream().filter(ledger::has).toList()));
    }

    private Uni<Void> storeFrom(int first) {
        List<Shelf.Stock> files = plan.files();
        int index = IntStream.range(first, files.size())
                .filter(i -> files.get(i).file().isPresent())
                .filter(i -> i < plan.needed()
                        || !refused.contains(files.get(i).item().content()))
                .findFirst()
                .orElse(files.size());
        if (index == files.size()) {
            return Uni.createFrom().voidItem();
        }
        Shelf.Stock stock = files.get(index);
        return new Transfer(session, type, readBack, stock.file().orElseThrow())
                .run()
                .onItemOrFailure()
                .transformToUni((done, failure) -> {
                    if (failure != null) {
                        return afterFailure(index, failure);
                    }
                    refused.remove(stock.item().content());
                    ledger.add(stock.item());
                    return storeFrom(index + 1);
                });
    }

    /** A later program that the card refuses, as for a font that it lacks, is left out. It fails when its time comes. */
    private Uni<Void> afterFailure(int index, Throwable failure) {
        boolean needed = index < plan.needed();
        if (Refusals.is(failure, CardError.NO_SUCH_FONT) && !needed) {
            refused.add(plan.files().get(index).item().content());
            return storeFrom(index + 1);
        }
        if (!Refusals.is(failure, CardError.MEMORY_FULL)) {
            return Uni.createFrom().failure(failure);
        }
        List<Item> all = plan.items();
        Optional<Item> leastUrgent = all.subList(Math.max(index + 1, plan.needed()), all.size()).stream()
                .filter(ledger::has)
                .reduce((nearer, later) -> later);
        if (leastUrgent.isPresent()) {
            return delete(List.of(leastUrgent.get())).chain(() -> storeFrom(index));
        }
        return needed ? Uni.createFrom().failure(failure) : Uni.createFrom().voidItem();
    }

    private Uni<Void> delete(List<Item> items) {
        ledger.remove(items);
        return session.deleteEach(items.stream().map(Item::name).toList());
    }
}
