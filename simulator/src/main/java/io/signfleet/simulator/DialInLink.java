package io.signfleet.simulator;

import static java.util.Objects.requireNonNull;

import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A card that calls the host, and calls again whenever the connection ends. */
final class DialInLink extends SimulatedLink {
    /** Both are shorter than a card's, to keep tests short. */
    private static final Duration REDIAL = Duration.ofMillis(250);

    private static final Duration HEARTBEAT = Duration.ofSeconds(2);

    private final int port;
    private final Dialling dialling;
    private final NetClient client;
    private volatile @Nullable SimulatedSign caller;
    private boolean dialing;

    DialInLink(EventLoop loop, NetClient client, int port, Dialling dialling) {
        super(loop);
        this.client = client;
        this.port = port;
        this.dialling = dialling;
    }

    @Override
    public String link() {
        return "dial-in:"
                + scriptOf(requireNonNull(caller, "No sign is plugged in yet.")).id();
    }

    @Override
    void admit(SimulatedSign sign) {
        if (caller != null) {
            throw new IllegalArgumentException("A link that dials in has one sign.");
        }
        scriptOf(sign);
        caller = sign;
    }

    @Override
    void changed() {
        super.changed();
        if (isAlive() && connections.isEmpty() && !dialing && !loop.isClosed()) {
            dialing = true;
            client.connect(port, HOST).onSuccess(this::connected).onFailure(failure -> redial());
        }
    }

    private void connected(NetSocket socket) {
        SimulatedSign sign = signs.get(0);
        var heartbeat = new AtomicLong(-1);
        Connection connection = SocketOutlet.join(this, socket, 0, () -> {
            loop.vertx().cancelTimer(heartbeat.get());
            redial();
        });
        connection.send(sign, scriptOf(sign).login(), Duration.ZERO);
        heartbeat.set(loop.vertx()
                .setPeriodic(
                        HEARTBEAT.toMillis(),
                        id -> connection.send(sign, scriptOf(sign).heartbeat(), Duration.ZERO)));
    }

    private void redial() {
        if (!loop.isClosed()) {
            loop.vertx().setTimer(REDIAL.toMillis(), id -> {
                dialing = false;
                changed();
            });
        }
    }

    private Dialling.Script scriptOf(SimulatedSign sign) {
        return sign.controller()
                .script(dialling)
                .orElseThrow(() -> new IllegalArgumentException("This model cannot dial in over " + dialling + "."));
    }
}
