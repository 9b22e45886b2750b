package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramPacket;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import io.vertx.core.net.SocketAddress;
import java.util.List;
import java.util.stream.Stream;

/** A card's UDP port. Each datagram stands alone, and its reply goes to the port that it came from. The cards of the links in its segment hear it too, as they would a broadcast. */
final class UdpLink extends SimulatedLink {
    private static final int MAX_DATAGRAM_BYTES = 65_536;

    private final DatagramSocket socket;
    private final List<? extends SimulatedLink> segment;

    UdpLink(EventLoop loop, int wanted, List<? extends SimulatedLink> segment) {
        super(loop);
        this.segment = segment;
        socket = loop.call(() -> loop.vertx()
                .createDatagramSocket(new DatagramSocketOptions().setReceiveBufferSize(MAX_DATAGRAM_BYTES))
                .handler(this::receive)
                .listen(wanted, HOST)
                .recover(cause ->
                        Future.failedFuture(Simulator.cannotListen(wanted, String.valueOf(cause.getMessage())))));
    }

    int port() {
        return socket.localAddress().port();
    }

    @Override
    public String link() {
        return "udp://" + HOST + ":" + port();
    }

    private void receive(DatagramPacket packet) {
        Bytes bytes = Bytes.of(packet.data().getBytes());
        Stream.concat(Stream.of(this), segment.stream())
                .filter(SimulatedLink::isAlive)
                .forEach(link -> new Connection(loop, link.signs, outletTo(packet.sender()), 0).receive(bytes));
    }

    private Connection.Outlet outletTo(SocketAddress sender) {
        return new Connection.Outlet() {
            @Override
            public void write(Bytes bytes) {
                socket.send(Buffer.buffer(bytes.toArray()), sender.port(), sender.hostAddress());
            }

            @Override
            public void close() {}
        };
    }
}
