package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what a card holds in RAM up to date, such as a clock that we draw. It costs the database nothing. */
final class Refresher {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    /** Bounds the rate, and the wait in case the system clock is set. */
    private static final Duration SOONEST = Duration.ofMillis(200);

    private static final Duration LATEST = Duration.ofMinutes(10);

    private final Card card;
    private final Vertx vertx;
    private final Clock clock;
    private final Consumer<Throwable> onFailure;
    private long timer = -1;
    private @Nullable Cancellable running;

    Refresher(Card card, Vertx vertx, Clock clock, Consumer<Throwable> onFailure) {
        this.card = card;
        this.vertx = vertx;
        this.clock = clock;
        this.onFailure = onFailure;
    }

    /** Refreshes whenever the card wants it, from now on. */
    void resume() {
        card.refreshAt().ifPresent(due -> after(Duration.between(clock.instant(), due)));
    }

    /** As {@link #resume}, for a card that has been away and may have lost its RAM. */
    void resumeAtOnce() {
        card.refreshAt().ifPresent(due -> after(Duration.ZERO));
    }

    void pause() {
        vertx.cancelTimer(timer);
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void after(Duration wait) {
        pause();
        long millis = Math.min(Math.max(wait.toMillis() + 1, SOONEST.toMillis()), LATEST.toMillis());
        timer = vertx.setTimer(
                millis,
                id -> running = card.refresh(Priority.SCHEDULE).subscribe().with(done -> resume(), failure -> {
                    after(AFTER_FAILURE);
                    onFailure.accept(failure);
                }));
    }
}
