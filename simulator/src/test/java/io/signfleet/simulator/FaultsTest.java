package io.signfleet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private static final int PINGS = 200;

    private final Simulator simulator = new Simulator();

    @AfterEach
    void close() {
        simulator.close();
    }

    @Test
    void namesTheValueThatIsOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Faults.NONE.withLoss(1.1))
                .withMessageStartingWith("loss");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Faults.NONE.withCorruption(-0.1))
                .withMessageStartingWith("corruption");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Faults.NONE.withBusy(Double.NaN))
                .withMessageStartingWith("busy");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Faults.NONE.withDisconnects(2))
                .withMessageStartingWith("disconnects");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Faults.NONE.withLatency(Duration.ofMillis(-1)))
                .withMessageStartingWith("latency");
    }

    @Test
    void aSeedRepeatsItsFaultsHoweverTheBytesAreSplit() throws IOException {
        Bytes whole = pingUnder(mixed(1), Integer.MAX_VALUE).replies;
        assertThat(pingUnder(mixed(1), 1).replies).isEqualTo(whole);
        assertThat(pingUnder(mixed(1), 7).replies).isEqualTo(whole);
        assertThat(pingUnder(mixed(2), 7).replies).isNotEqualTo(whole);
    }

    @Test
    void neighbouringSeedsDifferFromTheFirstFrameOn() {
        long lost = LongStream.rangeClosed(1, 100)
                .filter(seed -> {
                    var fates = new Fates();
                    fates.faults(Faults.seeded(seed).withLoss(0.5));
                    return fates.next(Optional::empty).has(Mishap.LOSE_REQUEST);
                })
                .count();
        assertThat(lost).isBetween(35L, 65L);
    }

    @Test
    void lossStrikesBothDirections() throws IOException {
        Outcome outcome = pingUnder(Faults.seeded(1).withLoss(0.5), 64);
        assertThat(outcome.heard).isBetween(80, 120);
        assertThat(outcome.acks()).isBetween(30L, 70L);
    }

    @Test
    void corruptionStrikesBothDirections() throws IOException {
        Outcome outcome = pingUnder(Faults.seeded(1).withCorruption(0.5), 64);
        assertThat(outcome.heard).isBetween(80, 120);
        assertThat(outcome.acks()).isBetween(30L, 70L);
    }

    @Test
    void noCorruptedFramePassesForSound() throws IOException {
        Outcome outcome = pingUnder(Faults.seeded(1).withCorruption(1), 64);
        assertThat(outcome.heard).isZero();
        assertThat(outcome.replies.length()).isPositive();
        assertThat(Host.soundFramesIn(outcome.replies)).isEmpty();
    }

    @Test
    void busyAndDisconnectsComeByChanceToo() throws IOException {
        SimulatedSign sign = start();
        try (var host = new Host(sign)) {
            sign.faults(Faults.seeded(1).withBusy(1));
            assertThat(host.ask(Examples.PING).error()).isEqualTo(CardError.BUSY);
            sign.faults(Faults.seeded(1).withDisconnects(1));
            host.send(Examples.PING);
            assertThat(host.rest()).isEqualTo(Bytes.EMPTY);
        }
    }

    private static Faults mixed(long seed) {
        return Faults.seeded(seed)
                .withLoss(0.2)
                .withCorruption(0.2)
                .withBusy(0.2)
                .withLatency(Duration.ofMillis(1));
    }

    private SimulatedSign start() {
        return simulator.start("BX-6K1", new Panel(64, 16, Colors.MONO));
    }

    /** Ends with a request that makes the sign hang up, to know that every reply is in. */
    private Outcome pingUnder(Faults faults, int bytesPerWrite) throws IOException {
        SimulatedSign sign = start();
        sign.faults(faults);
        sign.script(Mishap.DISCONNECT, SystemCommands.ReadStatus.class::isInstance);
        Bytes all = Bytes.fromHex(Examples.PING.toString().repeat(PINGS) + Examples.STATUS);
        try (var host = new Host(sign)) {
            for (int at = 0; at < all.length(); at += bytesPerWrite) {
                host.send(all.slice(at, Math.min(all.length(), at + bytesPerWrite)));
            }
            return new Outcome(host.rest(), sign.card().requests().size() - 1);
        }
    }

    private record Outcome(Bytes replies, int heard) {
        long acks() {
            return Host.soundFramesIn(replies).stream()
                    .filter(frame -> Commands.REPLY.decode(frame.body()) instanceof Reply.Ack)
                    .count();
        }
    }
}
