package io.signfleet.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The dial-in port's limits, made small, on real sockets. */
class SwitchboardTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final Vertx vertx = Vertx.vertx();
    private final Context loop = vertx.getOrCreateContext();
    private final BlockingQueue<LinkAddress> calls = new LinkedBlockingQueue<>();
    private final List<Socket> sockets = new ArrayList<>();
    private Switchboard switchboard;
    private int port;

    @AfterEach
    void stop() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aSilentStrangerIsHungUpOn() throws IOException {
        listen(new DialInLimits(9, 9, 9, LONG, Duration.ofMillis(1), 99));

        assertThat(untilHungUp(dial())).startsWith("who?");
    }

    @Test
    void oneStrangerTooManyIsNotEvenGreetedAndOneThatIsKnownFreesItsPlace() throws Exception {
        listen(new DialInLimits(9, 9, 1, LONG, LONG, 99));
        Socket first = greeted();

        assertThat(untilHungUp(dial())).isEmpty();
        introduce(first, "first");
        introduce(greeted(), "second");
    }

    @Test
    void anIdlerMakesWayForACard() throws Exception {
        listen(new DialInLimits(9, 1, 1, Duration.ZERO, LONG, 99));
        Socket idler = greeted();

        introduce(greeted(), "gate");

        assertThat(untilHungUp(idler)).matches("(who.\n)*");
    }

    @Test
    void aCallerThatNoLinkUsesMakesWayForACard() throws Exception {
        listen(new DialInLimits(2, 9, 9, LONG, LONG, 99));
        var gate = new LinkAddress.DialIn("gate");
        introduce(greeted(), "gate");
        assertThat(Opening.failureOf(loop, switchboard.to(gate))).isEqualTo("opened");
        introduce(greeted(), "nobody");

        introduce(greeted(), "quay");

        assertThat(Opening.failureOf(loop, switchboard.to(gate))).isEqualTo("opened");
        assertThat(Opening.failureOf(loop, switchboard.to(new LinkAddress.DialIn("nobody"))))
                .isEqualTo("it has not dialled in");
    }

    private void listen(DialInLimits limits) {
        switchboard = new Switchboard(vertx, calls::add, limits);
        switchboard.opened();
        var bound = new CompletableFuture<Integer>();
        loop.runOnContext(ignored -> vertx.createNetServer()
                .connectHandler(socket -> switchboard.accept(socket, List.of(new DialInTest.Asker())))
                .listen(0, "127.0.0.1")
                .onSuccess(server -> bound.complete(server.actualPort()))
                .onFailure(bound::completeExceptionally));
        port = bound.join();
    }

    private Socket dial() throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        sockets.add(socket);
        return socket;
    }

    private Socket greeted() throws IOException {
        Socket socket = dial();
        assertThat(socket.getInputStream().readNBytes(5)).asString(UTF_8).isEqualTo("who?\n");
        return socket;
    }

    private void introduce(Socket socket, String name) throws IOException, InterruptedException {
        socket.getOutputStream().write(("I am " + name + "\n").getBytes(UTF_8));
        assertThat(calls.poll(20, SECONDS)).isEqualTo(new LinkAddress.DialIn(name));
    }

    /** Gives what it is sent before that. Greetings come often enough to keep a read from timing out. */
    private static String untilHungUp(Socket socket) throws IOException {
        byte[] sent = socket.getInputStream().readNBytes(25);
        assertThat(sent).as("greetings without an end").hasSizeLessThan(25);
        return new String(sent, UTF_8);
    }
}
