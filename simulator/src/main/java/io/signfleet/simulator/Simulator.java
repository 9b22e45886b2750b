package io.signfleet.simulator;

import io.signfleet.content.Panel;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/** Runs any number of virtual signs on one event loop. Its methods, and theirs, block until done. */
public final class Simulator implements AutoCloseable {
    private static final int MAX_PORT = 0xFFFF;

    private static final List<CardFamily> FAMILIES =
            ServiceLoader.load(CardFamily.class, CardFamily.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private final EventLoop loop = new EventLoop();

    /** Vert.x lets two of its own servers share a port, so the system would not refuse the second. */
    private final Set<Integer> ports = new HashSet<>();

    public static List<String> models() {
        return FAMILIES.stream().flatMap(family -> family.models().stream()).toList();
    }

    /** Starts a sign with address 1 on a free port. */
    public SimulatedSign start(String model, Panel panel) {
        return start(model, panel, 1, 0);
    }

    /**
     * Starts a sign on a port of 127.0.0.1, or on a free one for port 0.
     *
     * @throws IllegalArgumentException if there is no such model, address or port
     * @throws IllegalStateException if the port is taken
     */
    public synchronized SimulatedSign start(String model, Panel panel, int address, int port) {
        CardFamily family = familyOf(model);
        if (port < 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("port must be from 0 to " + MAX_PORT + ", not " + port);
        }
        if (ports.contains(port)) {
            throw SimulatedSign.cannotListen(port, "another simulated sign has it");
        }
        var sign = new SimulatedSign(loop, () -> family.create(model, panel, address));
        sign.listen(port);
        ports.add(sign.port());
        return sign;
    }

    @Override
    public void close() {
        loop.close();
    }

    private static CardFamily familyOf(String model) {
        return FAMILIES.stream()
                .filter(family -> family.models().contains(model))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no simulated \"%s\". Choose one of %s."
                        .formatted(model, String.join(", ", models()))));
    }
}
