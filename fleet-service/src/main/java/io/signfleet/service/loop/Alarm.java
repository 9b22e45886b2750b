package io.signfleet.service.loop;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work again and again, never twice at once, by the earliest time that anybody has asked for. */
public final class Alarm {
    private final Vertx vertx;
    private final Supplier<Uni<Duration>> work;

    /** By {@link System#nanoTime}. */
    private @Nullable Long dueAt;

    private long timer = -1;
    private CompletableFuture<Void> run = CompletableFuture.completedFuture(null);
    private boolean stopped;

    /** The work must not fail, and tells how soon it wants to run again. */
    public Alarm(Vertx vertx, Supplier<Uni<Duration>> work) {
        this.vertx = vertx;
        this.work = work;
    }

    public void ringWithin(Duration delay) {
        long at = System.nanoTime() + delay.toNanos();
        if (dueAt == null || at - dueAt < 0) {
            dueAt = at;
            arm();
        }
    }

    /** Completes once the work is no longer running. */
    public Uni<Void> stop() {
        stopped = true;
        vertx.cancelTimer(timer);
        return Uni.createFrom().completionStage(run);
    }

    private void arm() {
        if (dueAt != null && run.isDone() && !stopped) {
            vertx.cancelTimer(timer);
            timer = vertx.setTimer(
                    Math.max(1, TimeUnit.NANOSECONDS.toMillis(dueAt - System.nanoTime()) + 1), id -> ring());
        }
    }

    private void ring() {
        dueAt = null;
        run = new CompletableFuture<>();
        work.get().subscribe().with(again -> {
            ringWithin(again);
            run.complete(null);
            arm();
        });
    }
}
