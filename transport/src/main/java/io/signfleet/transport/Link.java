package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.LinkException.Kind;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One card's hold on a link. It may be called from any thread, and answers on the links' event loop. */
public final class Link implements AutoCloseable {
    private final LinkAddress address;
    private final Line line;
    private final Peer peer;
    private final Context loop;
    private final LinkSettings settings;
    private final Runnable release;

    Link(LinkAddress address, Line line, Peer peer, Context loop, LinkSettings settings, Runnable release) {
        this.address = address;
        this.line = line;
        this.peer = peer;
        this.loop = loop;
        this.settings = settings;
        this.release = release;
    }

    public LinkAddress address() {
        return address;
    }

    /**
     * Sends a request until it is answered, or fails with a {@link LinkException}. Others use the link between its
     * tries. If it is cancelled while it waits, it is not sent.
     */
    public <F, R> Uni<R> send(Exchange<F, R> exchange, Priority priority) {
        return send(exchange, priority, 1);
    }

    /**
     * Sends a request that many cards may answer, once, and gives all that is heard within the reply timeout, garbled or not.
     */
    public Uni<Bytes> overhear(Bytes request, Priority priority) {
        return Uni.createFrom().deferred(() -> overhear(request, priority, 1));
    }

    /** Opens the connection and sends nothing, or fails with a {@link LinkException}. */
    public Uni<Void> reach() {
        return Uni.createFrom().emitter(done -> onLoop(() -> line.reach(done)));
    }

    /** Waits out the backoff after this many failures. */
    public Uni<Void> backOff(int failures) {
        return pause(settings.backoff().after(failures));
    }

    /** Waits without holding the link or a thread. */
    public Uni<Void> pause(Duration time) {
        return Uni.createFrom()
                .emitter(done ->
                        onLoop(() -> loop.owner().setTimer(Math.max(1, time.toMillis()), id -> done.complete(null))));
    }

    /** Runs the listener whenever the card dials in, as it may have been away or switched off. */
    public void onCall(Runnable listener) {
        peer.onCall(listener);
    }

    /** The last 20 requests and replies, oldest first; fewer when they are long. */
    public List<Traffic> recentTraffic() {
        return peer.traffic.read();
    }

    /** Lets go of the link. The connection closes with its last user. */
    @Override
    public void close() {
        release.run();
    }

    private <F, R> Uni<R> send(Exchange<F, R> exchange, Priority priority, int tryNumber) {
        int tries = priority == Priority.POLL ? 1 : settings.tries();
        Uni<R> once = peer.baud() == 0 ? tryOnce(exchange, priority) : tryEachBaud(exchange, priority, 1);
        return once.onFailure(LinkException.class).recoverWithUni(failure -> {
            boolean safe = exchange.repeatable() || failure.kind() == Kind.UNREACHABLE;
            if (tryNumber >= tries || !failure.isWorthRetrying() || !safe) {
                peer.baudKnown(false);
                return Uni.createFrom().failure(failure.after(tryNumber));
            }
            return backOff(tryNumber).chain(() -> send(exchange, priority, tryNumber + 1));
        });
    }

    /** A card hears only noise at the wrong speed, so trying another does nothing twice. */
    private <F, R> Uni<R> tryEachBaud(Exchange<F, R> exchange, Priority priority, int baudNumber) {
        return tryOnce(exchange, priority)
                .invoke(() -> peer.baudKnown(true))
                .onFailure(failure -> isTimeout(failure) && peer.baudsToTry() > 1)
                .recoverWithUni(failure -> {
                    peer.tryNextBaud();
                    return baudNumber < peer.baudsToTry()
                            ? tryEachBaud(exchange, priority, baudNumber + 1)
                            : Uni.createFrom().failure(failure);
                });
    }

    private Uni<Bytes> overhear(Bytes request, Priority priority, int baudNumber) {
        var ear = new Overhearing();
        return tryOnce(new Exchange<Bytes, Bytes>(ear, request, Optional::of), priority)
                .onFailure(Link::isTimeout)
                .recoverWithUni(() -> {
                    if (ear.heard().length() > 0 || baudNumber >= peer.baudsToTry()) {
                        return Uni.createFrom().item(ear.heard());
                    }
                    peer.tryNextBaud();
                    return overhear(request, priority, baudNumber + 1);
                });
    }

    private static boolean isTimeout(Throwable failure) {
        return failure instanceof LinkException e && e.kind() == Kind.TIMEOUT;
    }

    private <F, R> Uni<R> tryOnce(Exchange<F, R> exchange, Priority priority) {
        return Uni.createFrom().emitter(caller -> {
            var attempt = new Attempt<F, R>(exchange, peer, priority, caller);
            onLoop(() -> line.enqueue(attempt));
        });
    }

    private void onLoop(Runnable work) {
        if (Context.isOnEventLoopThread() && loop.equals(Vertx.currentContext())) {
            work.run();
        } else {
            loop.runOnContext(ignored -> work.run());
        }
    }
}
