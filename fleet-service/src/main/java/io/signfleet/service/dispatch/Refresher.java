package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what a card holds in RAM up to date, such as a live value or a clock that we draw. It costs the database nothing. */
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

    /** Whether it is waiting for the next refresh to fall due, which a changed value may bring forward. */
    private boolean resting;

    Refresher(Card card, Vertx vertx, Clock clock, Consumer<Throwable> onFailure) {
        this.card = card;
        this.vertx = vertx;
        this.clock = clock;
        this.onFailure = onFailure;
    }

    /** Refreshes whenever the card wants it, from now on. */
    void resume() {
        rest(SOONEST);
    }

    /** As {@link #resume}, for a card that has been away and may have lost its RAM. */
    void resumeAtOnce() {
        if (card.refreshAt().isPresent()) {
            after(SOONEST);
        } else {
            resume();
        }
    }

    /** A refresh that is under way needs no telling: the card is asked again after it. The driver bounds the rate. */
    void valueChanged() {
        if (resting) {
            rest(Duration.ZERO);
        }
    }

    void pause() {
        resting = false;
        vertx.cancelTimer(timer);
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void rest(Duration least) {
        pause();
        card.refreshAt()
                .ifPresent(due -> after(Collections.max(List.of(least, Duration.between(clock.instant(), due)))));
        resting = true;
    }

    private void after(Duration wait) {
        pause();
        timer = vertx.setTimer(Math.min(wait.toMillis() + 1, LATEST.toMillis()), id -> {
            resting = false;
            running = card.refresh(Priority.SCHEDULE).subscribe().with(done -> resume(), failure -> {
                after(AFTER_FAILURE);
                onFailure.accept(failure);
            });
        });
    }
}
