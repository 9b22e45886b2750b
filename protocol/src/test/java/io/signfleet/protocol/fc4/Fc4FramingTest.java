package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class Fc4FramingTest {
    private static final String PING = "AA A5 08 00 FF FF 00 00 B0 A1 01 00 00 00 5A 55";
    private static final String PONG = "AA A5 0A 08 00 00 01 01 B0 A1 01 80 00 00 EC F9 5A 55";
    private static final Frame ACK = new Frame(0, 0x0101, 0xA1B0, true, Bytes.fromHex("01 80 00 00"));
    private static final Bytes IDLE = Bytes.of(new byte[Fc4Framing.MAX_FRAME_BYTES]);

    private static Bytes encode(Frame frame) {
        return Fc4Framing.INSTANCE.encode(frame);
    }

    private static Frame carrying(byte[] data) {
        return new Frame(1, 2, 3, true, Bytes.fromHex("04 01" + Bytes.of(data)));
    }

    @Test
    void ourFramesCarryACrcAndOthersNeedNot() {
        Frame ping = Frame.to(Frame.ANY_CARD, 0xA1B0, new Ping());

        assertThat(encode(ping).toString()).startsWith("AA A5 08 08 FF FF 00 00 B0 A1 01 00");
        assertThat(encode(ping.reply(0x0101, new Reply.Ack()))).hasToString(PONG);
        assertThat(Heard.onlyFrame(Fc4Framing.INSTANCE, PING))
                .isEqualTo(new Frame(0xFFFF, 0, 0xA1B0, false, ping.body()));
        assertThat(encode(Heard.onlyFrame(Fc4Framing.INSTANCE, PING))).hasToString(PING);
    }

    @Test
    void aFrameMayCarryAnother() {
        Frame outer = carrying(Bytes.fromHex(PONG).toArray());

        assertThat(Heard.from(Fc4Framing.INSTANCE, encode(outer)).frames).containsExactly(outer);
    }

    @Test
    void aFrameHasAtMost1280Bytes() {
        Frame largest = carrying(new byte[1264]);

        assertThat(encode(largest).length()).isEqualTo(1280);
        assertThat(Heard.from(Fc4Framing.INSTANCE, Bytes.fromHex("00"), encode(largest), encode(largest)).frames)
                .containsExactly(largest, largest);
        assertThatThrownBy(() -> encode(carrying(new byte[1265])))
                .hasMessage("body: makes the frame longer than 1280 bytes");
    }

    @Test
    void anImpossibleControlWordIsDroppedAtOnce() {
        Heard<Frame> heard = Heard.from(
                Fc4Framing.INSTANCE, Bytes.fromHex("AA AA A5 07 00  AA A5 F9 04  AA A5 08 10  AA A5" + PONG));

        assertThat(heard.frames).containsExactly(ACK);
        assertThat(heard.noise).hasSize(4).allMatch(cause -> cause.endsWith("is not a frame's control word"));
    }

    @Test
    void findsTheFramesThatBeganInsideAFalseOne() {
        Heard<Frame> heard = Heard.from(Fc4Framing.INSTANCE, Bytes.fromHex("AA A5 1A 08 00" + PONG + PONG));

        assertThat(heard.frames).containsExactly(ACK, ACK);
        assertThat(heard.noise).containsExactly("a frame does not end where its length says");
    }

    @Test
    void findsAFrameWhoseEndMarkAFalseOneBorrowed() {
        Heard<Frame> heard = Heard.from(Fc4Framing.INSTANCE, Bytes.fromHex("AA A5 0F 08 00" + PONG));

        assertThat(heard.failedChecks).hasSize(1);
        assertThat(heard.frames).containsExactly(ACK);
    }

    @Test
    void noFlippedBitPassesForOtherContent() {
        byte[] sound = Bytes.fromHex(PONG).toArray();
        var unchecked = new Frame(0, 0x0101, 0xA1B0, false, ACK.body());
        for (int bit = 0; bit < sound.length * 8; bit++) {
            byte[] damaged = sound.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));

            // One flip turns the check off.
            assertThat(Heard.from(Fc4Framing.INSTANCE, Bytes.of(damaged), IDLE).frames)
                    .isSubsetOf(unchecked);
        }
    }

    @Property(seed = "1", tries = 200)
    void findsAFrameAfterNoiseAndAFalseStartAtAnySplit(@ForAll byte[] noise, @ForAll byte[] data, @ForAll long seed) {
        var random = new Random(seed);
        Bytes other = encode(carrying(new byte[random.nextInt(1265)]));
        Bytes cutShort = other.slice(0, random.nextInt(Math.min(40, other.length() - 4)));
        Frame frame = carrying(data);
        Bytes wire = encode(frame);

        for (int cut = 0; cut <= wire.length(); cut++) {
            assertThat(Heard.from(
                                    Fc4Framing.INSTANCE,
                                    Bytes.of(noise),
                                    cutShort,
                                    wire.slice(0, cut),
                                    wire.slice(cut, wire.length()),
                                    IDLE)
                            .frames)
                    .containsExactly(frame);
        }
    }

    @Property(seed = "2", tries = 20)
    void aLongStreamReadsTheSameWholeAndByteByByte(@ForAll long seed) {
        List<String> pieces = List.of(PONG, PING, "AA", "AA A5", "5A 55", "AA A5 F8 0C", "AA A5 0F 08 00", "00");
        Bytes stream = Bytes.fromHex(new Random(seed)
                .ints(1000, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining()));
        Bytes[] single = IntStream.range(0, stream.length())
                .mapToObj(at -> stream.slice(at, at + 1))
                .toArray(Bytes[]::new);

        assertThat(Heard.from(Fc4Framing.INSTANCE, single).frames)
                .isNotEmpty()
                .isEqualTo(Heard.from(Fc4Framing.INSTANCE, stream).frames);
    }

    @Test
    void aReplyMatchesItsRequestByCodeTransactionAndAddresses() {
        Frame request = Frame.to(0x0101, 0xA1B0, new Ping());

        assertThat(ACK.answers(request)).isTrue();
        assertThat(ACK.answers(Frame.to(Frame.ANY_CARD, 0xA1B0, new Ping()))).isTrue();
        assertThat(ACK.answers(Frame.to(0x0102, 0xA1B0, new Ping())))
                .as("a neighbour's reply")
                .isFalse();
        assertThat(ACK.answers(Frame.to(0x0101, 0xA1B1, new Ping())))
                .as("a late reply")
                .isFalse();
        assertThat(ACK.answers(Frame.to(0x0101, 0xA1B0, new ReadUid())))
                .as("another command's reply")
                .isFalse();
        assertThat(ACK.answers(new Frame(0x0101, 7, 0xA1B0, true, request.body())))
                .as("a reply to another host")
                .isFalse();
        assertThat(request.answers(request)).as("an echo").isFalse();
    }

    @Test
    void ethernetCarriesSeveralFramesAndIgnoresPadding() {
        String hex = "00 3B FC CC F8 AD 02 00 00 00 00 01 AA AA 00 22 " + PING + " " + PONG;
        var frame = new EthernetFrame(
                "00:3B:FC:CC:F8:AD", "02:00:00:00:00:01", List.of(Heard.onlyFrame(Fc4Framing.INSTANCE, PING), ACK));

        assertThat(EthernetFrame.CODEC.encode(frame)).hasToString(hex);
        assertThat(EthernetFrame.CODEC.decode(Bytes.fromHex(hex + "00".repeat(10))))
                .isEqualTo(frame);
        assertThatThrownBy(() -> EthernetFrame.CODEC.decode(Bytes.fromHex(hex.replace("AA AA", "08 00"))))
                .hasMessageStartingWith("type:");
    }
}
