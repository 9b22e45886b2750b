package io.signfleet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MishapTest {
    private final Simulator simulator = new Simulator();
    private final SimulatedSign sign = simulator.start("BX-6K1", new Panel(128, 32, Colors.MONO));
    private Host host;

    @BeforeEach
    void connect() throws IOException {
        host = new Host(sign);
    }

    @AfterEach
    void close() throws IOException {
        host.close();
        simulator.close();
    }

    @Test
    void aLostRequestIsNeitherCarriedOutNorAnswered() throws IOException {
        dimWith(Mishap.LOSE_REQUEST);
        assertThat(brightnessInNextReply()).isEqualTo(15);
    }

    @Test
    void aRequestWhoseReplyIsLostIsCarriedOut() throws IOException {
        dimWith(Mishap.LOSE_REPLY);
        assertThat(brightnessInNextReply()).isEqualTo(8);
    }

    @Test
    void aCorruptRequestFailsItsCheck() throws IOException {
        dimWith(Mishap.CORRUPT_REQUEST);
        assertThat(host.reply()).isEqualTo(new Reply.Nack(CardError.FRAME_CHECK));
        assertThat(brightnessInNextReply()).isEqualTo(15);
    }

    @Test
    void aCorruptReplyDiffersByOneBit() throws IOException {
        sign.script(Mishap.CORRUPT_REPLY, request -> true);
        host.send(Examples.PING_ANY);
        Bytes reply = host.nextFrame();
        int flipped = IntStream.range(0, Examples.ACK.length())
                .map(i -> Integer.bitCount(reply.get(i) ^ Examples.ACK.get(i)))
                .sum();
        assertThat(flipped).isEqualTo(1);
        assertThat(Host.soundFramesIn(reply)).isEmpty();
    }

    @Test
    void aBusyCardHearsTheRequestAndDoesNothing() throws IOException {
        dimWith(Mishap.BUSY);
        assertThat(host.reply()).isEqualTo(new Reply.Nack(CardError.BUSY));
        assertThat(sign.card().requests()).containsExactly(SetBrightness.fixed(8));
        assertThat(brightnessInNextReply()).isEqualTo(15);
    }

    @Test
    void aDisconnectComesAfterTheRequestIsCarriedOut() throws IOException {
        dimWith(Mishap.DISCONNECT);
        assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        assertThat(sign.card().brightness()).isEqualTo(8);
    }

    @Test
    void aLateReplyIsCarriedOutAtOnceAndHeldBack() throws IOException {
        sign.faults(Faults.NONE.withLateness(Duration.ofHours(1)));
        dimWith(Mishap.LATE_REPLY);
        await().until(() -> sign.card().brightness() == 8);
        sign.powerOff();

        assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
    }

    @Test
    void aDoubledReplyComesTwiceAndBeforeTheNext() throws IOException {
        dimWith(Mishap.DOUBLE_REPLY);

        assertThat(host.reply()).isInstanceOf(Reply.Ack.class);
        assertThat(host.ask(Examples.STATUS)).isInstanceOf(Reply.Ack.class);
        assertThat(host.reply()).isInstanceOf(Status.class);
    }

    @Test
    void aSplitReplyLeavesInTwoPieces() throws IOException {
        List<Bytes> pieces = new CopyOnWriteArrayList<>();
        sign.tap(new SimulatedSign.Tap() {
            @Override
            public void heard(Bytes bytes) {}

            @Override
            public void said(Bytes bytes) {
                pieces.add(bytes);
            }
        });
        dimWith(Mishap.SPLIT_REPLY);

        assertThat(host.reply()).isInstanceOf(Reply.Ack.class);
        assertThat(pieces).hasSize(2);
    }

    @Test
    void mishapsWaitForTheirRequestAndFireOnceInOrder() throws IOException {
        sign.script(Mishap.BUSY, SetBrightness.class::isInstance);
        sign.script(Mishap.CORRUPT_REQUEST, SetBrightness.class::isInstance);
        List<CardError> errors = new ArrayList<>();
        for (Bytes frame :
                List.of(Examples.PING, Examples.BRIGHTNESS_8, Examples.BRIGHTNESS_8, Examples.BRIGHTNESS_8)) {
            errors.add(host.ask(frame).error());
        }
        assertThat(errors).containsExactly(CardError.NONE, CardError.BUSY, CardError.FRAME_CHECK, CardError.NONE);
    }

    @Test
    void aHeldReplyIsNotOvertaken() throws IOException {
        sign.faults(Faults.NONE.withLatency(Duration.ofMillis(300)));
        host.send(Examples.PING);
        await().pollDelay(Duration.ZERO).until(() -> sign.card().requests().size() == 1);
        sign.faults(Faults.NONE);
        host.send(Examples.STATUS);
        assertThat(host.reply()).isInstanceOf(Reply.Ack.class);
        assertThat(host.reply()).isInstanceOf(Status.class);
    }

    @Test
    void aHeldReplyIsLostInAPowerCut() throws IOException {
        sign.faults(Faults.NONE.withLatency(Duration.ofHours(1)));
        host.send(Examples.BRIGHTNESS_8);
        await().until(() -> sign.card().brightness() == 8);
        sign.powerOff();
        assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
    }

    private void dimWith(Mishap mishap) throws IOException {
        sign.script(mishap, SetBrightness.class::isInstance);
        host.send(Examples.BRIGHTNESS_8);
    }

    private int brightnessInNextReply() throws IOException {
        return ((Status) host.ask(Examples.STATUS)).brightness();
    }
}
