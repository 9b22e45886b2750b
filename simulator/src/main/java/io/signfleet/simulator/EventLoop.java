package io.signfleet.simulator;

import static java.util.Objects.requireNonNullElse;

import io.netty.channel.EventLoopGroup;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.impl.VertxInternal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** The thread that all of a simulator's sockets live on, and the way onto it for callers that may block. */
final class EventLoop implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(1)
            .setWorkerPoolSize(1)
            .setInternalBlockingPoolSize(1)
            .setFileSystemOptions(
                    new FileSystemOptions().setFileCachingEnabled(false).setClassPathResolvingEnabled(false)));
    private final Context context = vertx.getOrCreateContext();
    private final AtomicBoolean closed = new AtomicBoolean();

    Vertx vertx() {
        return vertx;
    }

    /** It has only the one thread. */
    EventLoopGroup netty() {
        return ((VertxInternal) vertx).getEventLoopGroup();
    }

    boolean isClosed() {
        return closed.get();
    }

    /** Hands work to the loop without waiting. Once the loop is closed, it is dropped. */
    synchronized void post(Runnable work) {
        if (!closed.get()) {
            context.runOnContext(now -> work.run());
        }
    }

    /** As {@link #post}, after a time. The loop's own timers are up to two milliseconds late, which is a dozen bytes on a bus. */
    void postAfter(long nanos, Runnable work) {
        CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, this::post)
                .execute(work);
    }

    void run(Runnable work) {
        call(() -> {
            work.run();
            return Future.succeededFuture(true);
        });
    }

    /** Starts work on the loop, and waits for its result. */
    <T> T call(Supplier<Future<T>> work) {
        requireMayBlock();
        if (closed.get()) {
            throw new IllegalStateException("The simulator is closed.");
        }
        return join(Future.future(result -> context.runOnContext(
                now -> Future.succeededFuture().compose(ready -> work.get()).onComplete(result))));
    }

    @Override
    public void close() {
        requireMayBlock();
        if (markClosed()) {
            join(vertx.close());
        }
    }

    private synchronized boolean markClosed() {
        return !closed.getAndSet(true);
    }

    private static void requireMayBlock() {
        if (Context.isOnEventLoopThread()) {
            throw new IllegalStateException("The simulator's methods block. Call them from outside an event loop.");
        }
    }

    private static <T> T join(Future<T> future) {
        try {
            return future.toCompletionStage().toCompletableFuture().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IllegalStateException(requireNonNullElse(e.getCause(), e).getMessage(), e);
        } catch (TimeoutException e) {
            throw new IllegalStateException("The simulator did not respond in " + PATIENCE_SECONDS + " s.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the simulator.", e);
        }
    }
}
