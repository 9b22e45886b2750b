package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.LinkException.Kind;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The queue and the connection that all cards at one endpoint share. Only its event loop touches it.
 *
 * <p>Frames need not carry a request number, so a card's reply belongs to whichever request to that card is in flight.
 * A request that ends without its reply must therefore leave nowhere for a late one to land. Where the connection is the
 * card's own, it is closed. On a bus, or where only the card can reconnect, the card is left alone for one more timeout,
 * while its neighbours go on.
 */
final class Line implements Connection.Listener {
    static final int MAX_WAITING = 1024;

    /** After this many requests in a row with no byte back, it may be the connection that is dead. */
    private static final int MAX_SILENT = 6;

    /** How soon a line that may not talk asks again. */
    private static final Duration WHILE_MUTE = Duration.ofMillis(100);

    private static final long NO_TIMER = -1;

    private final Vertx vertx;
    private final Connection.Connector connector;
    private final Duration replyTimeout;
    private final BooleanSupplier mayTalk;
    private final Set<Peer> peers = ConcurrentHashMap.newKeySet(1);
    private final Waiting waiting = new Waiting();
    private final List<UniEmitter<?>> reaching = new ArrayList<>(0);

    private @Nullable Connection connection;
    private @Nullable Flight flight;
    private long timer = NO_TIMER;
    /** By {@link System#nanoTime}. */
    private long timerAt;

    private int silent;
    private boolean connecting;
    private boolean finishing;
    private boolean shut;

    /** The attempt that has been sent, with times by {@link System#nanoTime}. */
    private static final class Flight {
        final Attempt<?, ?> attempt;
        final Patience patience;
        final long sentAt = System.nanoTime();
        long heardAt = sentAt - Patience.GAP.toNanos();

        Flight(Attempt<?, ?> attempt, Patience patience) {
            this.attempt = attempt;
            this.patience = patience;
        }

        long nanosLeft() {
            long now = System.nanoTime();
            long whileTrickling = Math.min(
                    heardAt + Patience.GAP.toNanos() - now,
                    sentAt + patience.longest().toNanos() - now);
            return Math.max(sentAt + patience.first().toNanos() - now, whileTrickling);
        }
    }

    Line(Vertx vertx, Connection.Connector connector, Duration replyTimeout, BooleanSupplier mayTalk) {
        this.vertx = vertx;
        this.connector = connector;
        this.replyTimeout = replyTimeout;
        this.mayTalk = mayTalk;
    }

    /** The cards that use it. Any thread may change them. */
    Set<Peer> peers() {
        return peers;
    }

    void enqueue(Attempt<?, ?> attempt) {
        if (shut) {
            attempt.fail(Kind.CLOSED, "the link is closed");
        } else if (waiting.size() >= MAX_WAITING) {
            attempt.fail(Kind.OVERLOADED, MAX_WAITING + " requests are already waiting for the link");
        } else {
            waiting.add(attempt);
            sendNext();
        }
    }

    void reach(UniEmitter<?> done) {
        reaching.add(done);
        if (shut) {
            failWaiting(Kind.CLOSED, "the link is closed");
        } else if (connection != null) {
            reached();
        } else if (!connecting) {
            connect();
        }
    }

    void shut() {
        shut = true;
        sleep();
        if (connection != null && flight == null) {
            connection.release();
            connection = null;
        }
        disconnect();
        failWaiting(Kind.CLOSED, "the link is closed");
        giveUp(Kind.CLOSED, "the link is closed");
    }

    @Override
    public void opened(Connection opened) {
        connecting = false;
        silent = 0;
        if (shut) {
            opened.release();
        } else {
            connection = opened;
            reached();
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
        if (from != connection) {
            return;
        }
        silent = 0;
        if (flight != null) {
            flight.heardAt = System.nanoTime();
            if (flight.attempt.hear(bytes)) {
                land(flight);
            }
        }
    }

    @Override
    public void closed(Connection which, String reason) {
        if (which == connection) {
            connection = null;
            giveUp(Kind.DISCONNECTED, reason);
        }
    }

    private void sendNext() {
        if (flight != null || connecting || finishing) {
            return;
        }
        OptionalLong wait = waiting.nanosUntilReady();
        if (wait.isEmpty()) {
            sleep();
        } else if (wait.getAsLong() > 0) {
            wakeAfter(wait.getAsLong());
        } else if (!mayTalk.getAsBoolean()) {
            wakeAfter(WHILE_MUTE.toNanos());
        } else if (connection == null) {
            connect();
        } else {
            send(waiting.takeReady(), connection);
        }
    }

    private void connect() {
        connecting = true;
        connector.connect(this);
    }

    private void reached() {
        takeReaching().forEach(done -> done.complete(null));
    }

    private void failWaiting(Kind kind, String message) {
        takeReaching().forEach(done -> done.fail(new LinkException(kind, message)));
        waiting.takeAll().forEach(attempt -> attempt.fail(kind, message));
    }

    private List<UniEmitter<?>> takeReaching() {
        List<UniEmitter<?>> all = List.copyOf(reaching);
        reaching.clear();
        return all;
    }

    private void send(Attempt<?, ?> attempt, Connection on) {
        int baud = attempt.peer.baud();
        flight = new Flight(
                attempt, Patience.of(replyTimeout.plus(on.lag()), attempt.request.length(), baud, attempt.priority));
        wakeAfter(flight.nanosLeft());
        attempt.peer.traffic.note(true, attempt.request, attempt.request.length());
        on.write(attempt.request, baud);
    }

    /** A timer that is due sooner stays, as waking early does no harm. So a quick run of requests costs only one. */
    private void wakeAfter(long nanos) {
        long at = System.nanoTime() + nanos;
        if (timer == NO_TIMER || at - timerAt < 0) {
            vertx.cancelTimer(timer);
            timerAt = at;
            timer = vertx.setTimer(Math.max(0, TimeUnit.NANOSECONDS.toMillis(nanos)) + 1, id -> wake());
        }
    }

    private void sleep() {
        vertx.cancelTimer(timer);
        timer = NO_TIMER;
    }

    private void wake() {
        timer = NO_TIMER;
        if (flight == null) {
            sendNext();
        } else if (flight.nanosLeft() > 0) {
            wakeAfter(flight.nanosLeft());
        } else {
            silent++;
            giveUp(Kind.TIMEOUT, "no reply in " + flight.patience.first().toMillis() + " ms");
        }
    }

    private void giveUp(Kind kind, String message) {
        if (flight != null) {
            flight.attempt.giveUp(kind, message);
            land(flight);
        }
    }

    /**
     * The caller hears first, so that the next step of urgent work is in the queue before the line picks from it. Where
     * that could not change the pick, a bus is not kept idle meanwhile.
     */
    private void land(Flight landed) {
        flight = null;
        landed.attempt.settle();
        if (!landed.attempt.isAnswered()) {
            shutOutLateReply(landed);
        } else if (waiting.hasRivalOf(landed.attempt)) {
            sendNext();
        }
        finishing = true;
        try {
            landed.attempt.finish();
        } finally {
            finishing = false;
        }
        sendNext();
    }

    private void shutOutLateReply(Flight unanswered) {
        Peer peer = unanswered.attempt.peer;
        boolean onBus = peers.size() > 1 || peer.baud() > 0;
        if (onBus || (connection != null && !connection.isDisposable())) {
            peer.rest(unanswered.patience.first());
        } else {
            disconnect();
        }
        if (silent >= MAX_SILENT) {
            disconnect();
        }
    }

    private void disconnect() {
        Connection old = connection;
        connection = null;
        if (old != null) {
            old.close();
        }
    }
}
