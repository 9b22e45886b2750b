package io.signfleet.drivers.bxk;

import io.signfleet.content.Values;
import io.signfleet.protocol.bxk.CardType;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;

/**
 * What all that we keep in a card's RAM depends on.
 *
 * @param end when it gives way to something else, or {@link Instant#MAX}
 */
record Scene(CardType type, Clock clock, Values values, Instant end) {
    static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    ZonedDateTime now() {
        return ZonedDateTime.now(clock);
    }

    boolean isOver() {
        return !clock.instant().isBefore(end);
    }
}
