package io.signfleet.service.node;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * This process's right to talk to its cards. The database's clock says when it ends. We count from before we asked for it,
 * by a clock that nobody sets, and stop a fifth early, so we are silent before another node may take over.
 *
 * <p>Any thread may read it. It changes, and tells its listeners, on the links' event loop.
 */
@Singleton
public class Lease {
    private static final Logger LOG = Logger.getLogger(Lease.class);

    /**
     * One unbroken stretch of holding it.
     *
     * @param askedAt when it was last asked for, by {@link System#nanoTime}
     */
    public record Term(long nodeId, long askedAt, boolean leads) {}

    private final Vertx vertx;
    private final SharedLinks shared;
    private final long trustedNanos;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    private volatile @Nullable Term term;
    private long timer = -1;

    Lease(SharedLinks shared, Settings settings) {
        this.shared = shared;
        vertx = shared.loop().owner();
        trustedNanos = settings.node().lease().toNanos() / 5 * 4;
        shared.links().talkOnlyWhile(() -> current().isPresent());
    }

    /** It looks at the clock, so it is right even in the first moment after the process was paused. */
    public Optional<Term> current() {
        return Optional.ofNullable(term).filter(held -> nanosLeft(held) > 0);
    }

    public boolean isHeldAs(long nodeId) {
        return current().filter(held -> held.nodeId == nodeId).isPresent();
    }

    /** Whether this is the node that does what only one should. */
    public boolean leads() {
        return current().filter(Term::leads).isPresent();
    }

    /** The listener hears when a term begins or ends, and when the lead is gained or lost. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Fails unless this node's term is still running. Under the fleet's lock, it then runs until the transaction ends. */
    public Uni<Long> fence(Transaction tx) {
        long nodeId = current().map(Term::nodeId).orElse(0L);
        return Nodes.isRunning(tx, nodeId).map(running -> {
            if (!running) {
                throw new ProblemException(Problem.of(503, "This node has lost its lease. Try again."));
            }
            return nodeId;
        });
    }

    public void begin(Term first) {
        set(first);
    }

    /** Gives it up on purpose. */
    public void end() {
        vertx.cancelTimer(timer);
        term = null;
        listeners.forEach(Runnable::run);
        shared.links().dropAll();
    }

    /** A renewal that comes after the term has run out does not bring it back. */
    void renew(Term renewed) {
        if (isHeldAs(renewed.nodeId)) {
            set(renewed);
        }
    }

    /** Ends a term that has run out, if its timer has yet to. */
    public void expire() {
        Term held = term;
        if (held != null && nanosLeft(held) <= 0) {
            lose(held.nodeId);
        }
    }

    void lose(long nodeId) {
        Term held = term;
        if (held != null && held.nodeId == nodeId) {
            LOG.warn("This node has lost its lease, and leaves its cards alone until it has a new one.");
            end();
        }
    }

    private void set(Term next) {
        Term before = term;
        term = next;
        vertx.cancelTimer(timer);
        timer = vertx.setTimer(
                Math.max(0, TimeUnit.NANOSECONDS.toMillis(nanosLeft(next))) + 1, id -> lose(next.nodeId));
        if (before == null || before.leads != next.leads) {
            listeners.forEach(Runnable::run);
        }
    }

    private long nanosLeft(Term held) {
        return held.askedAt + trustedNanos - System.nanoTime();
    }
}
