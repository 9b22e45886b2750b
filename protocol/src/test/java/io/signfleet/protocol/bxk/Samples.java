package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.bxk.Sample.ascii;
import static io.signfleet.protocol.bxk.Sample.zeros;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.bxk.DisplayCommands.CancelPowerTimers;
import io.signfleet.protocol.bxk.DisplayCommands.ClearScreen;
import io.signfleet.protocol.bxk.DisplayCommands.Deletion;
import io.signfleet.protocol.bxk.DisplayCommands.LockProgram;
import io.signfleet.protocol.bxk.DisplayCommands.PowerTimer;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.SetPowerTimers;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.BeginFiles;
import io.signfleet.protocol.bxk.FileCommands.Block;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.EndFiles;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.Format;
import io.signfleet.protocol.bxk.FileCommands.ReadBlock;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FontCommands.FontDetail;
import io.signfleet.protocol.bxk.FontCommands.FontDetails;
import io.signfleet.protocol.bxk.FontCommands.FontSize;
import io.signfleet.protocol.bxk.FontCommands.Fonts;
import io.signfleet.protocol.bxk.FontCommands.ReadFontDetails;
import io.signfleet.protocol.bxk.FontCommands.ReadFonts;
import io.signfleet.protocol.bxk.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bxk.NetworkCommands.IpMode;
import io.signfleet.protocol.bxk.NetworkCommands.Search;
import io.signfleet.protocol.bxk.NetworkCommands.SetMac;
import io.signfleet.protocol.bxk.NetworkCommands.SetNetwork;
import io.signfleet.protocol.bxk.OutputCommands.ConfigureRelays;
import io.signfleet.protocol.bxk.OutputCommands.Relay;
import io.signfleet.protocol.bxk.OutputCommands.SetRelayPins;
import io.signfleet.protocol.bxk.OutputCommands.SetRelays;
import io.signfleet.protocol.bxk.OutputCommands.Speak;
import io.signfleet.protocol.bxk.SetupCommands.CardAddress;
import io.signfleet.protocol.bxk.SetupCommands.Customer;
import io.signfleet.protocol.bxk.SetupCommands.DeletePrompts;
import io.signfleet.protocol.bxk.SetupCommands.Parameters;
import io.signfleet.protocol.bxk.SetupCommands.ReadAddress;
import io.signfleet.protocol.bxk.SetupCommands.ReadCustomer;
import io.signfleet.protocol.bxk.SetupCommands.ReadParameters;
import io.signfleet.protocol.bxk.SetupCommands.SetAddress;
import io.signfleet.protocol.bxk.SetupCommands.SetPrompts;
import io.signfleet.protocol.bxk.SetupCommands.ShowCardInfo;
import io.signfleet.protocol.bxk.SetupCommands.WriteCustomer;
import io.signfleet.protocol.bxk.SpecialAreaCommands.DeletePage;
import io.signfleet.protocol.bxk.SpecialAreaCommands.DeleteSpecialArea;
import io.signfleet.protocol.bxk.SpecialAreaCommands.SetSpecialArea;
import io.signfleet.protocol.bxk.SpecialAreaCommands.WriteBitmap;
import io.signfleet.protocol.bxk.SpecialAreaCommands.WritePage;
import io.signfleet.protocol.bxk.SystemCommands.ActivateFirmware;
import io.signfleet.protocol.bxk.SystemCommands.EraseAndRestart;
import io.signfleet.protocol.bxk.SystemCommands.Firmware;
import io.signfleet.protocol.bxk.SystemCommands.Ping;
import io.signfleet.protocol.bxk.SystemCommands.ReadFirmware;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every request and reply, with the body that the manuals' examples or tables give for it. */
final class Samples {
    static final FileName P001 = FileName.program(1);
    static final LocalDateTime SUNDAY = LocalDateTime.parse("2024-03-17T13:47:58");
    static final Optional<LocalDateTime> BUILT = Optional.of(LocalDateTime.parse("2010-03-02T21:06:00"));

    static final FontStyle STYLE = new FontStyle(
            FontStyle.Rotation.QUARTER,
            false,
            true,
            false,
            1,
            FontStyle.Language.CHINESE,
            FontStyle.Typeface.HEI,
            4,
            "20200911");

    private static final String STYLE_FIELDS = "01 00 01 00 01 01 02 00 04 00 00 00" + ascii("20200911", 8) + "16";
    static final String STYLE_HEX = U16.encode(Checksums.crc16Arc(Bytes.fromHex(STYLE_FIELDS))) + " " + STYLE_FIELDS;

    static final Heartbeat HEARTBEAT = new Heartbeat(
            1, 2, "192.0.2.7", "255.255.255.0", "192.0.2.1", 5005, "00:FF:FE:83:A8:56", "GATE-1", Optional.empty());
    static final String HEARTBEAT_FIELDS =
            " 00 00 01 00 02 00 C0 00 02 07 FF FF FF 00 C0 00 02 01 8D 13 00 FF FE 83 A8 56" + ascii("GATE-1", 12);

