package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.Vectors;
import io.signfleet.protocol.bxk.DisplayCommands.CancelPowerTimers;
import io.signfleet.protocol.bxk.DisplayCommands.ClearScreen;
import io.signfleet.protocol.bxk.DisplayCommands.LockProgram;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.BeginFiles;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.EndFiles;
import io.signfleet.protocol.bxk.FileCommands.Format;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FontCommands.ReadFonts;
import io.signfleet.protocol.bxk.NetworkCommands.Search;
import io.signfleet.protocol.bxk.SetupCommands.ReadCustomer;
import io.signfleet.protocol.bxk.SetupCommands.ReadParameters;
import io.signfleet.protocol.bxk.SetupCommands.SetAddress;
import io.signfleet.protocol.bxk.SpecialAreaCommands.SetSpecialArea;
import io.signfleet.protocol.bxk.SpecialAreaCommands.WriteBitmap;
import io.signfleet.protocol.bxk.SystemCommands.EraseAndRestart;
import io.signfleet.protocol.bxk.SystemCommands.Ping;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import io.signfleet.protocol.wire.WireWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the frames from the manuals and from Onbon's software. */
@Vectors.Needed
class ConformanceTest {
    private static final Dialect DIALECT = new BxkDialect();
    private static final FileName P000 = FileName.program(0);
    private static final int VENDOR_BLOCK_BYTES = 450;

    /** What Onbon's software was asked for, by a part of the row that says so. Areas and programs are read from the row. */
    private static final Map<String, Request<?>> ASKED = Map.ofEntries(
            Map.entry("CON_PING", new Ping()),
            Map.entry("CON_Reset", new EraseAndRestart()),
            Map.entry("ForceOnOff(1=on)", new SetPower(true)),
            Map.entry("ForceOnOff(2=off)", new SetPower(false)),
            Map.entry("SetBrightness(type=1 forced, level=8)", SetBrightness.fixed(8)),
            Map.entry("Sunday 2024-03-17 13:47:58", new SetClock(Samples.SUNDAY)),
            Map.entry("CancelTimeOnOff", new CancelPowerTimers()),
            Map.entry("LockProgram(lock=1, store=0, P001)", new LockProgram(false, true, Samples.P001)),
            Map.entry("DelDynamicArea(id=255)", UpdateDynamicAreas.deleteAll()),
            Map.entry("DeleteFile(count=0)", DeleteFiles.allPrograms()),
            Map.entry("BeginSendMultiFiles", new BeginFiles()),
            Map.entry("EndSendMultiFiles", new EndFiles()),
            Map.entry("Formatting", new Format()),
            Map.entry("SendFontData(overwrite=1 E000 w=8 h=16 data=bytes 0..31 encode=0) frame 1/2", startOfFont()),
            Map.entry(
                    "SetSpecialAppDynamic(x=0 y=0 w=8 h=16 type=1 pages=0 run=0 timeout=2 single=0 gap=0 newline=0 stay=0)",
                    SetSpecialArea.forBitmap(0, 0, 64, 16, Area.RunMode.LOOP, 2)),
            Map.entry("SetScreenID(7)", new SetAddress(7)),
            Map.entry("ControllerStatus", new ReadStatus()),
            Map.entry("CheckCurrentFont", new ReadFonts()),
            Map.entry("ReadScreen", new ReadParameters()),
            Map.entry("CheckCurrentCustomer", new ReadCustomer()),
            Map.entry("sends on accept", new Search()),
            Map.entry("WebSearch", new Search()),
            Map.entry("power on", new SetPower(true)),
            Map.entry("power off", new SetPower(false)),
            Map.entry("clear screen", new ClearScreen()),
            Map.entry("dynamic area, defaults", UpdateDynamicAreas.set(List.of(CommandsTest.greenWelcome(64)))));

    static List<Vectors.Vector> vectors() {
        return Vectors.of("BX-K");
    }

