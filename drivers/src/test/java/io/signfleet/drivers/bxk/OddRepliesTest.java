package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.show;
import static io.signfleet.protocol.wire.Wire.U32;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetServer;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that a sound card, and so the simulator, never gives. They are written out in hex, by the manual's tables. */
class OddRepliesTest {
    private static final String ACK = "A0 00 00 00 00";
    private static final String NOT_KNOWN = "A0 01 02 00 00";

    /** Switched on, at level 15, with no clock and this many programs. */
    private static final String STATUS = "A1 02 00 00 00 01 0F 00 00 00 00 00 00 00 00 %02X 00 00 00 00 00 00 00";

    private static final String THREE_BLOCKS = "0123456789".repeat(96);

    private final Vertx vertx = Vertx.vertx();
    private final List<Request<?>> requests = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void anAckAloneDoesNotConfirmTheBrightness() {
        Card card = cardThatAnswers(request -> request instanceof SetBrightness ? ACK : STATUS.formatted(0));

        assertThatThrownBy(() -> done(card.setBrightness(20, Priority.OPERATOR)))
                .hasMessageContaining("accepted the brightness, but does not report it");
    }

    @Test
    void acceptedBlocksDoNotConfirmAFileWhoseCrcReadsBackWrong() {
        Card card = cardThatAnswers(request -> request instanceof ReadFileInfo
                ? "A1 8A 00 00 00 0C 00 50 30 30 30 47 00 00 00 0F 18"
                : obliging(request, 0));

        assertThatThrownBy(() -> show(card, "Hello")).hasMessageContaining("damaged data");
        assertThat(requests).filteredOn(StartWrite.class::isInstance).hasSize(3);
        assertThat(card.isSettled()).isFalse();
    }

    @Test
    void withoutReadBackTheStatusMustCountTheProgram() {
        Card card = cardThatAnswers(request -> obliging(request, 0));

        assertThatThrownBy(() -> show(card, "Hello"))
                .hasMessageContaining("accepted the program, but does not report it");
    }

    @ParameterizedTest(name = "error {0}")
    @ValueSource(strings = {"03", "10"})
    void aTransferGoesBackToTheAddressThatTheCardNames(String error) {
        var once = new AtomicBoolean();
        Card card =
                cardThatAnswers(request -> request instanceof WriteBlock block && block.last() && !once.getAndSet(true)
                        ? "A1 06 " + error + " 00 00 C2 01 00 00"
                        : obliging(request, 1));

        show(card, THREE_BLOCKS);

        assertThat(requests)
                .filteredOn(WriteBlock.class::isInstance)
                .extracting(block -> ((WriteBlock) block).address())
                .containsExactly(0, 450, 900, 450, 900);
    }

    @ParameterizedTest(name = "address {0}")
    @ValueSource(strings = {"00 00 00 00", "00 00 01 00"})
    void aCardThatNamesAddressesInVainIsLeftForLater(String address) {
        Card card = cardThatAnswers(
                request -> request instanceof WriteBlock ? "A1 06 10 00 00 " + address : obliging(request, 0));

        assertThatThrownBy(() -> show(card, THREE_BLOCKS)).hasMessageContaining("keeps losing its place");
    }

    @Test
    void aReplyThatCannotBeReadIsNotTakenForSilence() {
        Card card = cardThatAnswers(request -> "A1 02 00 00 00 07");

        assertThatThrownBy(() -> Bench.probe(card))
                .hasMessageContaining("cannot read (on: 7 is neither 1 nor 2, in A1 02 00 00 00 07)");
    }

    /** A card with old firmware that says yes to everything. */
    private static String obliging(Request<?> request, int programs) {
        if (request instanceof WriteBlock block) {
            return "A1 06 00 00 00 " + U32.encode(block.address() + block.data().length());
        }
        if (request instanceof ReadStatus) {
            return STATUS.formatted(programs);
        }
        return request instanceof ReadFileInfo ? NOT_KNOWN : ACK;
    }

    private Card cardThatAnswers(Function<Request<?>, String> script) {
        NetServer server = vertx.createNetServer().connectHandler(socket -> {
            Framing.Decoder decoder = BxkFraming.INSTANCE.decoder(frame -> {
                Request<?> request = Commands.CALL.decode(frame.body()).request();
                requests.add(request);
                Bytes body = Bytes.fromHex(script.apply(request));
                var reply =
                        new Frame(Frame.HOST, 1, Optional.empty(), Frame.Check.CRC16, false, frame.deviceType(), body);
                socket.write(Buffer.buffer(BxkFraming.INSTANCE.encode(reply).toArray()));
            });
            socket.handler(bytes -> decoder.feed(Bytes.of(bytes.getBytes())));
        });
        int port = server.listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
        var links = new Links(vertx.getOrCreateContext(), Bench.linkSettings(Duration.ofSeconds(20)));
        return Models.named("BX-5K1")
                .attach(links.open(new LinkAddress.Tcp("127.0.0.1", port)), 1, Bench.PANEL, Clock.system(Bench.ZONE));
    }
}
