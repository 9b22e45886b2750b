package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Colors;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final Links links = bench.links(Duration.ofSeconds(5));
    private final Driver driver = new BxkDriver();

    @ParameterizedTest
    @CsvSource({"BX-5K1, GPRS", "BX-6K2&4G, GPRS", "BX-5MK2, ETHERNET"})
    void aCardThatDialsInIsReachedWhateverItsAddress(String model, Dialling dialling) {
        SimulatedLink link = bench.simulator.dialIn(done(links.listen("127.0.0.1", 0, driver.doormen())), dialling);
        SimulatedSign sign = link.plugIn(model, Bench.PANEL, OptionalInt.of(9));
        Card card = Models.named(model).attach(links.open(LinkAddress.parse(link.link())), 1, Bench.PANEL, bench.clock);
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(CardException.class)
                .until(() -> probe(card).intact());
        show(card, "Hello");
        assertThat(sign.card().texts()).containsExactly("Hello");
    }

    @Test
    void oldFirmwareIsDescribedAndKnownByItsMac() {
        SimulatedSign sign = bench.sign("BX-5MK2");
        sign.card(BxkCard.class).oldFirmware();
        Sighting sighting = describe(sign.link()).orElseThrow();
        Card card = bench.attach(sign, "BX-5MK2");
        assertThat(sighting)
                .isEqualTo(new Sighting(
                        "BX-5MK2",
                        1,
                        probe(card).identity(),
                        OptionalInt.of(128),
                        OptionalInt.of(32),
                        Optional.of(Colors.RED_GREEN),
                        Optional.of("V200619")));
        assertThat(sighting.identity().orElseThrow()).startsWith("02:4B:");
    }

    @Test
    void aCardThatKeepsItsParametersIsKnownByTheTypeThatItAnswers() {
        SimulatedSign sign = bench.sign("BX-6K1");
        for (int i = 0; i < 3; i++) {
            sign.script(Mishap.DISCONNECT, SetupCommands.ReadParameters.class::isInstance);
        }
        Sighting sighting = describe(sign.link()).orElseThrow();
        assertThat(sighting.model()).isEqualTo("BX-6K1");
        assertThat(sighting.width()).isEmpty();
    }

    /** As a BX-Y card does, which is framed alike. */
    @ParameterizedTest
    @ValueSource(strings = {"A0 01 02 00 00", "A0 01 11 00 00"})
    void aCardThatRefusesTheStatusIsAnotherFamilys(String refusal) {
        Vertx vertx = Vertx.vertx();
        try {
            var reply = new Frame(
                    Frame.ANY_CARD,
                    Frame.HOST,
                    Optional.empty(),
                    Frame.Check.CRC16,
                    false,
                    0x69,
                    Bytes.fromHex(refusal));
            int port = vertx.createNetServer()
                    .connectHandler(socket -> socket.handler(request -> socket.write(
                            Buffer.buffer(BxkFraming.INSTANCE.encode(reply).toArray()))))
                    .listen(0, "127.0.0.1")
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .actualPort();
            assertThat(describe("tcp://127.0.0.1:" + port)).isEmpty();
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "    ", "ÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿ", "0000000000000000", "A\nB"})
    void aBarcodeThatSaysNothingIsNoIdentity(String barcode) {
        assertThat(Identities.clean(barcode)).isEmpty();
    }

    private Optional<Sighting> describe(String link) {
        return done(
                links.borrow(LinkAddress.parse(link), open -> driver.finder().describe(open, OptionalInt.empty())));
    }
}
