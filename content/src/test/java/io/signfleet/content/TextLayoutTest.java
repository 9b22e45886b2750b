package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.TextLayout.Motion;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextLayoutTest {
    private static final Typeface FONT = BitmapFont::widthOf;

    private static TextLayout fit(String text, int width, int height) {
        return TextLayout.fit(text, new Box(0, 0, width, height), FONT);
    }

    @Test
    void textThatFitsExactlyStandsStill() {
        TextLayout layout = fit("欢迎光临 Welcome", 128, 16);

        assertThat(layout.motion()).isEqualTo(Motion.STILL);
        assertThat(layout.pages()).containsExactly(List.of("欢迎光临 Welcome"));
    }

    @Test
    void oneCharacterTooManyScrollsInASingleRow() {
        TextLayout layout = fit("欢迎光临 Welcome!", 128, 16);

        assertThat(layout.motion()).isEqualTo(Motion.SCROLL);
        assertThat(layout.pages()).containsExactly(List.of("欢迎光临 Welcome!"));
    }

    @Test
    void longTextIsBrokenBetweenWordsIntoPages() {
        TextLayout layout = fit("Level two is closed for cleaning today", 96, 32);

        assertThat(layout.motion()).isEqualTo(Motion.PAGES);
        assertThat(layout.pages()).containsExactly(List.of("Level two is", "closed for"), List.of("cleaning", "today"));
    }

    @Test
    void chinesePunctuationDoesNotStartALine() {
        assertThat(fit("欢迎光临，请慢行", 64, 48).pages()).containsExactly(List.of("欢迎光", "临，请慢", "行"));
    }

    @Test
    void linesThatEachFitASingleRowBecomePages() {
        assertThat(fit("Open\n\n9 to 5\n", 64, 16).pages()).containsExactly(List.of("Open"), List.of("9 to 5"));
    }

    @Test
    void aBoxLowerThanTheFontIsRefused() {
        assertThatThrownBy(() -> fit("Hi", 64, 15)).hasMessage("box: is 15 pixels high, and text needs 16");
    }

    @Test
    void drawsAlignedInsideItsBox() {
        var pixels = new Pixels(new Panel(40, 20, Colors.RGB));

        TextLayout.fit("A", new Box(8, 0, 24, 20), FONT).draw(Align.RIGHT, Color.GREEN, FONT, pixels);

        assertThat(pixels.toString().lines().toList().get(2 + 9)).isEqualTo(".".repeat(25) + "GGGGGG" + ".".repeat(9));
    }

    @Property(seed = "1")
    void nothingIsCutAndNoPageIsBlank(
            @ForAll("texts") String text,
            @ForAll @IntRange(min = 1, max = 128) int width,
            @ForAll @IntRange(min = 16, max = 64) int height) {
        TextLayout layout = fit(text, width, height);

        List<String> lines = layout.pages().stream().flatMap(List::stream).toList();
        assertThat(String.join("", lines)).isEqualToIgnoringWhitespace(text);
        assertThat(layout.pages()).allSatisfy(page -> {
            assertThat(page).hasSizeLessThanOrEqualTo(height / 16);
            assertThat(page.get(0)).isNotBlank();
        });
        if (layout.motion() != Motion.SCROLL) {
            assertThat(lines).allMatch(line -> FONT.widthOf(line) <= width);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab-. \n欢，").ofMaxLength(80).filter(text -> !text.isBlank());
    }
}
