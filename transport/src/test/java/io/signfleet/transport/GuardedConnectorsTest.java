package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Multi;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.SocketAddress;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to a socket, with a name service of the test's own, and stand-ins that note a call and open nothing. */
class GuardedConnectorsTest {
    private static final String REFUSED = "link-local and metadata addresses are refused";
    private static final Vertx VERTX = Vertx.vertx();

    private final List<Object> asked = new CopyOnWriteArrayList<>();

    @AfterAll
    static void stop() {
        VERTX.close().toCompletionStage().toCompletableFuture().join();
    }

    @ParameterizedTest
    @ValueSource(strings = {"169.254.169.254", "[fe80::1]", "metadata", "gate.example"})
    void noSocketIsAskedForWhenTheHostIsRefusedOrLeadsToWhatIs(String host) {
        Destinations names = leadingTo("169.254.169.254", "fd00:ec2::254");

        assertThat(failureOf(TcpConnection.to(new LinkAddress.Tcp(host, 80), standIn(NetClient.class), names)))
                .isEqualTo(REFUSED);
        assertThat(failureOf(UdpConnection.to(new LinkAddress.Udp(host, 80), standIn(Vertx.class), names)))
                .isEqualTo(REFUSED);
        assertThat(asked).isEmpty();
    }

    @Test
    void theClientIsGivenTheAddressThatWasCheckedAndNotTheName() {
        var gate = new LinkAddress.Tcp("gate.example", 5005);

        failureOf(TcpConnection.to(gate, standIn(NetClient.class), leadingTo("fe80::7", "127.0.0.7")));

        assertThat(asked).singleElement().isInstanceOfSatisfying(SocketAddress.class, to -> {
            assertThat(to.hostAddress()).isEqualTo("127.0.0.7");
            assertThat(to.port()).isEqualTo(5005);
        });
    }

    @Test
    void aSearchSendsNothingToARefusedAddress() {
        var to = new InetSocketAddress(NetUtil.createInetAddressFromIpAddressString("169.254.255.255"), 5007);
        Multi<Datagram> replies =
                Multi.createFrom().emitter(out -> Shout.run(standIn(Vertx.class), to, Bytes.EMPTY, Duration.ZERO, out));

        assertThatThrownBy(() -> replies.toUni().await().indefinitely()).hasMessage(REFUSED);
        assertThat(asked).isEmpty();
    }

    private static Destinations leadingTo(String... addresses) {
        return new Destinations(name -> Stream.of(addresses)
                .map(NetUtil::createInetAddressFromIpAddressString)
                .toArray(InetAddress[]::new));
    }

    private static String failureOf(Connection.Connector connector) {
        return Opening.failureOf(VERTX.getOrCreateContext(), connector);
    }

    private <T> T standIn(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            asked.add(args[0]);
            throw new UnsupportedOperationException("a stand-in");
        }));
    }
}
