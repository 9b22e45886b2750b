package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.SocketAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;

/** A connection to the TCP port of a card or of a serial server. */
final class TcpConnection implements Connection {
    private final NetSocket socket;

    private TcpConnection(NetSocket socket, Listener listener) {
        this.socket = socket;
        socket.handler(buffer -> listener.received(this, Bytes.of(buffer.getBytes())));
        socket.exceptionHandler(reset -> socket.close());
        socket.closeHandler(ignored -> listener.closed(this, "it closed the connection"));
    }

    static Connector to(LinkAddress.Tcp address, NetClient client) {
        return to(address, client, Destinations.SYSTEM);
    }

    static Connector to(LinkAddress.Tcp address, NetClient client, Destinations destinations) {
        return listener -> destinations
                .resolve(address.host())
                .map(card -> SocketAddress.inetSocketAddress(new InetSocketAddress(card, address.port())))
                .compose(client::connect)
                .onSuccess(socket -> listener.opened(new TcpConnection(socket, listener)))
                .onFailure(failure -> listener.failed(reasonFor(failure)));
    }

    /** Netty appends the address, which the caller's own message has already. */
    static String reasonFor(Throwable failure) {
        if (failure instanceof UnknownHostException) {
            return "unknown host";
        }
        return String.valueOf(failure.getMessage()).replaceFirst(":.*", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public void write(Bytes bytes, int baud) {
        socket.write(Buffer.buffer(bytes.toArray()));
    }

    @Override
    public void close() {
        socket.close();
    }

    @Override
    public boolean isDisposable() {
        return true;
    }
}
