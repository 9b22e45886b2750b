package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import io.vertx.core.parsetools.RecordParser;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The far end of a link. It does nothing by itself: the test takes each request and decides what follows. */
final class FarEnd {
    record Heard(String text, NetSocket socket) {
        void reply(String line) {
            socket.write(line + "\n");
        }
    }

    final BlockingQueue<Heard> unread = new LinkedBlockingQueue<>();
    final AtomicInteger openSockets = new AtomicInteger();
    private final NetServer server;

    FarEnd(Vertx vertx) {
        server = vertx.createNetServer()
                .connectHandler(socket -> {
                    openSockets.incrementAndGet();
                    socket.closeHandler(ignored -> openSockets.decrementAndGet());
                    socket.exceptionHandler(reset -> socket.close());
                    socket.handler(
                            RecordParser.newDelimited("\n", line -> unread.add(new Heard(line.toString(), socket))));
                })
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    LinkAddress address() {
        return new LinkAddress.Tcp("127.0.0.1", server.actualPort());
    }

    Heard expect(String text) throws InterruptedException {
        Heard heard = unread.poll(20, TimeUnit.SECONDS);
        assertThat(heard).isNotNull().extracting(Heard::text).isEqualTo(text);
        return heard;
    }

    void stop() {
        server.close().toCompletionStage().toCompletableFuture().join();
    }
}
