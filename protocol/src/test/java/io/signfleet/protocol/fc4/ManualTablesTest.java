package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Manual.refused;
import static io.signfleet.protocol.fc4.Manual.reply;
import static io.signfleet.protocol.fc4.Manual.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.fc4.AddressCommands.Found;
import io.signfleet.protocol.fc4.BatchCommands.LoopBatch;
import io.signfleet.protocol.fc4.DisplayCommands.PowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.SetPowerTimer;
import io.signfleet.protocol.fc4.DrawCommands.DrawPicture;
import io.signfleet.protocol.fc4.DrawCommands.DrawPoints;
import io.signfleet.protocol.fc4.DrawCommands.Point;
import io.signfleet.protocol.fc4.FontCommands.FontDetails;
import io.signfleet.protocol.fc4.FontCommands.WriteFont;
import io.signfleet.protocol.fc4.LinkCommands.DialIn;
import io.signfleet.protocol.fc4.LinkCommands.Parity;
import io.signfleet.protocol.fc4.LinkCommands.Serial;
import io.signfleet.protocol.fc4.LinkCommands.SetDialIn;
import io.signfleet.protocol.fc4.LinkCommands.SetSerial;
import io.signfleet.protocol.fc4.LinkCommands.StopBits;
import io.signfleet.protocol.fc4.PanelCommands.Colors;
import io.signfleet.protocol.fc4.PanelCommands.Polarity;
import io.signfleet.protocol.fc4.PanelCommands.RowDecoder;
import io.signfleet.protocol.fc4.PanelCommands.Scan;
import io.signfleet.protocol.fc4.PanelCommands.SetDefaultScan;
import io.signfleet.protocol.fc4.PanelCommands.Track;
import io.signfleet.protocol.fc4.PictureCommands.PictureInfo;
import io.signfleet.protocol.fc4.PictureCommands.WritePicture;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Lookup;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountUp;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountdown;
import io.signfleet.protocol.fc4.ProgramCommands.PlayDigitalClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayMovingClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayPicture;
import io.signfleet.protocol.fc4.ProgramCommands.PlaySimpleClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.ProgramCommands.ReadProgram;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.ProgramCommands.ZoneProgram;
import io.signfleet.protocol.fc4.SpeechCommands.Encoding;
import io.signfleet.protocol.fc4.SpeechCommands.Playback;
import io.signfleet.protocol.fc4.SpeechCommands.Speak;
import io.signfleet.protocol.fc4.SpeechCommands.Speech;
import io.signfleet.protocol.fc4.SystemCommands.ClockReading;
import io.signfleet.protocol.fc4.SystemCommands.WriteFirmware;
import io.signfleet.protocol.fc4.ZoneCommands.ChangeZone;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.signfleet.protocol.wire.Bytes;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Commands whose examples the manual lacks or misprints. The bytes follow its tables, with a space between fields. */
class ManualTablesTest {
    private static final Duration HOUR_BEHIND = Duration.ofHours(-1);
    private static final Program.Style PERMANENT = Program.Style.PERMANENT;

    @Test
    void settings() {
        request("0700 80250000 09 02 FF 00", new SetSerial(new Serial(9600, 9, Parity.EVEN, StopBits.HALF)));
        request(
                "1600 01000000 3C00 3075 612E6200",
                new SetDialIn(new DialIn(true, Duration.ofSeconds(60), 30000, "a.b")));
        reply("1D80 0000 4A01F8AD1B46E7E6 0203", new Found("4A01F8AD1B46E7E6", 0x0302));
        request(
                "7900 01 41 06 1E 16 2D",
                new SetPowerTimer(new PowerTimer(
                        true, List.of(DayOfWeek.MONDAY, DayOfWeek.SUNDAY), LocalTime.of(6, 30), LocalTime.of(22, 45))));
        request(
                "2400 00 01 04 02 08 00 02 05 06 00 000000000000 0100 0000",
                new SetDefaultScan(new Scan(
                        false,
                        Colors.RED_GREEN,
                        4,
                        2,
                        8,
                        RowDecoder.CHIP_138,
                        new Polarity(false, false, true, false),
                        5,
                        6,
                        Track.Z_TOP_RIGHT,
                        Bytes.EMPTY)));
        reply("6580 0000" + "00".repeat(16), new ClockReading(Optional.empty()));
    }

    @Test
    void drawingAndZones() {
        var box = new Box(1, 2, 64, 32);
        var bottomRight = new Alignment(Alignment.Horizontal.RIGHT, Alignment.Vertical.BOTTOM);

        request("0402 0200 0100 0300 0200 0400", new DrawPoints(List.of(new Point(1, 3), new Point(2, 4))));
        request("4002 0100 0200 4000 2000 A0000000 0000 0000 02000000 0700", new DrawPicture(box, bottomRight, 7));
        request("0303 0300 0100 0100 0200 4000 2000 00000000 00000000", new CreateZone(3, true, box, false));
        request("0403 0300 0100 0200 4000 2000 02000000 00000000", new ChangeZone(3, box, true));
        reply("0283 0000 0100 0200 4000 2000 02000000 00000000", new ZoneInfo(box, true));
        request("0E03 0100 0205", new ReadProgram(1, new Lookup(false, true, false), 5));
        request("0F03 FFFF 0105", new DeletePrograms(ZoneCommands.ALL_ZONES, Storage.PERMANENT, 5));
    }

