package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Manual.reply;
import static io.signfleet.protocol.fc4.Manual.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.fc4.AddressCommands.PingUid;
import io.signfleet.protocol.fc4.AddressCommands.SetGid;
import io.signfleet.protocol.fc4.AddressCommands.SetGidByUid;
import io.signfleet.protocol.fc4.BatchCommands.BatchPart;
import io.signfleet.protocol.fc4.BatchCommands.Loop;
import io.signfleet.protocol.fc4.BatchCommands.LoopBatch;
import io.signfleet.protocol.fc4.BatchCommands.ReadBatch;
import io.signfleet.protocol.fc4.BatchCommands.RenameBatch;
import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.DisplayCommands.Brightness;
import io.signfleet.protocol.fc4.DisplayCommands.Ink;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultTextColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.DrawCommands.DrawLine;
import io.signfleet.protocol.fc4.DrawCommands.DrawText;
import io.signfleet.protocol.fc4.DrawCommands.FillBox;
import io.signfleet.protocol.fc4.DrawCommands.Point;
import io.signfleet.protocol.fc4.DrawCommands.ShiftRight;
import io.signfleet.protocol.fc4.EventCommands.Alarm;
import io.signfleet.protocol.fc4.EventCommands.SetIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.SetStartEvent;
import io.signfleet.protocol.fc4.EventCommands.SetTimedEvent2;
import io.signfleet.protocol.fc4.EventCommands.StartEvent;
import io.signfleet.protocol.fc4.EventCommands.TimedEvent;
import io.signfleet.protocol.fc4.FontCommands.FontId;
import io.signfleet.protocol.fc4.LinkCommands.Ip;
import io.signfleet.protocol.fc4.LinkCommands.Mac;
import io.signfleet.protocol.fc4.LinkCommands.Parity;
import io.signfleet.protocol.fc4.LinkCommands.Port;
import io.signfleet.protocol.fc4.LinkCommands.Serial;
import io.signfleet.protocol.fc4.LinkCommands.SetPort;
import io.signfleet.protocol.fc4.LinkCommands.SetSerial;
import io.signfleet.protocol.fc4.LinkCommands.StopBits;
import io.signfleet.protocol.fc4.PanelCommands.RefreshRate;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.PanelCommands.SetSize;
import io.signfleet.protocol.fc4.PictureCommands.DeletePicture;
import io.signfleet.protocol.fc4.PictureCommands.PictureCount;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.ListPrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Lookup;
import io.signfleet.protocol.fc4.ProgramCommands.ProgramList;
import io.signfleet.protocol.fc4.ProgramCommands.ReadProgram;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.SpeechCommands.Encoding;
import io.signfleet.protocol.fc4.SpeechCommands.Playback;
import io.signfleet.protocol.fc4.SpeechCommands.SetVolume;
import io.signfleet.protocol.fc4.SpeechCommands.Speak;
import io.signfleet.protocol.fc4.SpeechCommands.Speech;
import io.signfleet.protocol.fc4.SpeechCommands.SpeechState;
import io.signfleet.protocol.fc4.SystemCommands.ClockReading;
import io.signfleet.protocol.fc4.SystemCommands.CodePage;
import io.signfleet.protocol.fc4.SystemCommands.Flash;
import io.signfleet.protocol.fc4.SystemCommands.Language;
import io.signfleet.protocol.fc4.SystemCommands.SetClock;
import io.signfleet.protocol.fc4.SystemCommands.SetOutput;
import io.signfleet.protocol.fc4.SystemCommands.SetSilentMode;
import io.signfleet.protocol.fc4.SystemCommands.Version;
import io.signfleet.protocol.fc4.ZoneCommands.Progress;
import io.signfleet.protocol.wire.Bytes;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The manual's example frames, against the values that its prose gives for them. */
class ManualExamplesTest {
    private static final String UID = "4A01F8AD1B46E7E6";
    private static final List<String> ON_AND_OFF = List.of("u_On", "u_Off");

    @Test
    void addresses() {
        request("02 00 02 03", new SetGid(0x0302));
        request("04 00 4A 01 F8 AD 1B 46 E7 E6", new PingUid(UID));
        request("05 00 4A 01 F8 AD 1B 46 E7 E6 02 03", new SetGidByUid(UID, 0x0302));
        reply("13 80 00 00 00 3B FC CC F8 AD", new Mac("00:3B:FC:CC:F8:AD"));
    }

    @Test
    void links() {
        request("07 00 00 C2 01 00 08 00 00 00", new SetSerial(new Serial(115200, 8, Parity.NONE, StopBits.ONE)));
        reply("09 80 00 00 30 75", new Port(30000));
        request("0A 00 32 75", new SetPort(30002));
        reply(
                "0B 80 00 00 00 00 00 00 C0 A8 01 78 FF FF FF 00 C0 A8 01 01 CA 66 C0 44 CA 66 C7 44",
                new Ip(true, "192.168.1.120", "255.255.255.0", "192.168.1.1", "202.102.192.68", "202.102.199.68"));
    }

    @Test
    void panelAndDisplay() {
        reply("1F 80 00 00 40 00 20 00", new ScreenSize(64, 32));
        request("20 00 40 00 10 00", new SetSize(64, 16));
        reply("27 80 00 00 C8 00", new RefreshRate(200));
        reply("35 80 00 00 F4 01", new Brightness(500));
        request("36 00 64 00", new SetDefaultBrightness(100));
        reply("3D 80 00 00 02", new FontId(2));
        reply("41 80 00 00 07", new Ink(Color.WHITE));
        request("42 00 01", new SetDefaultTextColor(Color.RED));
        reply("49 80 00 00 08", new Ink(Color.BLACK));
        request("4A 00 03", new SetDefaultBrushColor(Color.YELLOW));
        request("7A 00 00", new SetPower(false));
    }

