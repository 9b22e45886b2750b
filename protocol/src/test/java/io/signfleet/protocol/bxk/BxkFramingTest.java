package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.wire.Bytes;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BxkFramingTest {
    private static final String PING =
            "A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 68 F8 5A";
    private static final Bytes PING_BODY = Bytes.fromHex("A2 00 01 00 00");

    private static Frame frame(Frame.Check check, Bytes body) {
        return new Frame(1, Frame.HOST, Optional.empty(), check, false, Frame.ANY_DEVICE, body);
    }

    private static Bytes encode(Frame frame) {
        return BxkFraming.INSTANCE.encode(frame);
    }

    @Test
    void escapesAllFourSpecialBytes() {
        assertThat(encode(frame(Frame.Check.NONE, Bytes.fromHex("A5 A6 5A 5B"))).toString())
                .endsWith("FE 02 04 00 A6 02 A6 01 5B 02 5B 01 00 00 5A");
    }

    @Test
    void theSumCheckIsTheLowSixteenBitsOfHeaderAndBody() {
        // 01 + 80 + 01 + FE + 02 + 05 + A2 + 01 = 022A
        String hex = "A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 01 00 FE 02 05 00 A2 00 01 00 00 2A 02 5A";

        assertThat(encode(frame(Frame.Check.SUM, PING_BODY))).hasToString(hex);
        assertThat(Heard.onlyFrame(BxkFraming.INSTANCE, hex).check()).isEqualTo(Frame.Check.SUM);
        assertThat(Heard.from(BxkFraming.INSTANCE, Bytes.fromHex(hex.replace("2A 02", "2B 02"))).failedChecks)
                .hasSize(1);
    }

    @Test
    void withNoCheckAnyTwoBytesWillDo() {
        assertThat(Heard.onlyFrame(
                        BxkFraming.INSTANCE, "A5 01 00 00 80 00 00 00 00 02 00 FE 02 05 00 A2 00 01 00 00 12 34 5A"))
                .isEqualTo(frame(Frame.Check.NONE, PING_BODY));
    }

    @Test
    void noFlippedBitPassesForAnotherFrame() {
        byte[] sound = Bytes.fromHex(PING).toArray();
        for (int bit = 0; bit < sound.length * 8; bit++) {
            byte[] damaged = sound.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));

            // One flip turns the check off, and one in the preamble is harmless.
            assertThat(Heard.from(BxkFraming.INSTANCE, Bytes.of(damaged)).frames)
                    .isSubsetOf(frame(Frame.Check.CRC16, PING_BODY), frame(Frame.Check.NONE, PING_BODY));
        }
    }

    @Test
    void recoversFromEachKindOfNoise() {
        Heard<Frame> heard = Heard.from(
                BxkFraming.INSTANCE,
                Bytes.fromHex("00 5A FF  A5 01 02  A5 5A  A5 A6 03  A5" + " 00".repeat(5000)),
                Bytes.fromHex(PING));

        assertThat(heard.frames).containsExactly(frame(Frame.Check.CRC16, PING_BODY));
        assertThat(heard.noise)
                .containsExactly(
                        "a frame is cut short by the next",
                        "destination: needs 2 bytes, but 0 are left",
                        "A6 03 is not an escape",
                        "a frame is longer than 2048 bytes");
    }

    @Property(seed = "1", tries = 200)
    void findsAFrameAfterAnyNoiseAndAtAnySplit(@ForAll byte[] noise, @ForAll byte[] body, @ForAll Frame.Check check) {
        Frame frame = frame(check, Bytes.of(body));
        Bytes wire = encode(frame);

        for (int cut = 0; cut <= wire.length(); cut++) {
            assertThat(Heard.from(
                                    BxkFraming.INSTANCE,
                                    Bytes.of(noise),
                                    wire.slice(0, cut),
                                    wire.slice(cut, wire.length()))
                            .frames)
                    .containsExactly(frame);
        }
    }

    @Test
    void aReplyMayOrMayNotSwapTheAddresses() {
        Frame request = frame(Frame.Check.CRC16, PING_BODY);

        assertThat(ack(Frame.HOST, 1).answers(request)).isTrue();
        assertThat(ack(1, Frame.HOST).answers(request)).isTrue();
        assertThat(ack(Frame.HOST, 2).answers(request))
                .as("a neighbour's reply")
                .isFalse();
        assertThat(ack(0x8001, 1).answers(request))
                .as("a reply to another host")
                .isFalse();
        assertThat(request.answers(request)).as("an echo").isFalse();
    }

    private static Frame ack(int destination, int source) {
        Bytes body = Bytes.fromHex("A0 00 00 00 00");
        return new Frame(destination, source, Optional.empty(), Frame.Check.CRC16, false, Frame.ANY_DEVICE, body);
    }
}
