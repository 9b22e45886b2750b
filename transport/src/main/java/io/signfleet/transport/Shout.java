package io.signfleet.transport;

import io.netty.util.NetUtil;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Sends a request by UDP a few times, as datagrams get lost, and hears whoever answers from where a link may lead. */
final class Shout {
    private static final int TIMES = 3;
    private static final int MAX_REPLIES = 30_000;

    private Shout() {}

    static void run(
            Vertx vertx, InetSocketAddress to, Bytes request, Duration window, MultiEmitter<? super Datagram> out) {
        try {
            Destinations.check(to.getAddress());
        } catch (IllegalArgumentException refused) {
            out.fail(refused);
            return;
        }
        var options = new DatagramSocketOptions().setBroadcast(true).setReceiveBufferSize(256 * 1024);
        DatagramSocket socket = vertx.createDatagramSocket(options);
        var replies = new AtomicInteger();
        out.onTermination(socket::close);
        socket.handler(packet -> {
            String sender = packet.sender().hostAddress();
            if (Destinations.allows(NetUtil.createInetAddressFromIpAddressString(sender))
                    && replies.incrementAndGet() <= MAX_REPLIES) {
                out.emit(new Datagram(sender, Bytes.of(packet.data().getBytes())));
            }
        });
        socket.listen(0, to.getAddress().isLoopbackAddress() ? "127.0.0.1" : "0.0.0.0")
                .onFailure(out::fail)
                .onSuccess(listening -> {
                    for (int i = 0; i < TIMES; i++) {
                        vertx.setTimer(
                                1 + i * window.toMillis() / TIMES,
                                id -> socket.send(
                                                Buffer.buffer(request.toArray()),
                                                to.getPort(),
                                                to.getAddress().getHostAddress())
                                        .onFailure(out::fail));
                    }
                    vertx.setTimer(window.toMillis(), id -> out.complete());
                });
    }
}
