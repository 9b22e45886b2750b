package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;

/** A TCP socket as the way to the host, whichever end opened it. */
record SocketOutlet(NetSocket socket) implements Connection.Outlet {
    /** Makes the socket one of the link's connections, for as long as it is open. */
    static Connection join(SimulatedLink link, NetSocket socket, int baud, Runnable onClose) {
        var connection = new Connection(link.loop, link.signs, new SocketOutlet(socket), baud);
        socket.handler(buffer -> connection.receive(Bytes.of(buffer.getBytes())));
        socket.drainHandler(drained -> socket.resume());
        // A peer that resets the connection is no news to a sign.
        socket.exceptionHandler(cause -> connection.close());
        socket.closeHandler(closed -> {
            link.dismiss(connection);
            onClose.run();
        });
        link.admit(connection);
        return connection;
    }

    @Override
    public void write(Bytes bytes) {
        socket.write(Buffer.buffer(bytes.toArray()));
        if (socket.writeQueueFull()) {
            socket.pause();
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
