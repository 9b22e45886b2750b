package io.signfleet.simulator;

import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A bus behind a real pseudo-terminal, paced at its baud rate. The host opens it by a symbolic link, which vanishes when
 * it is unplugged and leads to a new terminal when it is plugged in again, as with a USB adapter.
 */
final class SerialLink extends SimulatedLink {
    private final int baud;
    private final Path device;
    private volatile @Nullable PseudoTerminal terminal;

    SerialLink(EventLoop loop, int baud) {
        super(loop);
        this.baud = baud;
        try {
            device = Files.createTempDirectory("signfleet-serial").resolve("tty");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        loop.run(this::changed);
    }

    @Override
    public String link() {
        return "serial:" + device + "?baud=" + baud;
    }

    @Override
    void changed() {
        if (!plugged) {
            dropConnections();
            hangUp();
        } else if (terminal == null) {
            terminal = connect();
        }
    }

    @Override
    void close() {
        hangUp();
        try {
            Files.deleteIfExists(requireNonNull(device.getParent()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PseudoTerminal connect() {
        var opened = new PseudoTerminal(device);
        var outlet = new Connection.Outlet() {
            @Override
            public void write(Bytes bytes) {
                opened.write(bytes);
            }

            /** A card cannot hang up a bus. */
            @Override
            public void close() {}
        };
        var connection = new Connection(loop, signs, outlet, baud);

        connections.add(connection);
        opened.read((bytes, hostBaud) -> {
            // At another speed a card would hear only noise.
            if (hostBaud.orElse(baud) == baud) {
                loop.post(() -> connection.receive(bytes));
            }
        });
        return opened;
    }

    private void hangUp() {
        PseudoTerminal old = terminal;
        terminal = null;
        if (old != null) {
            old.close();
        }
    }
}
