package io.signfleet.transport;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.concurrent.atomic.AtomicBoolean;

/** One user's hold on a link. It may be called from any thread, and answers on the links' event loop. */
public final class Link implements AutoCloseable {
    private final LinkAddress address;
    private final Line line;
    private final Context loop;
    private final LinkSettings settings;
    private final Runnable release;
    private final AtomicBoolean closed = new AtomicBoolean();

    Link(LinkAddress address, Line line, Context loop, LinkSettings settings, Runnable release) {
        this.address = address;
        this.line = line;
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

    /** Waits out the backoff after this many failures, without holding the link or a thread. */
    public Uni<Void> backOff(int failures) {
        return Uni.createFrom()
                .emitter(done -> onLoop(() -> {
                    long millis = Math.max(1, settings.backoff().after(failures).toMillis());
                    loop.owner().setTimer(millis, id -> done.complete(null));
                }));
    }

    /** Lets go of the link. The connection closes with its last user. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            release.run();
        }
    }

    private <F, R> Uni<R> send(Exchange<F, R> exchange, Priority priority, int tryNumber) {
        int tries = priority == Priority.POLL ? 1 : settings.tries();
        return tryOnce(exchange, priority).onFailure(LinkException.class).recoverWithUni(failure -> {
            if (tryNumber >= tries || !failure.isWorthRetrying()) {
                return Uni.createFrom().failure(failure.after(tryNumber));
            }
            return backOff(tryNumber).chain(() -> send(exchange, priority, tryNumber + 1));
        });
    }

    private <F, R> Uni<R> tryOnce(Exchange<F, R> exchange, Priority priority) {
        return Uni.createFrom().emitter(caller -> {
            var attempt = new Attempt<F, R>(exchange, caller);
            onLoop(() -> line.enqueue(attempt, priority));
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