    static Stream<Vectors.Vector> vendorVectors() {
        return vectors().stream().filter(vector -> vector.origin().startsWith("K "));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyFrameIsReadIntoFieldsAndBuiltAgain(Vectors.Vector vector) {
        Difference.assertRebuilt(vector, DIALECT, Commands.TABLE);
    }

    @Test
    void onlyTheListedFramesDiffer() {
        assertThat(vectors()).hasSize(64);
        assertThat(Difference.countIn(vectors()))
                .isEqualTo(Map.of(
                        Difference.PREAMBLE_OF_NINE, 2L,
                        Difference.RESERVED_HEADER_BYTE_IS_FF, 3L,
                        Difference.RESERVED_CLOCK_BYTES_HOLD_A_LENGTH, 1L,
                        Difference.RESERVED_LOCK_BYTES_HOLD_A_LENGTH, 2L,
                        Difference.DLL_SENDS_SUNDAY_AS_ZERO, 1L,
                        Difference.DLL_PADS_THE_SPECIAL_AREA, 1L));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vendorVectors")
    void theVendorsFramesHoldWhatItWasAskedFor(Vectors.Vector vector) {
        String row = vector.origin();

        assertThat(commandOf(vector)).isEqualTo(askedFor(row));
        assertThat(Heard.onlyFrame(BxkFraming.INSTANCE, vector.hex()).barcode())
                .isEqualTo(Optional.of("B0123456789ABCDE").filter(barcode -> row.contains(barcode + ", option=1")));
    }

    @Test
    void everyProgramFileIsReadIntoFieldsAndWrittenAgain() {
        List<Bytes> same = new ArrayList<>();
        List<ProgramFile> different = new ArrayList<>();
        for (Bytes bytes : files()) {
            CardFile file = CardFile.decode(bytes);
            ProgramFile program = ProgramFile.LAYOUT.decode(file.body());
            if (ProgramFile.LAYOUT.encode(program).equals(file.body())) {
                same.add(bytes);
            } else {
                different.add(program);
            }
        }

        assertThat(same).hasSize(4);
        // In the older edition's example, the area's length leaves itself out, and the FFFF year has a month and day.
        assertThat(different)
                .singleElement()
                .extracting(ProgramFile::lastDay)
                .isEqualTo(Optional.of(LocalDate.of(2014, 1, 24)));
    }

    @Test
    void theManualsBitmapUnpacksAndPacksAgain() {
        Bytes rows = commands(WriteBitmap.class).get(0).data();

        assertThat(PixelRows.RED_GREEN.encode(PixelRows.RED_GREEN.decode(64, 32, rows)))
                .isEqualTo(rows);
    }

    private static Request<?> askedFor(String row) {
        if (row.contains("DynamicArea(id=0")) {
            return UpdateDynamicAreas.set(List.of(area(row)));
        } else if (row.contains("SendFileData")) {
            return partOfProgram(row);
        }
        return ASKED.entrySet().stream()
                .filter(asked -> row.contains(asked.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static Request<?> partOfProgram(String row) {
        Bytes body = ProgramFile.LAYOUT.encode(ProgramFile.always(List.of(area(row))));
        Bytes file = new CardFile(CardFile.PROGRAM, P000, body).encode();
        int block = Integer.parseInt(input(row, "frame (\\d)/")) - 2;
        if (block < 0) {
            return new StartWrite(true, P000, file.length());
        }
        int from = block * VENDOR_BLOCK_BYTES;
        int to = Math.min(file.length(), from + VENDOR_BLOCK_BYTES);
        return new WriteBlock(P000, to == file.length(), block, from, file.slice(from, to));
    }

    private static Area area(String row) {
        String text = row.contains(" x130") ? "0123456789".repeat(130) : input(row, "text(?:\\(GBK\\))?=([^ ;)]+)");
        Speech speech = row.contains("soundMode=2")
                ? new Speech.Say(
                        new Speech.Voice(number(row, "person"), number(row, "volume"), number(row, "volume=\\d speed")),
                        gbk(input(row, "sound=([^)]+)")))
                : new Speech.Silent();
        return new Area(
                new Area.Place(
                        new Area.Span(8 * number(row, "x"), false),
                        number(row, "y"),
                        new Area.Span(8 * number(row, "w"), false),
                        number(row, "h")),
                Integer.parseInt(input(row, "id=(\\w+)"), 16),
                number(row, "linegap"),
                List.of(Area.RunMode.values()).get(number(row, "runmode")),
                number(row, "timeout"),
                speech,
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                number(row, "singleline") == 1,
                number(row, "newline") == 2,
                List.of(Area.Effect.values()).get(number(row, "mode") - 1),
                number(row, "speed"),
                number(row, "stay"),
                gbk(text));
    }

    private static StartWrite startOfFont() {
        var font = new FontFile(8, 16, Bytes.of(new byte[32]), Optional.empty(), FontFile.Encoding.LATIN);
        return new StartWrite(
                true, AreaText.LATIN_16, font.toFile(AreaText.LATIN_16).length());
    }

    private static int number(String row, String name) {
        return Integer.parseInt(input(row, " " + name + "=(\\d+)"));
    }

    private static String input(String row, String pattern) {
        return Pattern.compile(pattern)
                .matcher(row)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static Bytes gbk(String text) {
        return Bytes.of(text.getBytes(AreaText.GBK));
    }

    private static Record commandOf(Vectors.Vector vector) {
        return DIALECT.read(Bytes.fromHex(vector.hex())).orElseThrow().command();
    }

    private static <T> List<T> commands(Class<T> type) {
        return vectors().stream()
                .map(ConformanceTest::commandOf)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static List<Bytes> files() {
        List<Bytes> files = new ArrayList<>();
        var file = new WireWriter();
        for (WriteBlock block : commands(WriteBlock.class)) {
            file.bytes(block.data());
            if (block.last()) {
                files.add(file.toBytes());
                file = new WireWriter();
            }
        }
        return files;
    }
}
