package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.bxk.Sample.ascii;
import static io.signfleet.protocol.bxk.Sample.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.SpecialAreaCommands.WriteBitmap;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CardFilesTest {
    private static final FontFile FONT =
            new FontFile(8, 2, Bytes.fromHex("80 01 FF 00"), Optional.empty(), FontFile.Encoding.LATIN);

    private static final PictureLibrary LIBRARY = new PictureLibrary(List.of(
            new PictureLibrary.Picture(
                    "star", Raster.of(9, 1, (x, y) -> x == 0 ? Raster.RED : x == 8 ? Raster.GREEN : 0)),
            new PictureLibrary.Picture("dot", Raster.of(1, 1, (x, y) -> Raster.RED + Raster.GREEN))));

    private static final ConfigurationFile CONFIGURATION = new ConfigurationFile(
            "LEDCON01",
            1,
            Panel.Baud.BAUD_115200,
            320,
            32,
            Panel.Colors.RED_GREEN,
            true,
            false,
            true,
            2,
            3,
            4,
            5,
            false,
            30,
            true,
            ConfigurationFile.Logging.ERRORS_AND_REQUESTS,
            ConfigurationFile.PromptLanguage.CUSTOM,
            true);

    private static final ScanFile SCAN =
            new ScanFile(Panel.Scan.QUARTER, 9, 16, true, 1, ScanFile.Folding.EIGHT_COLUMNS, 32, 8, List.of(3, 1));

    static List<Sample<?>> samples() {
        var program = new ProgramFile(
                1,
                10,
                2,
                Optional.of(LocalDate.of(2011, 3, 14)),
                Optional.of(LocalDate.of(2011, 3, 16)),
                6,
                true,
                List.of(new ProgramFile.Period(LocalTime.of(7, 0), LocalTime.of(8, 30, 15))),
                List.of(CommandsTest.greenWelcome(64)));
        return List.of(
                sample(
                        ProgramFile.LAYOUT,
                        program,
                        "01 0A 00 02 11 20 03 14 11 20 03 16 06 01 01 07 00 00 08 30 15 01 2A 00 00 00 "
                                + "00 00 00 00 00 08 00 10 00 00 00 00 05 00 00 00 00 02 01 02 00 00 08 0B 00 00 00 "
                                + "5C 43 32 BB B6 D3 AD B9 E2 C1 D9"),
                sample(
                        ConfigurationFile.LAYOUT,
                        CONFIGURATION,
                        ascii("LEDCON01", 8) + "01 00 06 40 01 20 00 03 01 00 01 02 03 04 05 00 1E 01 02 FF 01"
                                + zeros(6)),
                sample(ScanFile.LAYOUT, SCAN, "04 09 10 00 01 03 20 08" + zeros(5) + "02 03 01" + zeros(62)),
                sample(FontFile.LAYOUT, FONT, "08 02 80 01 FF 00 00"),
                sample(
                        FontFile.LAYOUT,
                        new FontFile(8, 2, FONT.cells(), Optional.of(Samples.STYLE), FontFile.Encoding.GB2312),
                        "08 02 80 01 FF 00 " + Samples.STYLE_HEX + " 01"),
                sample(
                        PictureLibrary.LAYOUT,
                        LIBRARY,
                        "00 02" + ascii("star", 8) + "00 00 00 00" + ascii("dot", 8) + "00 00 00 0A "
                                + "00 02 00 09 00 01 7F FF FF 7F 00 01 00 01 00 01 7F 7F"),
                sample(
                        FirmwareFile.LAYOUT,
                        new FirmwareFile(
                                0x10, 0, 0x58, "1000", Samples.BUILT, 7, 0x33, Bytes.fromHex("AA BB"), 0xF1020304L),
                        "04 10 00" + zeros(5) + "58 00" + ascii("1000", 8) + ascii("2010-03-02 21:06:00", 19)
                                + "07 33 02 00 00 00 AA BB 04 03 02 F1"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void followsTheManual(Sample<?> sample) {
        sample.assertExact();
    }

    @Property(seed = "1", tries = 200)
    void everyFileIsRefusedOrRoundTrips(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertVariantsRoundTrip(random));
    }

    @Property(seed = "2")
    void garbageGivesOnlyWireExceptions(@ForAll long seed, @ForAll byte[] garbage) {
        var random = new Random(seed);
        Sample.assertOnlyWireException(() -> CardFile.decode(Bytes.of(garbage)));
        for (Sample<?> sample : samples()) {
            sample.assertDamageGivesOnlyWireExceptions(random);
            Sample.assertOnlyWireException(() -> sample.codec().decode(Bytes.of(garbage)));
        }
    }

    @Test
    void eachKindOfFileHasItsType() {
        CardFile configuration = CONFIGURATION.toFile(new FileName("C000"));
        CardFile scan = SCAN.toFile(new FileName("S000"));
        CardFile font = FONT.toFile(AreaText.LATIN_16);
        CardFile library = LIBRARY.toFile(new FileName("T000"));

        assertThat(Stream.of(configuration, scan, font, library)
                        .map(file -> file.encode().get(0)))
                .containsExactly(1, 2, 3, 4);
        assertThat(ConfigurationFile.from(configuration)).isEqualTo(CONFIGURATION);
        assertThat(ScanFile.from(scan)).isEqualTo(SCAN);
        assertThat(PictureLibrary.from(library).find("dot").orElseThrow().at(0, 0))
                .isEqualTo(3);
        assertThat(FontFile.from(new CardFile(4, font.name(), font.body())))
                .as("the manual's type")
                .isEqualTo(FONT);
        assertThatThrownBy(() -> ScanFile.from(font)).hasMessageStartingWith("type:");
    }

    @ParameterizedTest
    @CsvSource({
        "LATIN, A, 65",
        "LATIN, 啊, -1",
        "GB2312, 啊, 1410",
        "GB2312, 齄, 8177",
        "GB2312, 丂, -1",
        "GB2312, A, -1",
        "GBK, 丂, 0",
        "GBK, 亐, 63",
        "GBK, 啊, 9026"
    })
    void aCellsNumberFollowsFromItsCode(FontFile.Encoding encoding, char character, int index) {
        // 啊 is B0 A1, 齄 F7 FE, 丂 81 40 and 亐 81 80.
        assertThat(encoding.indexOf(character).orElse(-1)).isEqualTo(index).isLessThan(encoding.cellCount());
    }

    @Test
    void aCellsInkIsOneAndItsLeftmostPixelBitSeven() {
        Raster corners = Raster.of(9, 2, (x, y) -> x == y * 8 ? Raster.RED : 0);
        FontFile font = FontFile.of(9, 2, FontFile.Encoding.LATIN, List.of(Raster.of(9, 2, (x, y) -> 0), corners));

        assertThat(font.cells()).hasToString("00 00 00 00 80 00 00 80");
        assertThat(font.cellOf(1)).contains(corners);
        assertThat(font.cellOf('A')).as("past the file's end").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "MONO, false, 1, 7F",
        "RED_GREEN, false, 1, 7F FF",
        "RED_GREEN, true, 1, FF 7F",
        "RGB, false, 6, FF 7F 7F"
    })
    void bitmapRowsHaveAByteOfEachColourAndZeroIsLit(Panel.Colors colors, boolean greenFirst, int color, String hex) {
        PixelRows rows = PixelRows.of(colors, greenFirst);
        Raster raster = Raster.of(3, 1, (x, y) -> x == 0 ? color : 0);

        assertThat(rows.encode(raster)).hasToString(hex);
        assertThat(rows.decode(3, 1, Bytes.fromHex(hex))).isEqualTo(raster);
    }

    @Test
    void aColourThatThePanelLacksIsRefused() {
        assertThatThrownBy(() -> PixelRows.RED_GREEN.encode(Raster.of(1, 1, (x, y) -> Raster.BLUE)))
                .hasMessageStartingWith("pixels:");
    }

    @Test
    void aBitmapIsSplitIntoAddressedBlocks() {
        assertThat(WriteBitmap.split(Bytes.fromHex("01 02 03"), 2))
                .containsExactly(
                        new WriteBitmap(false, 0, Bytes.fromHex("01 02")),
                        new WriteBitmap(true, 2, Bytes.fromHex("03")));
        assertThatThrownBy(() -> WriteBitmap.split(Bytes.of(new byte[16 * 1024 + 1]), 450))
                .hasMessageStartingWith("data:");
    }

    @Test
    void picturesMayNotShareARecord() {
        String slot = ascii("a", 8) + zeros(4);

        assertThatThrownBy(() ->
                        PictureLibrary.LAYOUT.decode(Bytes.fromHex("00 02" + slot + slot + "00 01 00 01 00 01 7F 7F")))
                .hasMessage("pictures: their records overlap");
    }

    private static <T> Sample<T> sample(Codec<T> codec, T value, String hex) {
        return new Sample<>(codec, value, Bytes.fromHex(hex));
    }
}
