package io.signfleet.service.dispatch;

import io.signfleet.service.screen.Connection;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whether a card answers. One that has answered before may miss a few requests before it counts as offline. */
final class Presence {
    static final int MISSES_TO_OFFLINE = 3;

    private Connection connection;
    private @Nullable Instant since;
    private @Nullable String problem;
    private int misses;

    /** Whether its connection was found out since the service last came back. */
    private boolean watched;

    private @Nullable Instant lastAnswer;
    private @Nullable Instant doubtedSince;

    Presence(CardState stored) {
        connection = stored.connection();
        since = stored.connectionSince();
        problem = stored.problem();
    }

    void answered(Instant now) {
        watched = true;
        lastAnswer = now;
        doubtedSince = null;
        misses = 0;
        problem = null;
        become(Connection.ONLINE, now);
    }

    /** It answers, but not as it should. */
    void answeredWrongly(String reason, Instant now) {
        answered(now);
        problem = reason;
    }

    /** The first reason stands until the card is back, so that polls of a dead card change nothing. */
    void missed(String reason, Instant now) {
        misses = Math.min(misses + 1, MISSES_TO_OFFLINE);
        watched |= isOffline();
        if (connection == Connection.UNKNOWN || (connection == Connection.ONLINE && misses == MISSES_TO_OFFLINE)) {
            lost(reason, now);
        }
    }

    /** As {@link #answered}, for a card that has lost its content at some time since its last answer. */
    void answeredEmpty(Instant now) {
        Instant before = lastAnswer;
        answered(now);
        doubtedSince = before;
    }

    /** The history has a gap, which lasts until the card has been asked again. */
    void unwatch() {
        watched = false;
        lastAnswer = null;
        doubtedSince = null;
    }

    void lost(String reason, Instant now) {
        watched = true;
        doubtedSince = lastAnswer;
        problem = reason;
        become(Connection.OFFLINE, now);
    }

    boolean isOffline() {
        return connection == Connection.OFFLINE;
    }

    boolean isWatched() {
        return watched;
    }

    @Nullable
    Instant doubtedSince() {
        return doubtedSince;
    }

    Connection connection() {
        return connection;
    }

    @Nullable
    Instant since() {
        return since;
    }

    @Nullable
    String problem() {
        return problem;
    }

    private void become(Connection next, Instant now) {
        if (connection != next) {
            connection = next;
            since = now;
        }
    }
}