    @Test
    void textPrograms() {
        var topCenter = new Alignment(Alignment.Horizontal.CENTER, Alignment.Vertical.TOP);
        var font1 = new TextFormat(Optional.empty(), Optional.of(1), topCenter, false, false);
        var wrapped = new TextFormat(Optional.of(Color.BLUE), Optional.empty(), Alignment.TOP_LEFT, true, false);
        var moving = new Effects(
                Effects.Entrance.SLIDE_LEFT, 7, Duration.ofSeconds(1), Effects.Blink.NONE, Effects.Exit.SLIDE_UP, 9, 3);

        request(
                "1003 0100 0000 02000000 40010000 0100 1400 E803 0000 0000 0000 0000 1400 FFFF 0400 B0A1F7FE",
                new PlayText(1, 0, PERMANENT, new Content.Text(font1, Effects.STILL, "啊齄")));
        request(
                "1003 0200 0005 04000000 04000400 0200 0700 6400 0000 0000 0000 0400 0900 0300 0100 41",
                new PlayText(2, 5, new Program.Style(false, true, false), new Content.Text(wrapped, moving, "A")));
    }

    @Test
    void picturePrograms() {
        var blink = new Effects.Blink(true, 3, Duration.ofSeconds(1));
        var effects = new Effects(
                Effects.Entrance.AT_ONCE, 0, Duration.ZERO, blink, Effects.Exit.SLIDE_LEFT, 9, Effects.FOREVER);
        String head = "1203 0100 0000 02000000 50000000 0100 0000 0000 0100 0300 6400 0200 0900 FFFF 0000";

        request(
                head + "0000 0000 02000000 0100",
                new PlayPicture(
                        1, 0, PERMANENT, new Content.Picture(Alignment.CENTER, effects, new Content.Stored(1))));
        request(
                head + "0200 0000 02000000 4869",
                new PlayPicture(
                        1, 0, PERMANENT, new Content.Picture(Alignment.CENTER, effects, new Content.QrCode("Hi"))));
        refused(
                "content.effects.blink",
                () -> new PlayText(1, 0, PERMANENT, new Content.Text(TextFormat.PLAIN, effects, "A")));
    }

    @Test
    void clocksAndTimers() {
        TextFormat plain = TextFormat.PLAIN;
        String head = "0100 0000 02000000 00000000 F0F1FFFF";
        var snow = new Effects(Effects.Entrance.SNOW, 1, Duration.ZERO, Effects.Blink.NONE, Effects.Exit.RANDOM, 2, 3);

        request("1603" + head, new PlaySimpleClock(1, 0, PERMANENT, new Content.SimpleClock(plain, HOUR_BEHIND)));
        request(
                "1703" + head + "0200 2548",
                new PlayDigitalClock(1, 0, PERMANENT, new Content.DigitalClock(plain, HOUR_BEHIND, "%H")));
        request(
                "2703" + head + "2A00 0100 0000 0000 0000 0000 FFFF 0200 0300 0200 2548",
                new PlayMovingClock(1, 0, PERMANENT, new Content.MovingClock(plain, HOUR_BEHIND, snow, "%H")));
        request(
                "1903" + head + "01000000 0000 0000 0000 6400 0100 0200 0300 0000 0200 2544",
                new PlayCountdown(
                        1,
                        0,
                        PERMANENT,
                        new Content.Countdown(
                                plain, HOUR_BEHIND, new Content.After(Duration.parse("P100DT1H2M3S")), "%D")));
        request(
                "1A03" + head + "00000000 DF07 0B00 0000 1400 0000 0000 0000 0000 0200 2544",
                new PlayCountUp(
                        1,
                        0,
                        PERMANENT,
                        new Content.CountUp(
                                plain, HOUR_BEHIND, new Content.At(LocalDateTime.of(2015, 11, 20, 0, 0)), "%D")));
        refused("content.effects.entrance", () -> new PlayText(1, 0, PERMANENT, new Content.Text(plain, snow, "A")));
    }

    @Test
    void aClockIsReadBackWithAnOffsetOfEitherLength() {
        var clock = new ZoneProgram(
                5, new Program(PERMANENT, new Content.DigitalClock(TextFormat.PLAIN, HOUR_BEHIND, "%H")));

        reply("0E83 0000 0005 0500 02000000 0C00 00000000 F0F1FFFF 0200 2548", clock);
        assertThat(Commands.ANSWER
                        .decode(Bytes.fromHex("0E83 0000 0005 0500 02000000 0A00 00000000 F0F1 0200 2548"))
                        .reply())
                .isEqualTo(clock);
    }

    @Test
    void fontsAndPictures() {
        var typeface = new Typeface(24, 16, 0, 0, 400, true, false, false, 134, 1, 2, 3, 4, "宋体");
        String logFont =
                "18000000 10000000 00000000 00000000 90010000 01 00 00 86 01 02 03 04 CBCECCE5" + "00".repeat(28);

        reply("0281 0000" + logFont, typeface);
        reply("0781 0000 0100 5C00" + logFont + "41" + "00".repeat(31), new FontDetails(1, typeface, "A"));
        reply(
                "0286 0000 28000000 10000000 08000000 0100 0400 00000000 40000000 01000000 02000000 03000000 04000000",
                new PictureInfo(16, 8, 4, 0, 64, 1, 2, 3, 4));
        request("0401 FFFFFFFF 00010000 02", new WriteFont(new Transfer.Start(256), Optional.of(2)));
        request("0406 FFFFFFFF 00010000 0200", new WritePicture(new Transfer.Start(256), Optional.of(2)));
        request("9600 B0040000 02000000 5A55", new WriteFirmware(new Transfer.Data(1200, Bytes.fromHex("5A55"))));
    }

    @Test
    void speech() {
        request("0007 03050200 0200 226B", new Speak(new Speech(Encoding.UNICODE, 5, new Playback(true, false), "欢")));
        request("0805 03 00", new LoopBatch(3, Optional.empty()));
    }
}
