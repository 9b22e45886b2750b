package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.Drift;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sets a card's clock whenever a reading finds it wrong, and remembers how it has kept time. */
final class Timekeeper {
    private static final Logger LOG = Logger.getLogger(Timekeeper.class);

    /** A smaller change may be the reply's time on its way, and is not worth a write. */
    private static final long NOISE_SECONDS = 3;

    private @Nullable Long ahead;
    private @Nullable Instant setAt;
    private @Nullable Long wasAhead;
    private boolean wrong;

    Timekeeper(CardState stored) {
        ahead = stored.clockAhead();
        setAt = stored.clockSetAt();
        wasAhead = stored.clockWasAhead();
    }

    void keep(Card card, Drift drift, Instant now) {
        Long seconds = drift.ahead().map(Duration::toSeconds).orElse(null);
        if (seconds != null && (ahead == null || Math.abs(seconds - ahead) > NOISE_SECONDS)) {
            ahead = seconds;
        }
        // A clock that cannot be set is one event, and not one for each poll.
        if (!drift.tolerable() && !wrong) {
            setAt = now;
            wasAhead = seconds;
        }
        wrong = !drift.tolerable();
        if (wrong) {
            card.setClock(Priority.SCHEDULE)
                    .subscribe()
                    .with(done -> corrected(), failure -> LOG.debug("The next poll tries the clock again", failure));
        }
    }

    private void corrected() {
        ahead = 0L;
        wrong = false;
    }

    @Nullable
    Long ahead() {
        return ahead;
    }

    @Nullable
    Instant setAt() {
        return setAt;
    }

    @Nullable
    Long wasAhead() {
        return wasAhead;
    }
}
