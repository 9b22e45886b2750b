package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.LinkException.Kind;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The queue and the connection that all users of one address share. Only its event loop touches it.
 *
 * <p>Frames need not carry a request number, so a reply belongs to whichever request is in flight. That is safe only
 * while every earlier request on the connection has had its reply. So a request that ends without one takes the
 * connection with it, and its late reply has nowhere to arrive.
 */
final class Line implements Connection.Listener {
    static final int MAX_WAITING = 1024;

    private record Turn(Attempt<?, ?> attempt, Priority priority, long arrival) {}

    private final Vertx vertx;
    private final Connection.Connector connector;
    private final Duration replyTimeout;
    private final Queue<Turn> waiting =
            new PriorityQueue<>(2, Comparator.comparing(Turn::priority).thenComparingLong(Turn::arrival));

    private @Nullable Connection connection;
    private @Nullable Attempt<?, ?> inFlight;
    private long arrivals;
    private long timer;
    private boolean connecting;
    private boolean finishing;
    private boolean shut;

    Line(Vertx vertx, Connection.Connector connector, Duration replyTimeout) {
        this.vertx = vertx;
        this.connector = connector;
        this.replyTimeout = replyTimeout;
    }

    void enqueue(Attempt<?, ?> attempt, Priority priority) {
        if (shut) {
            attempt.fail(Kind.CLOSED, "the link is closed");
        } else if (waiting.size() >= MAX_WAITING) {
            attempt.fail(Kind.OVERLOADED, MAX_WAITING + " requests are already waiting for the link");
        } else {
            waiting.add(new Turn(attempt, priority, arrivals++));
            sendNext();
        }
    }

    void shut() {
        shut = true;
        disconnect();
        failWaiting(Kind.CLOSED, "the link is closed");
        finish(attempt -> attempt.fail(Kind.CLOSED, "the link is closed"));
    }

    @Override
    public void opened(Connection opened) {
        connecting = false;
        if (shut) {
            opened.close();
        } else {
            connection = opened;
            sendNext();
        }
    }

    /** All who waited learn it at once, rather than each after a connect timeout of its own. */
    @Override
    public void failed(String reason) {
        connecting = false;
        failWaiting(Kind.UNREACHABLE, reason);
    }

    @Override
    public void received(Connection from, Bytes bytes) {
        if (from == connection && inFlight != null && inFlight.hear(bytes)) {
            if (!inFlight.isAnswered()) {
                disconnect();
            }
            finish(Attempt::finish);
        }
    }

    @Override
    public void closed(Connection which) {
        if (which == connection) {
            connection = null;
            finish(attempt -> attempt.fail(Kind.DISCONNECTED, "it closed the connection"));
        }
    }

    private void sendNext() {
        while (!waiting.isEmpty() && waiting.peek().attempt.isAbandoned()) {
            waiting.remove();
        }
        if (inFlight != null || connecting || finishing || waiting.isEmpty()) {
            return;
        }
        if (connection == null) {
            connecting = true;
            connector.connect(this);
            return;
        }
        inFlight = waiting.remove().attempt;
        timer = vertx.setTimer(replyTimeout.toMillis(), id -> timedOut());
        connection.write(inFlight.request());
    }

    private void timedOut() {
        disconnect();
        finish(attempt -> attempt.fail(Kind.TIMEOUT, "no reply in " + replyTimeout.toMillis() + " ms"));
    }

    /** The caller hears first, so that the next step of urgent work is in the queue before the line picks from it. */
    private void finish(Consumer<Attempt<?, ?>> outcome) {
        Attempt<?, ?> attempt = inFlight;
        if (attempt == null) {
            return;
        }
        vertx.cancelTimer(timer);
        inFlight = null;
        finishing = true;
        try {
            outcome.accept(attempt);
        } finally {
            finishing = false;
        }
        sendNext();
    }

    private void disconnect() {
        Connection old = connection;
        connection = null;
        if (old != null) {
            old.close();
        }
    }

    private void failWaiting(Kind kind, String message) {
        List<Turn> turns = List.copyOf(waiting);
        waiting.clear();
        turns.forEach(turn -> turn.attempt.fail(kind, message));
    }
}
