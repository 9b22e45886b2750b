package io.signfleet.service.dispatch;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.function.Supplier;

/** Polls one card at its moment in the period, or on request, and never twice at once. */
final class Poller {
    private final Surroundings around;
    private final long screenId;
    private final Supplier<Uni<?>> poll;
    private long timer = -1;
    private Cancellable current = () -> {};
    private boolean polling;
    private boolean wantedAgain;

    /** The poll must not fail. */
    Poller(Surroundings around, long screenId, Supplier<Uni<?>> poll) {
        this.around = around;
        this.screenId = screenId;
        this.poll = poll;
    }

    void start() {
        Duration wait = around.pollTimes().untilNext(screenId, around.clock().instant());
        timer = around.vertx().setTimer(wait.toMillis(), id -> {
            start();
            if (!polling) {
                now();
            }
        });
    }

    /** A poll that is under way began too early to see what has just happened, so another follows it. */
    void now() {
        wantedAgain = polling;
        if (!polling) {
            polling = true;
            current = poll.get().subscribe().with(done -> {
                polling = false;
                if (wantedAgain) {
                    now();
                }
            });
        }
    }

    void stop() {
        around.vertx().cancelTimer(timer);
        current.cancel();
    }
}
