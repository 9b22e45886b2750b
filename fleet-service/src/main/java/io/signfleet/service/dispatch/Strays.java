package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Watches for screens that this node should hand over. All are looked at only when the nodes or the calls have changed. */
final class Strays {
    private final AtomicBoolean unsettled = new AtomicBoolean();
    private List<Long> waiting = List.of();

    void unsettle() {
        unsettled.set(true);
    }

    /** After a round that has failed, {@link #unsettle} again. */
    Uni<List<Custody.Stray>> find(Transaction tx, long nodeId) {
        boolean all = unsettled.getAndSet(false);
        return all || !waiting.isEmpty()
                ? Custody.strays(tx, nodeId, all ? List.of() : waiting)
                : Uni.createFrom().item(List.of());
    }

    /** Gives those that can go now, and keeps the others in view. */
    List<Long> sift(List<Custody.Stray> found) {
        Map<Boolean, List<Long>> byBusy = found.stream()
                .collect(Collectors.partitioningBy(
                        Custody.Stray::busy, Collectors.mapping(Custody.Stray::screenId, Collectors.toList())));
        waiting = requireNonNull(byBusy.get(true));
        return requireNonNull(byBusy.get(false));
    }
}
