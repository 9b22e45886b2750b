package io.signfleet.simulator;

import io.signfleet.content.Panel;
import io.vertx.core.net.NetClient;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs any number of virtual signs on one event loop. Its methods, and theirs, block until done. */
public final class Simulator implements AutoCloseable {
    private static final int MAX_PORT = 0xFFFF;

    private static final List<CardFamily> FAMILIES =
            ServiceLoader.load(CardFamily.class, CardFamily.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private final EventLoop loop = new EventLoop();
    private final NetClient dialler = loop.vertx().createNetClient();
    private final List<SimulatedLink> terminals = new ArrayList<>();

    /** Vert.x lets two of its own servers share a port, so the system would not refuse the second. */
    private final Set<Integer> ports = new HashSet<>();

    private @Nullable SharedPort sharedPort;

    public static List<String> models() {
        return FAMILIES.stream().flatMap(family -> family.models().stream()).toList();
    }

    /** Starts a sign with its factory address on a free TCP port. */
    public SimulatedSign start(String model, Panel panel) {
        familyOf(model);
        return tcp(0).plugIn(model, panel, OptionalInt.empty());
    }

    /**
     * Starts a sign on a TCP port, or on a free one for port 0.
     *
     * @throws IllegalArgumentException if there is no such model, address or port
     * @throws IllegalStateException if the port is taken
     */
    public SimulatedSign start(String model, Panel panel, int address, int port) {
        familyOf(model);
        return tcp(port).plugIn(model, panel, OptionalInt.of(address));
    }

    /** A TCP port of 127.0.0.1, or a free one for port 0. */
    public SimulatedLink tcp(int port) {
        return serialServer(port, 0);
    }

    /** A loopback address of its own, for one caller at a time, so that it takes only one open file. It needs Linux. */
    public synchronized SimulatedLink tcpOnSharedPort() {
        if (sharedPort == null) {
            sharedPort = new SharedPort(loop);
        }
        return sharedPort.next();
    }

    /** A TCP port with a bus behind it that is paced at this baud rate. */
    public synchronized SimulatedLink serialServer(int port, int baud) {
        if (ports.contains(checked(port))) {
            throw cannotListen(port, "another simulated sign has it");
        }
        var link = new TcpLink(loop, port, baud);
        ports.add(link.port());
        return link;
    }

    /** A UDP port of 127.0.0.1, or a free one for port 0. */
    public SimulatedLink udp(int port) {
        return new UdpLink(loop, checked(port), List.of());
    }

    /** A UDP port that stands in for a network's broadcast address: the cards on all these links hear it. Gives the port. */
    public int broadcastTo(int port, List<SimulatedLink> segment) {
        return new UdpLink(loop, checked(port), List.copyOf(segment)).port();
    }

    /** A bus behind a pseudo-terminal. On Linux its cards hear the host only at this baud rate. */
    public synchronized SimulatedLink serial(int baud) {
        if (baud <= 0) {
            throw new IllegalArgumentException("baud must be more than 0, not " + baud);
        }
        var link = new SerialLink(loop, baud);
        terminals.add(link);
        return link;
    }

    /** A link for one card that calls this port of 127.0.0.1. */
    public SimulatedLink dialIn(int port, Dialling dialling) {
        return new DialInLink(loop, dialler, checked(port), dialling);
    }

    @Override
    public synchronized void close() {
        terminals.forEach(SimulatedLink::close);
        loop.close();
    }

    static IllegalStateException cannotListen(int port, String why) {
        return new IllegalStateException("Cannot listen on %s:%d (%s). Choose another port, or 0 for a free one."
                .formatted(SimulatedLink.HOST, port, why));
    }

    private static int checked(int port) {
        if (port < 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("port must be from 0 to " + MAX_PORT + ", not " + port);
        }
        return port;
    }

    static CardFamily familyOf(String model) {
        return FAMILIES.stream()
                .filter(family -> family.models().contains(model))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no simulated \"%s\". Choose one of %s."
                        .formatted(model, String.join(", ", models()))));
    }
}