    private Samples() {}

    static List<Sample<?>> all() {
        return Stream.of(files(), system(), setup(), display(), outputs(), specialArea(), network())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Sample<?>> files() {
        Bytes data = Bytes.fromHex("AA BB");
        return List.of(
                of(new Format(), "A1 00 01 00 00"),
                of(new DeleteFiles(List.of(P001)), "A1 01 01 00 00 01 00 50 30 30 31"),
                of(new StartWrite(false, P001, 0x47), "A1 05 01 00 00 00 50 30 30 31 47 00 00 00"),
                of(
                        new WriteBlock(P001, true, 1, 450, data),
                        "A1 06 01 00 00 50 30 30 31 01 01 00 02 00 C2 01 00 00 AA BB"),
                of(new BlockWritten(CardError.NONE, 452), "A1 06 00 00 00 C4 01 00 00"),
                of(new BeginFiles(), "A1 07 01 00 00"),
                of(new EndFiles(), "A1 08 01 00 00"),
                of(new ReadFileInfo(P001), "A1 0A 01 00 00 04 00 50 30 30 31"),
                of(new FileInfo(P001, 0x47, 0x180F), "A1 8A 00 00 00 0C 00 50 30 30 31 47 00 00 00 0F 18"),
                of(new ReadBlock(P001, 512), "A1 0B 01 00 00 08 00 50 30 30 31 00 02 00 00"),
                of(new Block(true, P001, 512, data), "A1 8B 00 00 00 0B 00 01 50 30 30 31 00 02 00 00 AA BB"));
    }

    private static List<Sample<?>> system() {
        var status = new Status(
                true,
                15,
                Optional.of(SUNDAY),
                2,
                Optional.of(P001),
                true,
                3,
                List.of(4),
                Optional.of("B"),
                Optional.of("N"));
        return List.of(
                of(new Reply.Ack(), "A0 00 00 00 00"),
                of(new Reply.Nack(CardError.FRAME_CHECK), "A0 01 05 00 00"),
                of(new ReadStatus(), "A1 02 01 00 00"),
                of(
                        status,
                        "A1 02 00 00 00 01 0F 20 24 03 17 07 13 47 58 02 50 30 30 31 01 03 01 04" + ascii("B", 16)
                                + ascii("N", 12)),
                of(new Ping(), "A2 00 01 00 00"),
                of(new EraseAndRestart(), "A2 01 01 00 00"),
                of(new SetClock(SUNDAY), "A2 03 01 00 00 24 20 03 17 13 47 58 07"),
                of(new ReadFirmware(), "A2 04 01 00 00"),
                of(
                        new Firmware("F001", "V121228", BUILT),
                        "A2 04 00 00 00 46 30 30 31" + ascii("V121228", 8) + ascii("2010-03-02 21:06:00", 19)),
                of(new ActivateFirmware(new FileName("F001")), "A2 05 01 00 00 46 30 30 31"));
    }

    private static List<Sample<?>> setup() {
        var parameters = new Parameters(
                7,
                0x51,
                Panel.Baud.BAUD_57600,
                320,
                32,
                Panel.Colors.RED_GREEN,
                true,
                false,
                3,
                4,
                true,
                5,
                Panel.Scan.SIXTEENTH,
                6,
                true);
        var prompts = List.of(Raster.of(9, 1, (x, y) -> x == 8 ? Raster.RED : 0), Raster.of(1, 2, (x, y) -> y));
        var font = new FontDetail(AreaText.CHINESE_16, 16, 24, Optional.of(STYLE), FontFile.Encoding.GBK);
        return List.of(
                of(new WriteCustomer(true, "XRY"), "A1 09 01 00 00 01 58 52 59" + zeros(13)),
                of(new SetAddress(0x1234), "A2 06 01 00 00 34 12"),
                of(new ReadAddress(), "A2 07 01 00 00"),
                of(new CardAddress(7), "A2 07 00 00 00 07 00"),
                of(new ShowCardInfo(false), "A2 08 01 00 00 01"),
                of(new ReadFonts(), "A2 09 01 00 00"),
                of(
                        new Fonts(List.of(new FontSize(false, 8, 16), new FontSize(true, 16, 16))),
                        "A2 09 00 00 00 02 00 08 10 01 10 10"),
                of(new ReadParameters(), "A2 0A 01 00 00"),
                of(parameters, "A2 0A 00 00 00 07 00 51 02 40 01 20 00 02 01 00 03 04 01 05 10 06 01" + zeros(7)),
                of(new ReadCustomer(), "A2 0B 01 00 00"),
                of(new Customer("XRY"), "A2 0B 00 00 00 58 52 59" + zeros(13)),
                of(
                        new SetPrompts(prompts),
                        "A2 0C 01 00 00 02 00 00 00 00 00 05 00 00 00 02 09 01 FF 7F 01 01 02 FF 7F"),
                of(new DeletePrompts(), "A2 0D 01 00 00 01"),
                of(new ReadFontDetails(), "A2 11 01 00 00"),
                of(new FontDetails(List.of(font)), "A2 11 00 00 00 01 1E 4F 30 30 30 10 18 " + STYLE_HEX + " 02"));
    }

    private static List<Sample<?>> display() {
        var timer = new PowerTimer(LocalTime.of(7, 30), LocalTime.of(22, 15));
        return List.of(
                of(new SetPower(false), "A3 00 01 00 00 02"),
                of(new SetPowerTimers(List.of(timer)), "A3 01 01 00 00 01 07 30 22 15"),
                of(
                        new SetBrightness(true, 0, Optional.of(Collections.nCopies(48, 15))),
                        "A3 02 01 00 00 02 00" + " 0F".repeat(48)),
                of(new LockProgram(false, true, P001), "A3 04 01 00 00 00 01 50 30 30 31"),
                of(
                        new UpdateDynamicAreas(
                                1, new Deletion(false, List.of(3)), List.of(CommandsTest.greenWelcome(64))),
                        "A3 06 01 01 00 01 03 01 26 00 00 00 00 00 00 08 00 10 00 00 00 00 05 00 00 00 00 02 01 "
                                + "02 00 00 08 0B 00 00 00 5C 43 32 BB B6 D3 AD B9 E2 C1 D9"),
                of(new CancelPowerTimers(), "A3 08 01 00 00"),
                of(new ClearScreen(), "A3 10 01 00 00"));
    }

    private static List<Sample<?>> outputs() {
        List<SpeechPart> words =
                List.of(new SpeechPart.Mark(SpeechPart.Reading.NUMBERS_AS_DIGITS), new SpeechPart.Words("你好"));
        var utterance = new Utterance(SpeechText.Encoding.GBK, Speak.FOREVER, Duration.ofSeconds(3), words);
        return List.of(
                of(
                        new Speak(true, 2, 5, 6, utterance),
                        "A2 0E 01" + zeros(8)
                                + "01 02 05 06 01 FF FF FF FF 2C 01 00 00 00 08 00 00 00 5B 6E 31 5D C4 E3 BA C3"),
                of(new ConfigureRelays(true, 2), "A2 0F 01" + zeros(8) + "01 02"),
                of(new SetRelayPins(2), "A2 10 01" + zeros(8) + "02"),
                of(new SetRelays(List.of(Relay.OPEN, Relay.CLOSED, Relay.OPEN)), "A2 12 01 03 00 01 00"));
    }

    private static List<Sample<?>> specialArea() {
        return List.of(
                of(
                        new SetSpecialArea(
                                320,
                                0,
                                64,
                                64,
                                false,
                                1,
                                Area.RunMode.LOOP,
                                2,
                                Optional.of(false),
                                0,
                                Optional.of(true),
                                10),
                        "A4 01 01 00 00 28 00 00 00 08 00 40 00 00 01 00 02 00 02 00 02 0A 00" + zeros(6)),
                of(new WritePage(1, new AreaText().plain("www").toBytes()), "A4 02 01 00 00 01 03 00 77 77 77"),
                of(new WriteBitmap(true, 512, Bytes.fromHex("FF 00")), "A4 03 01 00 00 01 00 02 FF 00"),
                of(new DeleteSpecialArea(), "A4 04 01 00 00"),
                of(new DeletePage(2), "A4 09 01 00 00 02"));
    }

    private static List<Sample<?>> network() {
        var settings = new SetNetwork(
                IpMode.STATIC,
                "192.168.0.235",
                "255.255.255.0",
                "192.168.0.1",
                5005,
                false,
                "192.168.0.1",
                6001,
                "00000000",
                20,
                "BX-NET000001");
        return List.of(
                of(
                        settings,
                        "A4 05 01 00 00 02 C0 A8 00 EB FF FF FF 00 C0 A8 00 01 8D 13 00 C0 A8 00 01 71 17 "
                                + "30 30 30 30 30 30 30 30 14 00 42 58 2D 4E 45 54 30 30 30 30 30 31"),
                of(new SetMac("00:FF:FE:83:A8:56"), "A4 06 01 00 00 00 FF FE 83 A8 56"),
                of(new Search(), "A4 07 01 00 00"),
                of(HEARTBEAT, "A4 08 01" + HEARTBEAT_FIELDS));
    }

    private static Sample<?> of(Request<?> request, String hex) {
        return Sample.request(Commands.TABLE, request, hex);
    }

    private static Sample<?> of(Reply reply, String hex) {
        return Sample.reply(Commands.TABLE, reply, hex);
    }
}
