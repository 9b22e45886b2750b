package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-03-05T14:07:09Z");

    private static Rendering render(Zone zone, int width, int height) {
        return Renderer.render(zone, new Box(0, 0, width, height), Palette.EIGHT_COLORS, NOW);
    }

    private static Pixels still(String text, int width, Align align) {
        return render(TextZone.of(text, Color.RED).aligned(align), width, 16)
                .pages()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"Welcome to level two, LEFT, LEFT", "ברוכים הבאים לקומה 2, RIGHT, RIGHT"})
    void scrollingPagesAreConsecutivePiecesInReadingOrder(String text, Motion.Direction direction, Align start) {
        Rendering rendering = render(TextZone.of(text, Color.RED), 50, 16);

        assertThat(rendering.motion()).isEqualTo(new Motion(direction, 5, 0));
        assertThat(rendering.pages()).hasSize(4);
        var line = new Pixels(200, 16);
        for (int i = 0; i < 4; i++) {
            rendering.pages().get(i).copyInto(line, start == Align.LEFT ? 50 * i : 150 - 50 * i, 0);
        }
        assertThat(line).isEqualTo(still(text, 200, start));
    }

    @Test
    void aLongGapMakesNoBlankPage() {
        assertThat(render(TextZone.of("a" + " ".repeat(20) + "b", Color.RED), 32, 16)
                        .pages())
                .hasSize(2)
                .noneMatch(Pixels::isDark);
    }

    @Test
    void tooManyPagesAreRefused() {
        assertThat(render(TextZone.of("x".repeat(255), Color.RED), 8, 16).pages())
                .hasSize(255);
        assertThatThrownBy(() -> render(TextZone.of("x".repeat(256), Color.RED), 8, 16))
                .hasMessageStartingWith("text: takes 256 pages of 8 by 16 pixels; the limit is 255");
        assertThatThrownBy(() -> render(TextZone.of(Collections.nCopies(5, "x"), Style.of(Color.RED)), 2048, 1024))
                .hasMessageContaining("the limit is 4");
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 32})
    void largerSizesAreScaledGlyphs(int size) {
        Pixels small = still("A中", 24, Align.LEFT);
        Pixels large = render(TextZone.of(List.of("A中"), new Style(Color.RED, size, Align.LEFT)), 24 * size / 16, size)
                .pages()
                .get(0);

        for (int y = 0; y < large.height(); y++) {
            for (int x = 0; x < large.width(); x++) {
                assertThat(large.get(x, y)).isEqualTo(small.get(x * 16 / size, y * 16 / size));
            }
        }
    }

    @Test
    void aCardsFontAndOursMakeTheSamePreviewWhereTheirCellsAgree() {
        var panel = new Panel(128, 64, Colors.RED_GREEN);
        var box = new Box(10, 5, 100, 50);
        TextZone zone = TextZone.of(List.of("Gate 欢迎 12"), new Style(Color.WHITE, 24, Align.RIGHT));
        var ours = new Pixels(panel);
        var cards = new Pixels(panel);

        Renderer.render(zone, box, Palette.onOff(panel.colors()), NOW).drawOn(ours);
        TextLayout.fit(zone, box, Typeface.of(24, character -> character < 128)).drawOn(cards, panel.colors());

        assertThat(ours).isEqualTo(cards);
        assertThat(ours.toString()).contains("Y").doesNotContain("W");
    }

    @Test
    void screensThatAreAlikeShareReadOnlyPages() {
        Pixels page = still("Shared", 64, Align.LEFT);

        assertThat(still("Shared", 64, Align.LEFT)).isSameAs(page);
        assertThatThrownBy(() -> page.set(0, 0, 1)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theCacheForgetsWhatWasUsedLongestAgo() {
        var cache = new Cache<String, String>(250_000, (key, value) -> 100_000);
        List.of("a", "b", "a", "c").forEach(key -> cache.get(key, () -> "first"));

        assertThat(cache.get("a", () -> "again")).isEqualTo("first");
        assertThat(cache.get("b", () -> "again")).isEqualTo("again");
    }

    @Test
    void copyingLeavesOutWhatFallsOutside() {
        var source = new Pixels(2, 2);
        source.set(0, 0, Color.RED.rgb());
        source.set(1, 1, Color.GREEN.rgb());
        var target = new Pixels(3, 2);

        source.copyInto(target, -1, -1);
        source.copyInto(target, 2, 1);
        source.copyInto(target, 9, 0);

        assertThat(target).hasToString("G..\n..R\n");
    }

    @ParameterizedTest
    @CsvSource({"https://example.org/p/42, 64, 32", "https://example.org/p/42, 128, 96", "欢迎 Zürich, 64, 64"})
    void aQrCodeIsReadBack(String text, int width, int height) throws ReaderException {
        Pixels page = render(QrZone.of(text), width, height).pages().get(0);

        // As a camera sees it: several of its pixels to an LED.
        int[] seen = IntStream.range(0, 16 * width * height)
                .map(i -> page.get(i % (4 * width) / 4, i / (4 * width) / 4))
                .toArray();
        var photo = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(4 * width, 4 * height, seen)));
        assertThat(new QRCodeReader().decode(photo).getText()).isEqualTo(text);
    }

    @Test
    void aQrCodeHasAQuietZoneAndWholePixelsAModule() {
        List<String> rows = render(QrZone.of("42"), 60, 58)
                .pages()
                .get(0)
                .toString()
                .lines()
                .toList();

        assertThat(rows.subList(0, 8)).containsOnly("." + "W".repeat(58) + ".");
        assertThat(rows.get(8))
                .startsWith("." + "W".repeat(8) + ".".repeat(14) + "WW")
                .isEqualTo(rows.get(9));
    }

    @Test
    void aQrCodeThatDoesNotFitSaysWhatItNeeds() {
        assertThatThrownBy(() -> render(QrZone.of("42"), 128, 16))
                .hasMessageStartingWith("box: is 128 by 16 pixels, and this QR code needs 25 by 25");
        assertThatThrownBy(() -> QrZone.of("é".repeat(251)))
                .hasMessage("text: has 502 bytes in UTF-8; the limit is 500");
        assertThat(render(QrZone.of("é".repeat(250)), 96, 96).pages()).hasSize(1);
    }
}
