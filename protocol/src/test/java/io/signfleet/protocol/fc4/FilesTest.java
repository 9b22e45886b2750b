package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.DisplayCommands.SetTextColor;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.PictureCommands.PictureInfo;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FilesTest {
    private static final String BATCH =
            "4241 0000 21000000 00000000 10000000  AAA5 0200 0002 5A55  AAA5 0300 4400 02 5A55";
    private static final String BMP = "424D 46000000 00000000 3E000000"
            + "28000000 03000000 02000000 0100 0100 00000000 08000000 00000000 00000000 00000000 00000000"
            + "00000000 0000FF00  20000000 80000000";

    @Test
    void aBatchFileIsItsCommandsBetweenMarks() {
        var file = new BatchFile(List.of(new ClearScreen(), new SetTextColor(Color.GREEN)));

        assertThat(BatchFile.CODEC.encode(file)).isEqualTo(Bytes.fromHex(BATCH));
        assertThat(BatchFile.CODEC.decode(Bytes.fromHex(BATCH))).isEqualTo(file);
    }

    @Test
    void aBatchFileRefusesWhatACardWouldNotRun() {
        var permanent = new BatchFile(List.of(new CreateZone(1, true, new Box(0, 0, 8, 8), true)));

        assertThatThrownBy(() -> BatchFile.CODEC.encode(permanent))
                .hasMessage("commands[0]: CreateZone must be temporary in a batch file");
        assertThatThrownBy(() -> BatchFile.CODEC.decode(Bytes.fromHex(BATCH.replace("4400", "4200"))))
                .hasMessage("commands[1]: SetDefaultTextColor cannot be in a batch file");
    }

    @Test
    void aFontIsItsHeadersThenLatinCellsThenChineseOnes() {
        Map<Integer, Bytes> glyphs = Map.of(0x41, Bytes.fromHex("11 22"), 0xB0A1, Bytes.fromHex("33 44 55 66"));
        FontFile font =
                FontFile.of("A", 16, 2, FontFile.Repertoire.GB2312, code -> Optional.ofNullable(glyphs.get(code)));
        Bytes file = FontFile.CODEC.encode(font);
        int latinAt = 0x4C + 0x41 * 2;
        int chineseAt = 0x4C + 128 * 2 + 15 * 94 * 4;

        // 76 + 128 * 2 + 94 * 94 * 4 = 8B5C
        assertThat(file.slice(0, 24))
                .isEqualTo(Bytes.fromHex("5A4B 0000 5C8B0000 00000000 4C000000 02000000 10000000"));
        assertThat(file.slice(latinAt, latinAt + 2)).hasToString("11 22");
        assertThat(file.slice(chineseAt, chineseAt + 4)).hasToString("33 44 55 66");
        assertThat(FontFile.CODEC.decode(file)).isEqualTo(font);
        assertThat(font.cell(0x8140)).isEmpty();
    }

    @Property(seed = "1")
    void everyRepertoireFindsItsCellsAgain(@ForAll FontFile.Repertoire repertoire) {
        FontFile font = FontFile.of("A", 8, 2, repertoire, code -> Optional.of(U16.encode(code)));
        int[] codes = IntStream.rangeClosed(0, 0xFFFF)
                .filter(code -> font.cell(code).isPresent())
                .toArray();

        assertThat(font.repertoire()).contains(repertoire);
        assertThat(codes).hasSize(font.cells().length() / 2);
        assertThat(IntStream.of(codes)
                        .map(code -> U16.decode(font.cell(code).orElseThrow()))
                        .toArray())
                .isEqualTo(codes);
    }

    @Test
    void aBmpHasItsBottomRowFirst() {
        BmpFile file = BmpFile.of(3, 2, (x, y) -> x == 2 * y ? 0xFF0000 : 0);

        assertThat(BmpFile.CODEC.encode(file)).isEqualTo(Bytes.fromHex(BMP));
        assertThat(BmpFile.CODEC.decode(Bytes.fromHex(BMP))).isEqualTo(file);
    }

    @Test
    void deeperAndTopDownBmpsAreRead() {
        var highColor = new BmpFile(new PictureInfo(2, 1, 16, 0, 0, 0, 0, 0, 0), List.of(), Bytes.fromHex("007C 1F00"));
        var topDown = new BmpFile(
                new PictureInfo(1, -2, 32, 0, 0, 0, 0, 0, 0), List.of(), Bytes.fromHex("010203FF 040506FF"));

        assertThat(List.of(highColor.rgb(0, 0), highColor.rgb(1, 0))).containsExactly(0xFF0000, 0x0000FF);
        assertThat(List.of(topDown.rgb(0, 0), topDown.rgb(0, 1))).containsExactly(0x030201, 0x060504);
        assertThatThrownBy(() -> BmpFile.CODEC.decode(Bytes.fromHex(BMP.replace("0100 0100", "0100 1800"))))
                .hasMessage("pixels: has 8 bytes, and needs 24");
    }

    @Property(seed = "2", tries = 100)
    void aBmpKeepsEveryPixel(@ForAll long seed) {
        var random = new Random(seed);
        int width = 1 + random.nextInt(40);
        int[] colors = random.ints(1 + random.nextInt(24), 0, 1 << 24).toArray();
        int[] pixels = random.ints(width * 5L, 0, colors.length)
                .map(index -> colors[index])
                .toArray();

        BmpFile read =
                BmpFile.CODEC.decode(BmpFile.CODEC.encode(BmpFile.of(width, 5, (x, y) -> pixels[y * width + x])));

        assertThat(IntStream.range(0, pixels.length)
                        .map(at -> read.rgb(at % width, at / width))
                        .toArray())
                .isEqualTo(pixels);
    }

    @Test
    void theCrcCoversTheSizeAndTheData() {
        // From zlib, over 09 00 00 00 and the nine digits.
        assertThat(Transfer.crc(Bytes.of("123456789".getBytes(US_ASCII)))).isEqualTo(0xA51C61E2L);
    }

    @Test
    void aTransferIsAStartItsDataAndAnEnd() {
        Bytes file = Bytes.of(new byte[1201]);

        assertThat(Transfer.packets(file))
                .containsExactly(
                        new Transfer.Start(1201),
                        new Transfer.Data(0, file.slice(0, 1200)),
                        new Transfer.Data(1200, file.slice(1200, 1201)),
                        new Transfer.End(1201, Transfer.crc(file)));
        assertThat(Transfer.batch("a", new BatchFile(List.of())))
                .extracting(WriteBatch::name)
                .containsExactly(Optional.of("a"), Optional.empty(), Optional.empty());
    }

    @Property(seed = "3", tries = 2000)
    void damagedFilesGiveOnlyWireExceptions(@ForAll long seed) {
        var random = new Random(seed);
        FontFile font = FontFile.of("A", 8, 1, FontFile.Repertoire.LATIN, code -> Optional.empty());

        Samples.assertReadOrRefused(() -> BatchFile.CODEC.decode(Samples.damaged(Bytes.fromHex(BATCH), random)));
        Samples.assertReadOrRefused(() -> BmpFile.CODEC
                .decode(Samples.damaged(Bytes.fromHex(BMP), random))
                .rgb(0, 0));
        Samples.assertReadOrRefused(() -> FontFile.CODEC
                .decode(Samples.damaged(FontFile.CODEC.encode(font), random))
                .cell('A'));
    }
}
