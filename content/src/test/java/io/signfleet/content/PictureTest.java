package io.signfleet.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PictureTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-03-05T14:07:09Z");

    private static BufferedImage image(int type, int width, int height, IntBinaryOperator argb) {
        var image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, argb.applyAsInt(x, y));
            }
        }
        return image;
    }

    private static byte[] file(String format, BufferedImage image) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            assertThat(ImageIO.write(image, format, out)).isTrue();
        }
        return bytes.toByteArray();
    }

    private static byte[] png(int width, int height, IntBinaryOperator rgb) throws IOException {
        return file("png", image(BufferedImage.TYPE_INT_RGB, width, height, rgb));
    }

    /** Red and green above blue and white. */
    private static byte[] quarters(String format) throws IOException {
        int[] colors = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF};
        return file(format, image(BufferedImage.TYPE_INT_RGB, 64, 32, (x, y) -> colors[y / 16 * 2 + x / 32]));
    }

    private static Pixels draw(byte[] file, int width, int height, Palette palette) {
        return Renderer.render(PictureZone.of(Picture.decode(file)), new Box(0, 0, width, height), palette, NOW)
                .pages()
                .get(0);
    }

    @ParameterizedTest
    @EnumSource(Picture.Format.class)
    void eachFormatIsScaledIntoTheMiddleOfItsBox(Picture.Format format) throws IOException {
        byte[] file = quarters(format.name());

        assertThat(Picture.decode(file).format()).isEqualTo(format);
        assertThat(draw(file, 6, 2, Palette.EIGHT_COLORS)).hasToString(".RRGG.\n.BBWW.\n");
        assertThat(draw(file, 4, 4, Palette.RED_GREEN).toString()).startsWith("....\nRRGG\nGGYY\n");
    }

    @ParameterizedTest
    @EnumSource(Picture.Format.class)
    void aFileCutAnywhereIsRefusedUnlessAllItsPixelsAreThere(Picture.Format format) throws IOException {
        byte[] file = quarters(format.name());
        Pixels whole = draw(file, 64, 32, Palette.TRUE_COLOR);

        for (int length = 0; length < file.length; length += 1 + file.length / 400) {
            try {
                assertThat(draw(Arrays.copyOf(file, length), 64, 32, Palette.TRUE_COLOR))
                        .isEqualTo(whole);
            } catch (ContentException e) {
                assertThat(e).hasMessageMatching("picture: (is not a PNG|.* cut short).*");
            }
        }
    }

    /** The corners are those of the EXIF standard's table: top left, top right, bottom left, bottom right. */
    @ParameterizedTest
    @CsvSource({"1, RGBW", "2, GRWB", "3, WBGR", "4, BWRG", "5, RBGW", "6, BRWG", "7, WGBR", "8, GWRB", "9, RGBW"})
    void aJpegIsTurnedAsItsExifSays(int orientation, String corners) throws IOException {
        byte[] plain = quarters("jpeg");
        List<String> tiffs = List.of(
                "4d4d002a0000000800010112000300000001000%d0000", "49492a0008000000010012010300010000000%d000000");
        for (String tiff : tiffs) {
            byte[] exif = HexFormat.of().parseHex("ffe10022457869660000" + tiff.formatted(orientation) + "00000000");
            byte[] file = ByteBuffer.allocate(plain.length + exif.length)
                    .put(plain, 0, 2)
                    .put(exif)
                    .put(plain, 2, plain.length - 2)
                    .array();

            Picture picture = Picture.decode(file);
            String seen = draw(file, picture.width() / 16, picture.height() / 16, Palette.EIGHT_COLORS)
                    .toString()
                    .replace("\n", "");

            int across = picture.width() / 16;
            assertThat(across).isEqualTo(orientation >= 5 && orientation <= 8 ? 2 : 4);
            assertThat("" + seen.charAt(0) + seen.charAt(across - 1) + seen.charAt(8 - across) + seen.charAt(7))
                    .isEqualTo(corners);
        }
    }

    @Test
    void cmykIsRefusedClearly() throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(Raster.createInterleavedRaster(0, 8, 8, 4, null), null, null));
        }

        assertThatThrownBy(() -> Picture.decode(bytes.toByteArray())).hasMessageContaining("CMYK");
    }

    @Test
    void limitsAreCheckedFromTheHeader() throws IOException {
        byte[] png = quarters("png");
        ByteBuffer.wrap(png).putInt(16, 5000).putInt(20, 5000);
        byte[] gif = quarters("gif");
        ByteBuffer.wrap(gif).putInt(6, -1);
        byte[] bmp = quarters("bmp");
        bmp[30] = 5;

        assertThatThrownBy(() -> Picture.decode(png))
                .hasMessageStartingWith("picture: is 5000 by 5000 pixels; the limit");
        assertThatThrownBy(() -> Picture.decode(gif)).hasMessageStartingWith("picture: is 65535 by 65535 pixels");
        assertThatThrownBy(() -> Picture.decode(bmp)).hasMessageContaining("wraps a JPEG or PNG");
        assertThatThrownBy(() -> Picture.decode(new byte[Picture.MAX_BYTES + 1]))
                .hasMessageContaining("bytes; the limit");
        assertThatThrownBy(() -> Picture.decode("<svg/>".getBytes(UTF_8)))
                .hasMessage("picture: is not a PNG, JPEG, GIF or BMP file");
    }

    @Test
    void anAnimatedGifShowsItsFirstFrame() throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("gif").next();
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int rgb : new int[] {0x00FF00, 0xFF0000}) {
                writer.writeToSequence(
                        new IIOImage(image(BufferedImage.TYPE_INT_RGB, 2, 1, (x, y) -> rgb), null, null), null);
            }
            writer.endWriteSequence();
        }

        assertThat(draw(bytes.toByteArray(), 2, 1, Palette.EIGHT_COLORS)).hasToString("GG\n");
    }

    @Test
    void transparencyIsDark() throws IOException {
        int[] argb = {0x00FFFFFF, 0x80FFFFFF, 0xFF123456};
        Pixels page = draw(
                file("png", image(BufferedImage.TYPE_INT_ARGB, 3, 1, (x, y) -> argb[x])), 3, 1, Palette.TRUE_COLOR);

        assertThat(IntStream.range(0, 3).map(x -> page.get(x, 0))).containsExactly(0, 0x808080, 0x123456);
    }

    @Test
    void greyFilesKeepTheirShade() throws IOException {
        var gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        gray.getRaster().setSample(0, 0, 0, 0x80);

        assertThat(draw(file("png", gray), 1, 1, Palette.TRUE_COLOR).get(0, 0)).isEqualTo(0x808080);
    }

    @Test
    void shrinkingAveragesAreasAndEnlargingStaysSharp() throws IOException {
        Pixels shrunk = draw(png(3, 3, (x, y) -> x == 1 ? 0x0000FF : 0), 2, 2, Palette.TRUE_COLOR);

        assertThat(List.of(shrunk.get(0, 0), shrunk.get(1, 1))).containsOnly(255 / 3);
        assertThat(draw(png(2, 1, (x, y) -> x == 0 ? 0xFF0000 : 0x00FF00), 4, 2, Palette.TRUE_COLOR))
                .hasToString("RRGG\nRRGG\n");
    }

    @Test
    void ditheringLightsAShareOfLedsThatMatchesTheShade() throws IOException {
        String quarterGray =
                draw(png(64, 64, (x, y) -> 0x404040), 64, 64, Palette.MONO).toString();

        assertThat(quarterGray).matches("[R.\n]+");
        assertThat(quarterGray.chars().filter(led -> led == 'R').count()).isBetween(980L, 1060L);
        assertThat(draw(png(4, 1, (x, y) -> x < 2 ? 0x0000FF : 0), 4, 1, Palette.MONO))
                .hasToString("RR..\n");
    }

    @Test
    void picturesAreValues() throws IOException {
        byte[] file = quarters("png");
        Picture picture = Picture.decode(file);
        Arrays.fill(file, (byte) 0);

        assertThat(picture).isEqualTo(Picture.decode(quarters("png"))).isNotEqualTo(Picture.decode(quarters("bmp")));
        assertThat(picture.bytes()).isEqualTo(quarters("png"));
    }
}
