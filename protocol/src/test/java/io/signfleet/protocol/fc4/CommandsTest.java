package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Manual.refused;
import static io.signfleet.protocol.fc4.Manual.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.fc4.AddressCommands.PingUid;
import io.signfleet.protocol.fc4.AddressCommands.SetGid;
import io.signfleet.protocol.fc4.BatchCommands.Loop;
import io.signfleet.protocol.fc4.BatchCommands.LoopBatch;
import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.DisplayCommands.Brightness;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.DrawCommands.DrawLine;
import io.signfleet.protocol.fc4.DrawCommands.DrawPoints;
import io.signfleet.protocol.fc4.DrawCommands.DrawText;
import io.signfleet.protocol.fc4.DrawCommands.Point;
import io.signfleet.protocol.fc4.EventCommands.SetStartEvent;
import io.signfleet.protocol.fc4.LinkCommands.DialIn;
import io.signfleet.protocol.fc4.LinkCommands.Parity;
import io.signfleet.protocol.fc4.LinkCommands.Serial;
import io.signfleet.protocol.fc4.LinkCommands.SetDialIn;
import io.signfleet.protocol.fc4.LinkCommands.SetSerial;
import io.signfleet.protocol.fc4.LinkCommands.StopBits;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The table, and what all commands share. */
class CommandsTest {
    /** The manual's sections in order, a chapter a paragraph. */
    private static final String MANUAL = """
0001 0002 0003 0004 0005 0006 0007 0009 000A 000B 000C 0013 0015 0016 001D 001E 001F 0020 0023 0024
0025 0026 0027 0028 0035 0036 0037 0038 003D 003E 003F 0040 0041 0042 0043 0044 0049 004A 004B 004C
0051 0065 0066 006D 0071 0072 0076 0077 0078 0079 007A 007B 0096 0097 0098

0100 0101 0102 0103 0104 0105 0107

0200 0204 0210 021C 0238 0240 0244 0245 0246 0247

0300 0301 0302 0303 0304 0305 030A 030B 030D 030E 030F 0310 0312 0316 0317 0319 031A 0327

0400 0401 0402 0403 0404 0405 0406 0407 0410 0414 0411 0415 0412 0416 0413 0417

0500 0501 0502 0503 0504 0505 0506 0507 0508

0600 0601 0602 0603 0604 0605

0700 0701 0702 0703 0704 0705 0706 0707 0710
""";

    private static String hex(int code) {
        return "%04X".formatted(code);
    }

    @Test
    void theTableHasExactlyTheManualsCommands() {
        assertThat(Commands.requests().keySet().stream().map(CommandsTest::hex))
                .hasSize(130)
                .containsExactlyInAnyOrder(MANUAL.strip().split("\\s+"));
    }

    @Test
    void aBatchFileTakesTheCommandsThatTheManualLists() {
        String listed = "0038 0040 0044 004C 007A 007B 0200 0204 0210 021C 0238 0240 0303 0304 0305 "
                + "0310 0312 0316 0317 0319 031A 0327 0700 0701 0702 0703 0705 0706 0707 0710";

        assertThat(Commands.requests().entrySet().stream()
                        .filter(row -> Batchable.class.isAssignableFrom(row.getValue()))
                        .map(row -> hex(row.getKey())))
                .containsExactly(listed.split(" "));
    }

    @Test
    void aRequestKnowsItsReply() {
        assertThat(new ReadBrightness().replyType()).isEqualTo(Brightness.class);
        assertThat(new SetBrightness(1).replyType()).isEqualTo(Reply.Ack.class);
    }

    @Test
    void anyCodeCanBeRefused() {
        reply("02 83 26 00", new Reply.Nack(CardError.NO_SUCH_ZONE));
        reply("1E 83 1F 00", new Reply.Nack(CardError.UNKNOWN_COMMAND));
        reply("40 80 2B 00", new Reply.Nack(CardError.NO_SUCH_FONT));
        reply("05 87 3A 00", new Reply.Nack(CardError.SPEECH));
        assertThat(Commands.ANSWER.decode(Bytes.fromHex("01 80 63 00")).reply().error())
                .isEqualTo(CardError.UNLISTED);
    }

    @Test
    void aCommandTakesOnlyItsOwnReply() {
        assertThatThrownBy(() -> Commands.ANSWER.encode(new Commands.Answer(0x0037, new Reply.Ack())))
                .hasMessage("Ack is not a known reply to 0037");
    }

    @Test
    void theDialectReadsWholeFramesOfItsOwnFamily() {
        var dialect = new Fc4Dialect();
        String frame = "AA A5 0C 08 00 00 01 01 B0 A1 37 80 00 00 64 00 42 F6 5A 55";

        assertThat(dialect.read(Bytes.fromHex(frame)))
                .contains(new Dialect.Message(true, 0x0101, 0, "8037", new Brightness(100)));
        assertThat(dialect.read(Bytes.fromHex("A5 A5 A5 01 00"))).isEmpty();
        assertThatThrownBy(() -> dialect.read(Bytes.fromHex(frame.replace("64", "65"))))
                .hasMessage("the frame's check value is wrong");
        assertThatThrownBy(() -> dialect.read(Bytes.fromHex("AA A5 08 00 FF FF 00 00 B0 A1 08 00 00 00 5A 55")))
                .hasMessage("0008 is not a known request");
    }

    @Test
    void fieldsOutOfRangeAreRefusedByName() {
        var box = new Box(0, 0, 32, 16);

        refused("level", () -> new SetBrightness(991));
        refused("gid", () -> new SetGid(0x01FF));
        refused("uid", () -> new PingUid("4A01"));
        refused("serial.baud", () -> new SetSerial(new Serial(4800, 8, Parity.NONE, StopBits.ONE)));
        refused("dialIn.host", () -> new SetDialIn(new DialIn(true, Duration.ofSeconds(60), 1, "h".repeat(68))));
        refused("text", () -> new DrawText(box, TextFormat.PLAIN, "啊".repeat(601)));
        refused("text", () -> new DrawText(box, TextFormat.PLAIN, "a\0b"));
        refused(
                "format.font",
                () -> new DrawText(
                        box, new TextFormat(Optional.empty(), Optional.of(255), Alignment.CENTER, false, false), "a"));
        refused("points[0].y", () -> new DrawPoints(List.of(new Point(0, -1))));
        refused("to", () -> new DrawLine(new Point(0, 0), new Point(1, 1)));
        refused("zone", () -> new ReadZone(ZoneCommands.ALL_ZONES));
        refused("loop.period", () -> new LoopBatch(0, Optional.of(new Loop(Duration.ofMillis(15), 0, "a"))));
        refused("batches", () -> new SetStartEvent(List.of()));
        refused("batches", () -> new SetStartEvent(List.of("a|b")));
        // GBK 81 7C, which a card would cut in two.
        refused("batches", () -> new SetStartEvent(List.of("亅")));
        refused("name", () -> new WriteBatch(new Transfer.Start(51), Optional.empty()));
    }
}