    @Test
    void system() {
        reply("51 80 00 00 A8 03", new Language(CodePage.SIMPLIFIED_CHINESE));
        reply(
                "65 80 00 00 D0 07 02 00 01 00 0E 00 05 00 0C 00 0F 00 00 00",
                new ClockReading(Optional.of(LocalDateTime.of(2000, 2, 14, 5, 12, 15))));
        request(
                "66 00 DD 07 09 00 00 00 10 00 0F 00 24 00 33 00 00 00",
                new SetClock(LocalDateTime.of(2013, 9, 16, 15, 36, 51)));
        reply("6D 80 00 00 BB 71 01 08 03 02 01 03", new Version(0x080171BB, 0x03010203));
        reply("71 80 00 00 00 C0 25 00", new Flash(0x25C000));
        request("77 00 01", new SetSilentMode(true));
        request("10 07 00 01", new SetOutput(0, true));
    }

    @Test
    void drawing() {
        var box = new Box(0, 0, 32, 16);
        var greenFont3 = new TextFormat(Optional.of(Color.GREEN), Optional.of(3), Alignment.TOP_LEFT, false, false);

        request("10 02 01 00 01 00 01 00 09 00", new DrawLine(new Point(1, 1), new Point(1, 9)));
        request("1C 02 01 00 01 00 09 00 09 00", new FillBox(new Box(1, 1, 9, 9)));
        request(
                "38 02 00 00 00 00 20 00 10 00 00 00 00 00 04 00 B0 A1 F7 FE",
                new DrawText(box, TextFormat.PLAIN, "啊齄"));
        request("38 02 00 00 00 00 20 00 10 00 00 03 02 00 04 00 B0 A1 F7 FE", new DrawText(box, greenFont3, "啊齄"));
        request("45 02 00 00 00 00 20 00 10 00", new ShiftRight(box));
    }

    @Test
    void zones() {
        reply("0A 83 00 00 38 2F 00 00 FF FF FF FF", new Progress(Duration.ofMillis(0x2F38), Optional.empty()));
        request("0D 03 01 00 01 00", new ListPrograms(1, true));
        reply("0D 83 00 00 01 00", new ProgramList(List.of(0)));
        request("0E 03 01 00 01 00", new ReadProgram(1, new Lookup(false, false, true), 0));
        assertThat(Commands.REQUEST.decode(Bytes.fromHex("0F 03 01 00 FF FF")))
                .isEqualTo(new DeletePrograms(1, Storage.BOTH, ProgramCommands.ALL_PROGRAMS));
    }

    @Test
    void events() {
        reply("00 84 00 00 01 75 5F 4F 6E 00", new StartEvent(true, List.of("u_On")));
        request("01 04 75 5F 4F 6E 7C 75 5F 4F 66 66 00", new SetStartEvent(ON_AND_OFF));
        request(
                "05 04 3C 00 00 00 75 5F 4F 6E 7C 75 5F 4F 66 66 00",
                new SetIdleEvent(Duration.ofSeconds(60), ON_AND_OFF));
        request(
                "15 04 7F 00 00 75 5F 4F 6E 7C 75 5F 4F 66 66 00",
                new SetTimedEvent2(new Alarm(List.of(DayOfWeek.values()), LocalTime.MIDNIGHT, ON_AND_OFF)));
        reply(
                "14 84 00 00 01 60 08 00 C5 FA B4 A6 C0 ED 31 00",
                new TimedEvent(
                        true,
                        new Alarm(List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), LocalTime.of(8, 0), List.of("批处理1"))));
    }

    @Test
    void batches() {
        request("02 05 FF FF FF FF 75 5F 4F 6E 00", new ReadBatch(Optional.empty(), "u_On"));
        reply("02 85 00 00 FF FF FF FF 33 00 00 00", new BatchPart(new Transfer.Start(51)));
        request("02 05 33 00 00 00 75 5F 4F 6E 00", new ReadBatch(Optional.of(51), "u_On"));
        reply("02 85 00 00 33 00 00 00 4B 5E A1 46", new BatchPart(new Transfer.End(51, 0x46A15E4BL)));
        request(
                "04 05 FF FF FF FF 33 00 00 00 75 5F 4F 6E 00",
                new WriteBatch(new Transfer.Start(51), Optional.of("u_On")));
        request("04 05 33 00 00 00 ED 50 74 CF", new WriteBatch(new Transfer.End(51, 0xCF7450EDL), Optional.empty()));
        request("06 05 C5 FA B4 A6 C0 ED 31 00 75 5F 4F 6A 00", new RenameBatch("批处理1", "u_Oj"));
        request(
                "08 05 00 01 05 FF FF 31 00",
                new LoopBatch(0, Optional.of(new Loop(Duration.ofMillis(50), Effects.FOREVER, "1"))));
    }

    @Test
    void picturesAndSpeech() {
        reply("00 86 00 00 06 00", new PictureCount(6));
        request("05 06 06 00", new DeletePicture(6));
        request(
                "00 07 00 00 00 00 08 00 BB B6 D3 AD B9 E2 C1 D9",
                new Speak(new Speech(Encoding.GB2312, 0, new Playback(false, false), "欢迎光临")));
        reply("04 87 00 00 00", new SpeechState(false));
        request("07 07 32 00 00 00 00 00 00 00", new SetVolume(50));
    }
}
