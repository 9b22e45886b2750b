package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import java.net.Inet6Address;
import java.net.InetAddress;

/** A local port of its own for talking to one card. A new connection has a new port, which late replies miss. */
final class UdpConnection implements Connection {
    private static final int MAX_DATAGRAM_BYTES = 65_507;

    private final DatagramSocket socket;
    private final String host;
    private final int port;
    private final Listener listener;

    private UdpConnection(DatagramSocket socket, String host, int port, Listener listener) {
        this.socket = socket;
        this.host = host;
        this.port = port;
        this.listener = listener;
        socket.handler(packet -> {
            if (host.equals(packet.sender().hostAddress())) {
                listener.received(this, Bytes.of(packet.data().getBytes()));
            }
        });
    }

    static Connector to(LinkAddress.Udp address, Vertx vertx) {
        return to(address, vertx, Destinations.SYSTEM);
    }

    static Connector to(LinkAddress.Udp address, Vertx vertx, Destinations destinations) {
        return listener -> destinations
                .resolve(address.host())
                .compose(card -> bind(vertx, card)
                        .map(socket -> new UdpConnection(socket, card.getHostAddress(), address.port(), listener)))
                .onSuccess(listener::opened)
                .onFailure(failure -> listener.failed(TcpConnection.reasonFor(failure)));
    }

    private static Future<DatagramSocket> bind(Vertx vertx, InetAddress card) {
        boolean v6 = card instanceof Inet6Address;
        String loopback = v6 ? "::1" : "127.0.0.1";
        String any = v6 ? "::" : "0.0.0.0";
        var options = new DatagramSocketOptions().setIpV6(v6).setReceiveBufferSize(8192);
        DatagramSocket socket = vertx.createDatagramSocket(options);
        return socket.listen(0, card.isLoopbackAddress() ? loopback : any).onFailure(failure -> socket.close());
    }

    @Override
    public void write(Bytes bytes, int baud) {
        Future<Void> sent = bytes.length() > MAX_DATAGRAM_BYTES
                ? Future.failedFuture("the request has " + bytes.length() + " bytes, more than UDP carries")
                : socket.send(Buffer.buffer(bytes.toArray()), port, host);
        sent.onFailure(failure -> {
            socket.close();
            listener.closed(this, String.valueOf(failure.getMessage()));
        });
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
