package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.bx6.Bodies.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.bx6.DisplayCommands.CurrentBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.DeleteDynamicAreas;
import io.signfleet.protocol.bx6.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.SetPower;
import io.signfleet.protocol.bx6.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bx6.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bx6.NetworkCommands.Network;
import io.signfleet.protocol.bx6.NetworkCommands.Search;
import io.signfleet.protocol.bx6.Speech.Voice;
import io.signfleet.protocol.bx6.SystemCommands.Ping;
import io.signfleet.protocol.bx6.SystemCommands.ReadStatus;
import io.signfleet.protocol.bx6.SystemCommands.SetClock;
import io.signfleet.protocol.bx6.VoiceCommands.InsertVoice;
import io.signfleet.protocol.bx6.VoiceCommands.Place;
import io.signfleet.protocol.bx6.VoiceCommands.ReplaceVoiceQueue;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect.Message;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Bx6FramingTest {
    private static final String PREAMBLE = "A5 A5 A5 A5 A5 A5 A5 A5 ";
    private static final String PING =
            PREAMBLE + "FE FF 00 80 F0 00 FE FF 00 00 00 00 05 00 00 00 01 A2 00 00 00 C6 86 5A";
    private static final String POWER_ON = PREAMBLE
            + "01 00 00 80 07 01 66 02 01 00 BC 27 90 01 96 36 00 00 00 00 00 00 06 00 68 C4 00 E2 01 A2 05 01 00 01 5A 5A";
    private static final int BX_6Q2 = CardType.BX_6Q2.deviceType();
    private static final Reply ACK = new Reply.Ack();

    private final Bx6Dialect dialect = new Bx6Dialect();

    private static Frame to(int sequence, Request<?> request) {
        return Frame.to(1, BX_6Q2, sequence, request);
    }

    @Test
    void framesTheManualsPing() {
        assertThat(Bx6Framing.HOST.encode(Frame.to(Frame.ANY_CARD, Frame.ANY_DEVICE, 9, new Ping())))
                .hasToString(PING);
    }

    @Test
    void framesPowerAsTheSdkDoesButForItsRandomByte() {
        // Without the 36, the header's XOR is E2 ^ 36.
        assertThat(Bx6Framing.HOST.encode(to(0x27BC, new SetPower(true))))
                .hasToString(POWER_ON.replace("96 36", "96 00").replace("00 E2", "00 D4"));
        assertThat(Frame.to(1, 0x0274, 5, new ReadStatus()).header())
                .isEqualTo(new Header.Sdk(0, 0x0274, 0, Optional.empty(), 5, 400, 0));
    }

    @Test
    void onlyWhatTheManualLacksGoesUnderTheSdksHeader() {
        var speech = new Speech(Voice.DEFAULT, "a");

        assertThat(List.<Request<?>>of(
                        new SetPower(true),
                        new SetClock(LocalDateTime.of(2027, 1, 1, 0, 0)),
                        new ReadStatus(),
                        new Search()))
                .allMatch(request -> to(1, request).header() instanceof Header.Sdk);
        assertThat(List.<Request<?>>of(
                        new Ping(),
                        SetBrightness.fixed(1),
                        new ReadBrightness(),
                        new UpdateDynamicAreas(List.of()),
                        DeleteDynamicAreas.all(),
                        new ReplaceVoiceQueue(false, List.of()),
                        new InsertVoice(false, Place.NOW, speech)))
                .allMatch(request -> to(1, request).header() instanceof Header.Manual);
    }

    @Test
    void aBarcodeFollowsItsFlag() {
        // Sixteen equal letters leave the header's XOR alone, and the flag makes it E2 ^ 02.
        String hex =
                POWER_ON.replace("01 00 BC", "01 02" + " 41".repeat(16) + " BC").replace("00 E2", "00 E0");

        Frame frame = Heard.onlyFrame(Bx6Framing.INSTANCE, hex);

        assertThat(((Header.Sdk) frame.header()).barcode()).contains("A".repeat(16));
        assertThat(Bx6Framing.INSTANCE.encode(frame)).hasToString(hex);
    }

    @ParameterizedTest
    @ValueSource(strings = {PING, POWER_ON})
    void noFlippedBitPassesForAnotherFrame(String hex) {
        byte[] sound = Bytes.fromHex(hex).toArray();
        for (int bit = 0; bit < sound.length * 8; bit++) {
            byte[] damaged = sound.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));

            assertThat(Heard.from(Bx6Framing.INSTANCE, Bytes.of(damaged)).frames)
                    .isSubsetOf(Heard.onlyFrame(Bx6Framing.INSTANCE, hex));
        }
    }

    @Test
    void tellsAFailedCheckFromNoiseAndGoesOn() {
        String failed = PING.replace("C6 86", "C6 87")
                + POWER_ON.replace("00 E2", "00 E3")
                + POWER_ON.replace("00 01 5A", "00 00 5A");
        String noise = PING.replace("F0", "00") + PING.replace("05 00", "06 00") + "A5" + "00".repeat(3000);

        Heard<Frame> heard = Heard.from(Bx6Framing.HOST, Bytes.fromHex(failed + noise + POWER_ON + PING));

        assertThat(heard.failedChecks).hasSize(3);
        assertThat(heard.frames)
                .containsExactly(
                        Heard.onlyFrame(Bx6Framing.INSTANCE, POWER_ON), Heard.onlyFrame(Bx6Framing.INSTANCE, PING));
        assertThat(heard.noise)
                .containsExactly(
                        "header: 00 is not a known header version",
                        "body: does not have the 6 bytes that the header counts",
                        "a frame is longer than 2048 bytes");
    }

    @Test
    void refusesABodyThatItsHeaderCannotCarry() {
        Header sdk = Heard.onlyFrame(Bx6Framing.INSTANCE, POWER_ON).header();
        Bytes tooLong = Bytes.of(new byte[Bx6Framing.MAX_FRAME_BYTES]);

        assertRefused("body", () -> Bx6Framing.HOST.encode(new Frame(1, 2, sdk, tooLong.slice(0, 65536))));
        assertRefused("body", () -> Bx6Framing.HOST.encode(new Frame(1, 2, new Header.Manual(0), tooLong)));
    }

    @Test
    void aReplyMayOrMayNotSwapTheAddresses() {
        Frame request = to(1, DeleteDynamicAreas.all());
        Frame ack = request.reply(1, ACK);

        assertThat(ack.answers(request)).isTrue();
        assertThat(new Frame(1, Frame.HOST, ack.header(), ack.body()).answers(request))
                .isTrue();
        assertThat(ack.answers(Frame.to(Frame.ANY_CARD, BX_6Q2, 1, new Ping()))).isTrue();
        assertThat(request.reply(2, ACK).answers(request))
                .as("a neighbour's reply")
                .isFalse();
        assertThat(request.answers(request)).as("an echo").isFalse();
    }

    @Test
    void aReplyWithAnotherSequenceNumberIsLateAndOneWithNoneIsAccepted() {
        Frame request = to(7, new SetPower(true));

        assertThat(request.reply(1, ACK).answers(request)).isTrue();
        assertThat(to(6, new SetPower(true)).reply(1, ACK).answers(request)).isFalse();
        assertThat(to(Frame.UNNUMBERED, new SetPower(true)).reply(1, ACK).answers(request))
                .isTrue();
        assertThat(to(6, new Ping()).reply(1, ACK).answers(request))
                .as("under the manual's header")
                .isTrue();
        assertThat(request.reply(1, ACK).answers(to(Frame.UNNUMBERED, new SetPower(true))))
                .isTrue();
    }

    @Test
    void aReplyMustBeOfTheKindThatWasAskedFor() {
        Frame question = to(1, new ReadBrightness());
        Frame ping = to(1, new Ping());
        Frame answer = question.reply(1, new CurrentBrightness(0, Brightness.Mode.FIXED, 3));
        var heartbeat = new Heartbeat(
                "", new Network("192.0.2.7", "255.255.255.0", "192.0.2.1", 5005), "02:00:00:00:00:01", "", "", 0);

        assertThat(answer.answers(question)).isTrue();
        assertThat(question.reply(1, new Reply.Nack(CardError.BUSY)).answers(question))
                .isTrue();
        assertThat(question.reply(1, ACK).answers(question)).isFalse();
        assertThat(answer.answers(to(1, SetBrightness.fixed(3)))).isFalse();
        assertThat(ping.reply(1, heartbeat).answers(ping)).isFalse();
    }

    @Test
    void theDialectReadsBothDirectionsWhateverTheAddress() {
        Frame ack = Heard.onlyFrame(Bx6Framing.INSTANCE, PING).reply(0x5AA5, ACK);

        assertThat(dialect.family()).isEqualTo("BX-6");
        assertThat(dialect.read(Bytes.fromHex(POWER_ON)))
                .contains(new Message(false, Frame.HOST, 1, "A2 05", new SetPower(true)));
        assertThat(dialect.read(Bx6Framing.INSTANCE.encode(ack)))
                .contains(new Message(true, 0x5AA5, Frame.HOST, "A0 00", new Reply.Ack()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "A5",
                "AA A5 00 00 F0 5A 55",
                PREAMBLE + "01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 68 F8 5A"
            })
    void theDialectLeavesOtherFamiliesAlone(String hex) {
        assertThat(dialect.read(Bytes.fromHex(hex))).isEmpty();
    }

    @Test
    void theDialectExplainsADamagedFrameOfItsOwn() {
        assertThatThrownBy(() -> dialect.read(Bytes.fromHex(PING.replace("C6", "C7"))))
                .hasMessageContaining("check value");
        assertThatThrownBy(() -> dialect.read(Bytes.fromHex(PING.replace(" 5A", ""))))
                .hasMessageContaining("incomplete");
    }
}
