package io.signfleet.service.dispatch;

import io.signfleet.service.screen.Connection;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a screen's card: the dispatcher's columns of {@code screen_state}, where the schema explains them.
 *
 * @param shown the digest of the content that it is confirmed to hold
 * @param delivering whether its flash may be changing, so that {@code cardMemory} may fall behind
 */
record CardState(
        long screenId,
        Connection connection,
        @Nullable Instant connectionSince,
        @Nullable String problem,
        boolean watched,
        @Nullable Instant doubtedSince,
        @Nullable String identity,
        @Nullable Boolean panelOn,
        @Nullable Integer brightness,
        @Nullable String shown,
        boolean showsEmergency,
        String cardMemory,
        boolean delivering,
        long flashWrites,
        int flashWritesToday,
        @Nullable Instant flashRenewsAt,
        @Nullable Integer flashBudget,
        boolean wantsFlash,
        @Nullable Long clockAhead,
        @Nullable Instant clockSetAt,
        @Nullable Long clockWasAhead) {
    /** All but the screen's id. */
    static final List<String> COLUMNS = Stream.of(CardState.class.getRecordComponents())
            .skip(1)
            .map(component -> component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
            .toList();

    CardState whileDelivering() {
        return new CardState(
                screenId,
                connection,
                connectionSince,
                problem,
                watched,
                doubtedSince,
                identity,
                panelOn,
                brightness,
                shown,
                showsEmergency,
                cardMemory,
                true,
                flashWrites,
                flashWritesToday,
                flashRenewsAt,
                flashBudget,
                wantsFlash,
                clockAhead,
                clockSetAt,
                clockWasAhead);
    }
}
