package io.signfleet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.bxk.BxkCard;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SimulatorTest {
    private static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);
    private static final Reply ACK = new Reply.Ack();

    private final Simulator simulator = new Simulator();
    private final SimulatedSign sign = simulator.start("BX-6K1", PANEL);

    @AfterEach
    void close() {
        simulator.close();
    }

    @Test
    void everyModelAnswersAsTheManualPrints() throws IOException {
        assertThat(Simulator.models()).contains("BX-5K1", "BX-6K2&4G");
        for (CardType type : CardType.values()) {
            try (var host = new Host(simulator.start(type.model(), PANEL))) {
                host.send(Examples.PING_ANY);
                assertThat(host.nextFrame()).as(type.model()).isEqualTo(Examples.ACK);
            }
        }
    }

    @Test
    void saysWhatIsWrongWithAModelOrAnAddress() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.start("BX-9", PANEL))
                .withMessageContainingAll("BX-9", "BX-6K2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.start("BX-6K1", PANEL, 0x8000, 0))
                .withMessageContaining("address");
    }

    @Test
    void refusesATakenPort() {
        assertThatIllegalStateException()
                .isThrownBy(() -> simulator.start("BX-6K1", PANEL, 1, sign.port()))
                .withMessageContaining("127.0.0.1:" + sign.port());
        try (var other = new Simulator()) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> other.start("BX-6K1", PANEL, 1, sign.port()))
                    .withMessageContaining("127.0.0.1:" + sign.port());
        }
    }

    @Test
    void closingHangsUp() throws IOException {
        try (var host = new Host(sign)) {
            host.ask(Examples.PING);
            simulator.close();
            assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        }
        assertThatIllegalStateException().isThrownBy(sign::powerOff).withMessageContaining("closed");
    }

    @Test
    void countsOpenConnections() throws IOException {
        assertThat(sign.link()).isEqualTo("tcp://127.0.0.1:" + sign.port());
        try (var first = new Host(sign);
                var second = new Host(sign)) {
            assertThat(List.of(first.ask(Examples.PING), second.ask(Examples.PING)))
                    .containsOnly(ACK);
            assertThat(sign.connections()).isEqualTo(2);
        }
        await().until(() -> sign.connections() == 0);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLinkOnTheSharedPortListensAtItsOwnAddressOnlyAndForOneCallerAtATime() throws IOException {
        SimulatedSign first = simulator.tcpOnSharedPort().plugIn("BX-6K1", PANEL, OptionalInt.empty());
        SimulatedSign second = simulator.tcpOnSharedPort().plugIn("BX-6K1", PANEL, OptionalInt.empty());
        int port = URI.create(first.link()).getPort();

        assertThat(second.link()).isEqualTo("tcp://127.1.0.2:" + port);
        assertThatThrownBy(() -> new Socket("127.1.0.3", port).close()).isInstanceOf(ConnectException.class);
        try (var host = new Host(first)) {
            assertThat(host.ask(Examples.PING)).isEqualTo(ACK);
            assertThat(first.connections()).isEqualTo(1);
            assertThatThrownBy(() -> new Host(first).close()).isInstanceOf(ConnectException.class);
        }
        await().ignoreExceptions().until(() -> {
            try (var again = new Host(first)) {
                return again.ask(Examples.PING).equals(ACK);
            }
        });
        assertThat(second.card().requests()).isEmpty();
    }

    @Test
    void aPowerCutDropsConnectionsAndRamButKeepsFlash() throws IOException {
        try (var host = new Host(sign)) {
            host.ask(Examples.START_P000);
            host.ask(Examples.WRITE_P000);
            host.ask(Examples.DYNAMIC_HELLO);
            assertThat(sign.card().texts()).containsExactly("欢迎光临Onbon", "Hello");
            sign.powerOff();
            assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        }
        try (var host = new Host(sign)) {
            assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        }
        assertThat(sign.card().panel().isDark()).isTrue();

        sign.powerOn();
        assertThat(sign.card().texts()).containsExactly("欢迎光临Onbon");
        try (var host = new Host(sign)) {
            assertThat(host.ask(Examples.PING)).isEqualTo(ACK);
        }
    }

    @Test
    void aSwappedCardIsEmptyAndHasAnotherBarcode() throws IOException {
        SystemCommands.Status before;
        sign.card(BxkCard.class).storeForeignProgram("P005", "Old");
        try (var host = new Host(sign)) {
            before = (SystemCommands.Status) host.ask(Examples.STATUS);
            sign.swapCard();
            assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        }
        try (var host = new Host(sign)) {
            var after = (SystemCommands.Status) host.ask(Examples.STATUS);
            assertThat(after.barcode()).isPresent().isNotEqualTo(before.barcode());
        }
        assertThat(sign.card().files()).containsExactly("E000", "E001", "E002", "O000", "O001", "O002");
    }

    @Test
    void aSilentSignAcceptsConnectionsAndHearsNothing() throws IOException {
        sign.silent(true);
        try (var host = new Host(sign)) {
            await().until(() -> sign.connections() == 1);
            host.send(Examples.BRIGHTNESS_8);
        }
        // The sign reads the frame before it reads the end of the stream.
        await().until(() -> sign.connections() == 0);
        assertThat(sign.card().requests()).isEmpty();

        sign.silent(false);
        try (var host = new Host(sign)) {
            assertThat(host.ask(Examples.PING)).isEqualTo(ACK);
        }
    }

    @Test
    void twoThousandSignsShareOneThread() throws IOException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        for (int i = 0; i < 2000; i++) {
            SimulatedSign another = simulator.start("BX-5K1", PANEL);
            another.script(Mishap.BUSY, request -> {
                threads.add(Thread.currentThread());
                return false;
            });
            try (var host = new Host(another)) {
                assertThat(host.ask(Examples.PING)).isEqualTo(ACK);
            }
        }
        assertThat(threads).hasSize(1);
    }
}
