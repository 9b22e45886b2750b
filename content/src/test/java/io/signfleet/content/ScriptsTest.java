package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptsTest {
    private static TextLayout fit(String text, int width, int height) {
        return Typesetter.ours(16).fit(TextZone.of(text, Color.RED).aligned(Align.LEFT), new Box(0, 0, width, height));
    }

    private static Pixels drawn(String text) {
        return fit(text, 128, 16).drawPage(0, Colors.MONO);
    }

    /** The font's glyphs as they are, from left to right, with a row for each string. */
    private static Pixels glyphs(int width, String... rows) {
        var box = new Box(0, 0, width, 16 * rows.length);
        var pixels = new Pixels(box);
        for (int row = 0; row < rows.length; row++) {
            int x = 0;
            for (int character : rows[row].codePoints().toArray()) {
                BitmapFont.draw(character, x, 16 * row, BitmapFont.widthOf(character), Color.RED, box, pixels);
                x += BitmapFont.widthOf(character);
            }
        }
        return pixels;
    }

    /** The expected forms are from Unicode's charts of Arabic presentation forms, here from left to right. */
    @ParameterizedTest
    @CsvSource({
        "مرحبا, \uFE8E\uFE92\uFEA3\uFEAE\uFEE3",
        "سلام, \uFEE1\uFEFC\uFEB3",
        "لا, \uFEFB",
        "پیک, \uFB8F\uFBFF\uFB58",
        "ٹے, \uFBAF\uFB68",
        "ب\u200Cب, \uFE8F\uFE8F",
        "ب\u200D, \uFE91"
    })
    void arabicIsJoinedAndRunsFromTheRight(String text, String forms) {
        assertThat(drawn(text)).isEqualTo(glyphs(128, forms));
    }

    @Test
    void vowelMarksDoNotBreakAJoin() {
        assertThat(ArabicJoining.join("\u0628\u064E\u0628")).isEqualTo("\uFE91\u064E\uFE90");
    }

    @Test
    void numbersKeepTheirOrderAndBracketsAreMirrored() {
        assertThat(drawn("\u05D0\u05D1 (12)")).isEqualTo(glyphs(128, "(12) \u05D1\u05D0"));
    }

    @Test
    void aWrappedLineKeepsTheDirectionOfItsParagraph() {
        assertThat(fit("\u05D0\u05D1\u05D2\u05D3 ab!", 32, 32).drawPage(0, Colors.MONO))
                .isEqualTo(glyphs(32, "\u05D3\u05D2\u05D1\u05D0", "!ab"));
    }

    @Test
    void directionMarksAndJoinersAreNotDrawn() {
        assertThat(drawn("\uFEFFa\u200Eb\u200Dc\u2764\uFE0F")).isEqualTo(glyphs(128, "abc\u2764"));
        assertThat(drawn("\u200Fab!")).isEqualTo(glyphs(128, "!ab"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zürich", "Привіт, Ґанок"})
    void otherAlphabetsAreDrawnAsTheyAre(String text) {
        assertThat(drawn(text)).isEqualTo(glyphs(128, text));
    }

    @ParameterizedTest
    @CsvSource({"ท, ที", "ที, ที่", "ก, กุ", "ש, שָ", "ب, بَ", "и, и́"})
    void aMarkAddsInkToItsBaseAndTakesNoRoom(String base, String marked) {
        String without = drawn("a" + base + "a").toString();
        String with = drawn("a" + marked + "a").toString();

        assertThat(IntStream.range(0, with.length()).filter(i -> with.charAt(i) != without.charAt(i)))
                .isNotEmpty()
                .allMatch(i -> with.charAt(i) == 'R' && i % 129 / 8 == 1);
    }

    @Test
    void thaiIsBrokenBetweenWordsThoughItHasNoSpaces() {
        assertThat(fit("ภาษาไทยง่าย", 40, 48).pages()).containsExactly(List.of("ภาษา", "ไทย", "ง่าย"));
    }

    @Test
    void aForcedBreakKeepsClustersWhole() {
        assertThat(fit("ที่น้ำแข็ง", 16, 64).pages()).containsExactly(List.of("ที่", "น้ำ", "แข็", "ง"));
    }

    @Test
    void aMarkWithNoBaseIsStillDrawn() {
        int[] marks = IntStream.range(0, 0x10000)
                .filter(BitmapFont::isMark)
                .filter(Characters::hasInk)
                .toArray();

        assertThat(marks).hasSizeGreaterThan(1000);
        assertThat(IntStream.of(marks)
                        .filter(mark -> drawn(Character.toString(mark)).isDark()))
                .isEmpty();
    }
}
