package io.signfleet.service.dispatch;

import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.discovery.Searches;
import io.signfleet.service.node.Heartbeat;
import io.signfleet.service.node.Lease;
import io.signfleet.service.node.Nodes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;

/** Takes this node in and out of the fleet, and frees what nodes that have gone were holding. */
@Singleton
class Membership {
    private final Database database;
    private final Nodes nodes;
    private final Lease lease;
    private final Heartbeat heartbeat;
    private final Clock clock;

    /** Of our latest term, which may be over. */
    private long nodeId;

    /** By {@link System#nanoTime}. */
    private long judgeFrom = System.nanoTime();

    private boolean expiredSeen;

    Membership(Database database, Nodes nodes, Lease lease, Heartbeat heartbeat, Clock clock) {
        this.database = database;
        this.nodes = nodes;
        this.lease = lease;
        this.heartbeat = heartbeat;
        this.clock = clock;
    }

    /** The listener hears that {@link #endExpiredIfDue} has something to do. */
    void start(Runnable onExpired) {
        heartbeat.start(() -> {
            if (System.nanoTime() - judgeFrom >= 0) {
                expiredSeen = true;
                onExpired.run();
            }
        });
    }

    void nodesChanged() {
        heartbeat.beatNow();
    }

    /**
     * Begins a new term, after recording the last results of the old one, unless another node has ended that. If we were cut
     * off then so may the others have been, and they get a moment to do the same.
     */
    Uni<Long> join(Report last) {
        return database.edit(
                        Topic.NODES, tx -> settle(tx, last, nodes::endBygone).chain(() -> nodes.join(tx)))
                .invoke(term -> {
                    judgeFrom = System.nanoTime()
                            + (nodeId == 0
                                    ? 0
                                    : heartbeat.period().multipliedBy(2).toNanos());
                    expiredSeen = false;
                    nodeId = term.nodeId();
                    lease.begin(term);
                    heartbeat.beatNow();
                })
                .map(Lease.Term::nodeId);
    }

    Uni<?> endExpiredIfDue() {
        boolean due = expiredSeen;
        expiredSeen = false;
        return due
                ? database.edit(Topic.NODES, tx -> nodes.endExpired(tx).call(ended -> free(tx, ended)))
                : Uni.createFrom().voidItem();
    }

    /** The others hear of it, and take over at once. */
    Uni<?> leave(Report last) {
        return heartbeat.stop().chain(() -> database.edit(Topic.NODES, tx -> settle(tx, last, nodes::leave)));
    }

    private Uni<?> settle(Transaction tx, Report last, Function<Transaction, Uni<List<Nodes.Ended>>> end) {
        return Nodes.isRunning(tx, nodeId)
                .call(running -> running
                        ? Ledger.record(tx, nodeId, last, clock.instant())
                        : Uni.createFrom().voidItem())
                .chain(() -> end.apply(tx))
                .call(ended -> free(tx, ended));
    }

    private static Uni<?> free(Transaction tx, List<Nodes.Ended> ended) {
        return tx.each(ended, node -> Custody.releaseAll(tx, node).call(() -> Searches.abandon(tx, node.id())));
    }
}
