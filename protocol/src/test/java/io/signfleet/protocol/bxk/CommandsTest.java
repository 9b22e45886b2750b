package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.SystemCommands.Ping;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole frames come from the manual or from Onbon's own software; bare bodies are put together from the manual's tables. */
class CommandsTest {
    private static final FileName P000 = FileName.program(0);
    private static final String TO_6K1 = "A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 ";
    private static final String TO_ANY = "A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 FE 02 ";

    static Stream<Arguments> frames() {
        return Stream.of(
                Arguments.of(new Ping(), TO_6K1 + "05 00 A2 00 01 00 00 A1 2A 5A"),
                Arguments.of(new ReadStatus(), TO_6K1 + "05 00 A1 02 01 00 00 E4 92 5A"),
                Arguments.of(new SetPower(true), TO_6K1 + "06 00 A3 00 01 00 00 01 6B BC 5A"),
                Arguments.of(new SetPower(false), TO_6K1 + "06 00 A3 00 01 00 00 02 2B BD 5A"),
                Arguments.of(
                        SetBrightness.fixed(8),
                        TO_6K1 + "37 00 A3 02 01 00 00 01 08 " + "00 ".repeat(48) + "5B 01 88 5A"),
                Arguments.of(UpdateDynamicAreas.deleteAll(), TO_6K1 + "07 00 A3 06 01 00 00 FF 00 B0 79 5A"),
                Arguments.of(DeleteFiles.allPrograms(), TO_6K1 + "07 00 A1 01 01 00 00 00 00 D3 FE 5A"),
                Arguments.of(
                        new StartWrite(true, P000, 0x47),
                        TO_ANY + "0E 00 A1 05 01 00 00 01 50 30 30 30 47 00 00 00 48 14 5A"),
                Arguments.of(
                        new WriteBlock(P000, true, 3, 1350, Bytes.fromHex("34 35 36 37 38 39 95 35")),
                        TO_6K1
                                + "1A 00 A1 06 01 00 00 50 30 30 30 01 03 00 08 00 46 05 00 00 34 35 36 37 38 39 95 35 CB 84 5A"),
                Arguments.of(
                        UpdateDynamicAreas.set(List.of(greenWelcome(64))),
                        TO_ANY
                                + "2F 00 A3 06 01 00 00 00 01 26 00 00 00 00 00 00 08 00 10 00 00 00 00 05 00 00 00 00 02 01 "
                                + "02 00 00 08 0B 00 00 00 5C 43 32 BB B6 D3 AD B9 E2 C1 D9 F8 3F 5A"));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void requestsAreByteExact(Request<?> request, String hex) {
        Frame expected = Heard.onlyFrame(BxkFraming.INSTANCE, hex);

        assertThat(BxkFraming.INSTANCE.encode(Frame.to(Frame.ANY_CARD, expected.deviceType(), request)))
                .hasToString(hex);
        assertThat(Commands.CALL.decode(expected.body())).isEqualTo(new Commands.Call(request, true));
    }

    @Test
    void theClockIsSetCenturyLastWithSundayAsSeven() {
        assertThat(body(new SetClock(LocalDateTime.parse("2013-01-25T11:17:26"))))
                .hasToString("A2 03 01 00 00 13 20 01 25 11 17 26 05");
        assertThat(body(new SetClock(LocalDateTime.parse("2024-03-17T13:47:58"))))
                .hasToString("A2 03 01 00 00 24 20 03 17 13 47 58 07");
    }

    @Test
    void filesAreNamedToReadAndDelete() {
        assertThat(body(new ReadFileInfo(P000))).hasToString("A1 0A 01 00 00 04 00 50 30 30 30");
        assertThat(body(new DeleteFiles(List.of(P000, FileName.program(31)))))
                .hasToString("A1 01 01 00 00 02 00 50 30 30 30 50 30 33 31");
    }

    @Test
    void statusHasTheCenturyFirst() {
        String hex = "A1 02 00 00 00 01 0F 20 24 03 17 07 13 47 58 02 50 30 30 31 00 00 02 00 03 " + "42 ".repeat(16)
                + "4E 45 54" + " 00".repeat(9);
        var status = new Status(
                true,
                15,
                Optional.of(LocalDateTime.parse("2024-03-17T13:47:58")),
                2,
                Optional.of(FileName.program(1)),
                false,
                0,
                List.of(0, 3),
                Optional.of("B".repeat(16)),
                Optional.of("NET"));

        assertThat(reply(hex)).isEqualTo(status);
        assertThat(Commands.REPLY.encode(status)).hasToString(hex);
    }

    @Test
    void statusMayLackBarcodeClockAndProgram() {
        assertThat(reply("A1 02 00 00 00 02 03 FF FF FF FF FF FF FF FF 00 00 00 00 00 00 00 00"))
                .isEqualTo(new Status(
                        false,
                        3,
                        Optional.empty(),
                        0,
                        Optional.empty(),
                        false,
                        0,
                        List.of(),
                        Optional.empty(),
                        Optional.empty()));
    }

    @Test
    void statusWithSecondsAndWeekdaySwappedIsRightToTheMinute() {
        var status = (Status) reply("A1 02 00 00 00 01 0F 20 24 03 17 58 13 47 07 00 00 00 00 00 00 00 00");

        assertThat(status.clock().orElseThrow().withSecond(0)).isEqualTo("2024-03-17T13:47");
    }

    @Test
    void repliesCarryTheirErrors() {
        assertThat(reply("A0 00 00 00 00")).isEqualTo(new Reply.Ack());
        assertThat(reply("A0 01 05 00 00")).isEqualTo(new Reply.Nack(CardError.FRAME_CHECK));
        assertThat(reply("A0 01 63 00 00")).isEqualTo(new Reply.Nack(CardError.UNLISTED));
        assertThat(reply("A0 00 03 00 00")).as("an ACK with an error").isEqualTo(new Reply.Nack(CardError.BUSY));
        assertThat(reply("A1 8A 06 00 00")).isEqualTo(new Reply.Nack(CardError.NO_SUCH_FILE));
        assertThat(reply("A1 06 10 00 00 C2 01 00 00")).isEqualTo(new BlockWritten(CardError.BLOCK_ADDRESS, 450));
        assertThat(reply("A1 8A 00 00 00 0C 00 50 30 30 30 47 00 00 00 0F 18"))
                .isEqualTo(new FileInfo(P000, 0x47, 0x180F));
    }

    @Test
    void fieldsOutOfRangeAreRefusedByName() {
        assertThatThrownBy(() -> body(SetBrightness.fixed(16))).hasMessage("level: 16 is outside 0 to 15");
        assertThatThrownBy(() -> body(UpdateDynamicAreas.set(List.of(greenWelcome(60)))))
                .hasMessage("areas[0].place.width: 60 cannot be sent in units of 8 pixels");
    }

    static Area greenWelcome(int width) {
        return new Area(
                new Area.Place(new Area.Span(0, false), 0, new Area.Span(width, false), 16),
                0,
                0,
                Area.RunMode.LOOP,
                5,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                false,
                Area.Effect.AT_ONCE,
                0,
                8,
                new AreaText().ink(AreaText.Ink.GREEN).plain("欢迎光临").toBytes());
    }

    private static Bytes body(Request<?> request) {
        return Commands.CALL.encode(new Commands.Call(request, true));
    }

    private static Reply reply(String hex) {
        return Commands.REPLY.decode(Bytes.fromHex(hex));
    }
}
