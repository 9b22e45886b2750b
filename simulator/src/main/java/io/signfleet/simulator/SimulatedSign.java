package io.signfleet.simulator;

import io.vertx.core.Future;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A card behind a TCP port. */
public final class SimulatedSign {
    private static final String HOST = "127.0.0.1";

    private final EventLoop loop;
    private final Supplier<Controller<?>> factory;
    private volatile Controller<?> controller;
    private volatile int port;

    // The rest belongs to the event loop.
    private final Fates fates = new Fates();
    private final Set<Connection> connections = new HashSet<>();
    private boolean powered = true;
    private boolean silent;

    SimulatedSign(EventLoop loop, Supplier<Controller<?>> factory) {
        this.loop = loop;
        this.factory = factory;
        controller = factory.get();
    }

    public int port() {
        return port;
    }

    /** The link that reaches it, as a screen names it. */
    public String link() {
        return "tcp://" + HOST + ":" + port;
    }

    public SimulatedCard card() {
        return controller.card();
    }

    /** The card with its family's own knobs. */
    public <C extends SimulatedCard> C card(Class<C> type) {
        return type.cast(card());
    }

    /** Replaces the faults, and starts their sequence from its seed. */
    public void faults(Faults faults) {
        loop.run(() -> fates.faults(faults));
    }

    /**
     * Makes the next request that matches suffer a mishap, once, in place of any faults. Where several match, the one
     * that was scripted first fires. The predicate runs on the event loop.
     */
    public void script(Mishap mishap, Predicate<Object> request) {
        loop.run(() -> fates.script(mishap, request));
    }

    /** While silent it accepts and keeps connections, but hears and answers nothing. */
    public void silent(boolean silent) {
        loop.run(() -> this.silent = silent);
    }

    /** Cuts the mains. The port stays reserved, and drops every connection. */
    public void powerOff() {
        loop.run(() -> {
            powered = false;
            controller.power(false);
            dropConnections();
        });
    }

    public void powerOn() {
        loop.run(() -> {
            powered = true;
            controller.power(true);
        });
    }

    /** Fits a factory-fresh card of the same model, set to the same address. */
    public void swapCard() {
        loop.run(() -> {
            dropConnections();
            Controller<?> fresh = factory.get();
            fresh.power(powered);
            controller = fresh;
        });
    }

    /** How many are open now. */
    public int connections() {
        return loop.call(() -> Future.succeededFuture(connections.size()));
    }

    void listen(int wanted) {
        port = loop.call(() -> loop.vertx()
                .createNetServer()
                .connectHandler(this::accept)
                .listen(wanted, HOST)
                .map(NetServer::actualPort)
                .recover(cause -> Future.failedFuture(cannotListen(wanted, String.valueOf(cause.getMessage())))));
    }

    static IllegalStateException cannotListen(int port, String why) {
        return new IllegalStateException(
                "Cannot listen on %s:%d (%s). Choose another port, or 0 for a free one.".formatted(HOST, port, why));
    }

    private void accept(NetSocket socket) {
        var connection = new Connection(loop.vertx(), socket, () -> silent);
        connection.start(Line.open(controller, fates, connection), () -> connections.remove(connection));
        if (powered) {
            connections.add(connection);
        } else {
            connection.close();
        }
    }

    private void dropConnections() {
        List.copyOf(connections).forEach(Connection::close);
        connections.clear();
    }
}
