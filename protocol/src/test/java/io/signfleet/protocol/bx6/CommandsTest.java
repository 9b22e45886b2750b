package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.bx6.Bodies.ascii;
import static io.signfleet.protocol.bx6.Bodies.assertRefused;
import static io.signfleet.protocol.bx6.Bodies.assertReply;
import static io.signfleet.protocol.bx6.Bodies.assertRequest;
import static io.signfleet.protocol.bx6.Bodies.encode;
import static io.signfleet.protocol.bx6.Bodies.reply;
import static io.signfleet.protocol.bx6.Bodies.request;
import static io.signfleet.protocol.bx6.Bodies.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bx6.Commands.Call;
import io.signfleet.protocol.bx6.DisplayCommands.CurrentBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.DeleteDynamicAreas;
import io.signfleet.protocol.bx6.DisplayCommands.Deletion;
import io.signfleet.protocol.bx6.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.SetPower;
import io.signfleet.protocol.bx6.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bx6.NetworkCommands.DialIn;
import io.signfleet.protocol.bx6.NetworkCommands.Found;
import io.signfleet.protocol.bx6.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bx6.NetworkCommands.Network;
import io.signfleet.protocol.bx6.NetworkCommands.Search;
import io.signfleet.protocol.bx6.Speech.Encoding;
import io.signfleet.protocol.bx6.Speech.Voice;
import io.signfleet.protocol.bx6.SystemCommands.Identity;
import io.signfleet.protocol.bx6.SystemCommands.Ping;
import io.signfleet.protocol.bx6.SystemCommands.ReadStatus;
import io.signfleet.protocol.bx6.SystemCommands.Sensors;
import io.signfleet.protocol.bx6.SystemCommands.SetClock;
import io.signfleet.protocol.bx6.SystemCommands.Status;
import io.signfleet.protocol.bx6.VoiceCommands.InsertVoice;
import io.signfleet.protocol.bx6.VoiceCommands.Place;
import io.signfleet.protocol.bx6.VoiceCommands.QueueEntry;
import io.signfleet.protocol.bx6.VoiceCommands.ReplaceVoiceQueue;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String BARCODE = "C06Q2A1908150042";
    private static final String PROFILE_HEX = "66 02" + ascii("V1808161") + "01  03 00  02  80 00  40 00  FF";
    private static final Profile PROFILE =
            new Profile(0x0266, "V1808161", true, 3, 2, 128, 64, Optional.of(Profile.Colors.FULL));
    private static final String NETWORK_HEX = "C0 00 02 07  FF FF FF 00  C0 00 02 01  8D 13";
    private static final Network NETWORK = new Network("192.0.2.7", "255.255.255.0", "192.0.2.1", 5005);
    private static final String IDENTITY_HEX =
            "00 A2 80 0000 0000 2F00" + PROFILE_HEX + "0F 01 0201 10 01 2000 01 04 05";

    @Test
    void theTableHasTheTwelveCommandsOfWhichTheCardSendsOne() {
        Map<Integer, Class<?>> commands = new HashMap<>(Commands.REQUESTS.types());
        Commands.REPLIES.types().forEach((code, type) -> {
            if (type != Reply.Ack.class && !Commands.isRequest(code - 0x80)) {
                commands.put(code, type);
            }
        });

        assertThat(commands)
                .hasSize(12)
                .containsEntry(0xA700, UpdateDynamicAreas.class)
                .containsEntry(0xA701, DeleteDynamicAreas.class)
                .containsEntry(0xA702, ReplaceVoiceQueue.class)
                .containsEntry(0xA707, InsertVoice.class)
                .containsEntry(0xA200, Ping.class)
                .containsEntry(0xA207, SetBrightness.class)
                .containsEntry(0xA219, ReadBrightness.class)
                .containsEntry(0xA205, SetPower.class)
                .containsEntry(0xA202, SetClock.class)
                .containsEntry(0xA20F, ReadStatus.class)
                .containsEntry(0xA403, Search.class)
                .containsEntry(0xA482, Heartbeat.class);
    }

    @Test
    void shortRequests() {
        assertRequest(new Ping(), "01 A2 00 00 00");
        assertRequest(new ReadStatus(), "01 A2 0F 00 00");
        assertRequest(new ReadBrightness(), "01 A2 19 00 00");
        assertRequest(new Search(), "01 A4 03 00 00");
        assertRequest(new SetPower(false), "01 A2 05 01 00 00");
        assertRequest(new SetClock(LocalDateTime.of(2026, 12, 20, 1, 19, 6)), "01 A2 02 08 00 26 20 12 20 01 19 06 07");
        assertRequest(DeleteDynamicAreas.all(), "01 A7 01 00 00 FF");
        assertRequest(DeleteDynamicAreas.of(List.of()), "01 A7 01 00 00 00");
        assertRequest(DeleteDynamicAreas.of(List.of(0, 31)), "01 A7 01 00 00 02 00 1F");
        assertThat(Commands.CALL.encode(new Call(new SetPower(true), false))).hasToString("00 A2 05 01 00 01");
    }

    @Test
    void brightnessInItsFourModes() {
        String curve = "0A00 1800 3C00 9400 1801 B501 2602 B502 6903 4C04 0107 080D 3F18 1F2D F753 409C"
                + "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";
        List<Integer> day =
                IntStream.range(0, 48).mapToObj(half -> half < 12 ? 2 : 15).toList();

        assertRequest(SetBrightness.fixed(7), "01 A2 07 31 00 00" + "07".repeat(48));
        assertRequest(
                new SetBrightness(new Brightness.Timed(day)), "01 A2 07 31 00 01" + "02".repeat(12) + "0F".repeat(36));
        assertRequest(new SetBrightness(new Brightness.Sensor()), "01 A2 07 31 00 02" + curve);
        assertRequest(new SetBrightness(Brightness.SensorCurve.SUGGESTED), "01 A2 07 31 00 03" + curve);
        assertThat(request("01 A2 07 02 00 00 07")).as("one level alone").isEqualTo(SetBrightness.fixed(7));
    }

    @Test
    void theBrightnessReplyMayHaveSixBytesOrSeven() {
        var brightness = new CurrentBrightness(70_000, Brightness.Mode.SENSOR, 9);

        assertReply(brightness, "00 A2 99 0000 0000 0700 70110100 02 09 00");
        assertThat(reply("01 A2 99 0000 0000 0700 70110100 02 09")).isEqualTo(brightness);
    }

    @Test
    void everySignOfRefusalIsANack() {
        assertReply(new Reply.Ack(), "00 A0 00 0000 0000 0000");
        assertReply(new Reply.Nack(CardError.CARD_ID), "00 A0 01 0100 1300 0000");
        assertThat(reply("00 A2 8F 0100 0300 0000").error()).isEqualTo(CardError.BUSY);
        assertThat(reply("00 A0 00 0000 1100 0000").error()).isEqualTo(CardError.CARD_TYPE);
        assertThat(reply("00 A0 00 0100 0000 0000")).isInstanceOf(Reply.Nack.class);
        assertThat(reply("00 A0 01 0100 0301 0000").error()).isEqualTo(CardError.UNLISTED);
    }

    @Test
    void theAnswerToAPingDescribesTheCard() {
        Identity identity = identity(PROFILE, 1);

        assertReply(identity, IDENTITY_HEX + "01" + ascii(BARCODE));
        assertThat(reply(IDENTITY_HEX + "01" + ascii(BARCODE) + "12 34")).isEqualTo(identity);
        assertThat(((Identity) reply(IDENTITY_HEX + "00" + ascii(BARCODE))).barcode())
                .isEmpty();
        assertThat(((Identity) reply(IDENTITY_HEX + "00")).barcode()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0x0266, FULL, 0, RGB888",
        "0x0066, FULL, 1, RGB565",
        "0x0274, MONO, 1, MONO",
        "0x0574, RED_GREEN, 0, RED_GREEN",
        "0x0374, THREE, 0,",
        "0x0999, FULL, 0,"
    })
    void theAnswerToAPingTellsThePixelFormat(int deviceType, Profile.Colors colors, int codec, PixelFormat format) {
        var profile = new Profile(deviceType, "", true, 1, 0, 64, 32, Optional.of(colors));

        assertThat(identity(profile, codec).pixelFormat()).isEqualTo(Optional.ofNullable(format));
    }

    @Test
    void statusWithItsYearInEitherOrderOrNoClock() {
        String head = "00 A2 8F 0000 0000 3D00  01 00 01 0C 0200" + ascii("P001") + "00 01 02 01";
        String tail = "010203 040506 0708 090A 01" + ascii("gate") + zeros(8) + ascii(BARCODE);
        var status = new Status(
                true,
                false,
                Optional.of(Brightness.Mode.TIMED),
                12,
                2,
                "P001",
                false,
                true,
                2,
                1,
                Optional.of(LocalDateTime.of(2026, 12, 20, 1, 19, 6)),
                new Sensors(0x030201, 0x060504, 0x0807, 0x0A09),
                1,
                "gate",
                BARCODE);

        assertReply(status, head + "26 20 12 20 01 19 06 07" + tail);
        assertThat(reply(head + "20 26 12 20 01 19 06 07" + tail)).isEqualTo(status);
        assertThat(((Status) reply(head + "FF".repeat(8) + tail)).clock()).isEmpty();
    }

    @Test
    void theAnswerToASearch() {
        var dialIn = new DialIn(true, "192.0.2.9", 8001, "12345678", Duration.ofSeconds(15));

        assertReply(
                new Found("02:00:00:00:00:2A", NETWORK, 2, 1, dialIn, "gate", BARCODE, PROFILE),
                "00 A4 83 0000 0000 5600 02000000002A" + NETWORK_HEX + "02 01  01 C0000209 411F" + ascii("12345678")
                        + "0F00" + ascii("gate") + zeros(8) + ascii(BARCODE) + PROFILE_HEX);
    }

    @Test
    void theHeartbeat() {
        assertReply(
                new Heartbeat("12345678", NETWORK, "02:00:00:00:00:2A", "gate", BARCODE, 3),
                "00 A4 82 0000 0000 3A00" + ascii("12345678") + NETWORK_HEX + "02000000002A" + ascii("gate") + zeros(8)
                        + ascii(BARCODE) + "0300");
    }

    @Test
    void theVoiceQueueIsReplacedWhole() {
        var speech = new Speech(Voice.DEFAULT, "你好");

        assertRequest(
                new ReplaceVoiceQueue(true, List.of(new QueueEntry(4, speech))),
                "01 A7 02 0000 01 01  04 1B000000  00 05 05 00 00000000 00000000 03000000 000000 04000000 C4E3 BAC3");
    }

    @ParameterizedTest
    @CsvSource({"GB2312, 00, D6D0", "GBK, 01, D6D0", "BIG5, 02, A4A4", "UNICODE, 03, 2D4E"})
    void aVoiceIsInsertedInEachEncoding(Encoding encoding, String code, String text) {
        var voice = new Voice(5, 10, 0, encoding, Voice.FOREVER, Duration.ofSeconds(3), Optional.empty());

        assertRequest(
                new InsertVoice(false, Place.LAST, new Speech(voice, "中")),
                "01 A7 07 0000 00 02 000000 16000000  05 0A 00" + code + "FFFFFFFF 2C010000 00000000 02000000" + text);
    }

    @Test
    void whatIsOutOfRangeIsRefusedByName() {
        var loud = new Voice(0, 11, 5, Encoding.GBK, 0, Duration.ZERO, Optional.empty());

        assertRefused("level", () -> SetBrightness.fixed(16));
        assertRefused("brightness.halfHours", () -> encode(new SetBrightness(new Brightness.Timed(List.of(1)))));
        assertRefused("delete[1]", () -> encode(DeleteDynamicAreas.of(List.of(0, 32))));
        assertRefused("ids", () -> new Deletion(true, List.of(1)));
        assertRefused("speech.voice.volume", () -> encode(new InsertVoice(false, Place.NOW, new Speech(loud, "a"))));
        assertRefused("speech.text", () -> encode(new InsertVoice(false, Place.NOW, new Speech(Voice.DEFAULT, "한"))));
        assertRefused("time", () -> request("01 A2 02 08 00 26 20 02 30 01 19 06 07"));
        assertRefused("on", () -> request("01 A2 05 01 00 02"));
    }

    private static Identity identity(Profile profile, int codec) {
        return new Identity(profile, 15, true, 0x0102, 16, 1, 32, codec, List.of(4, 5), Optional.of(BARCODE));
    }
}
