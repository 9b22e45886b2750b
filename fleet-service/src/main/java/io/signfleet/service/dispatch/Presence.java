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

    /** Whether its connection was found out since it was last without a node. */
    private boolean watched;

    private @Nullable Instant lastAnswer;
    private @Nullable Instant doubtedSince;

    Presence(CardState stored) {
        connection = stored.connection();
        since = stored.connectionSince();
        problem = stored.problem();
        watched = stored.watched();
        doubtedSince = stored.doubtedSince();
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
        if (isOffline() && !watched) {
            watched = true;
            problem = reason;
        }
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
