package io.signfleet.service.dispatch;

import io.signfleet.service.screen.Connection;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a screen's card: the dispatcher's columns of {@code screen_state}.
 *
 * @param shown the digest of the content that it is confirmed to hold
 * @param delivering whether its flash may be changing, so that {@code cardMemory} may fall behind
 */
record CardState(
        long screenId,
        Connection connection,
        @Nullable Instant connectionSince,
        @Nullable String problem,
        @Nullable String identity,
        @Nullable Boolean panelOn,
        @Nullable Integer brightness,
        @Nullable String shown,
        String cardMemory,
        boolean delivering) {

    /** A card that has not been asked yet. It may be the one that the driver remembers. */
    static CardState unknown(long screenId, String cardMemory) {
        return new CardState(screenId, Connection.UNKNOWN, null, null, null, null, null, null, cardMemory, false);
    }
}
