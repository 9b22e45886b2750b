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

    Presence(Connection connection, @Nullable Instant since, @Nullable String problem) {
        this.connection = connection;
        this.since = since;
        this.problem = problem;
    }

    void answered(Instant now) {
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
        if (connection == Connection.UNKNOWN || (connection == Connection.ONLINE && misses == MISSES_TO_OFFLINE)) {
            lost(reason, now);
        }
    }

    void lost(String reason, Instant now) {
        problem = reason;
        become(Connection.OFFLINE, now);
    }

    boolean isOffline() {
        return connection == Connection.OFFLINE;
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
