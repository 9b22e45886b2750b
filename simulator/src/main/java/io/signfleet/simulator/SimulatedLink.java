package io.signfleet.simulator;

import io.signfleet.content.Panel;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** A way to reach signs. Several that are plugged into one link are a bus: each hears all that the host sends. */
public abstract class SimulatedLink {
    static final String HOST = "127.0.0.1";

    final EventLoop loop;

    // These belong to the event loop.
    final List<SimulatedSign> signs = new ArrayList<>(1);
    final Set<Connection> connections = new HashSet<>();
    boolean plugged = true;

    SimulatedLink(EventLoop loop) {
        this.loop = loop;
    }

    /** The link, as a screen names it. */
    public abstract String link();

    /**
     * Adds a sign.
     *
     * @param address empty for the one that the card leaves the factory with
     * @throws IllegalArgumentException if there is no such model or address
     */
    public SimulatedSign plugIn(String model, Panel panel, OptionalInt address) {
        CardFamily family = Simulator.familyOf(model);
        int chosen = address.orElse(family.factoryAddress());
        var sign = new SimulatedSign(this, chosen, () -> family.create(model, panel, chosen));
        admit(sign);
        loop.run(() -> {
            signs.add(sign);
            changed();
        });
        return sign;
    }

    /** Pulls the cable. The signs keep their power. */
    public void unplug() {
        loop.run(() -> {
            plugged = false;
            changed();
        });
    }

    public void replug() {
        loop.run(() -> {
            plugged = true;
            changed();
        });
    }

    /** How many streams to the host are open now. */
    public int connections() {
        return loop.call(() -> Future.succeededFuture(connections.size()));
    }

    /** Refuses a sign that cannot be on this link. */
    void admit(SimulatedSign sign) {}

    /** Called on the loop after a sign or the cable has come or gone. */
    void changed() {
        if (!isAlive()) {
            dropConnections();
        }
    }

    /** Frees what the event loop does not. */
    void close() {}

    /** A socket is a card's own, so it dies with the last card. */
    boolean isAlive() {
        return plugged && signs.stream().anyMatch(SimulatedSign::isPowered);
    }

    /** Takes a new stream from the host, or hangs up if the link is dead. */
    void admit(Connection connection) {
        if (isAlive()) {
            connections.add(connection);
        } else {
            connection.close();
        }
    }

    /** For a stream that has ended. */
    void dismiss(Connection connection) {
        connection.stop();
        connections.remove(connection);
    }

    void dropConnections() {
        List.copyOf(connections).forEach(Connection::close);
        connections.clear();
    }
}
