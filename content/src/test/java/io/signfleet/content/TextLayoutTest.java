package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Motion.Direction;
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
        return TextLayout.fit(TextZone.of(text, Color.RED), new Box(0, 0, width, height), FONT);
    }

    @Test
    void textThatFitsExactlyStandsStill() {
        TextLayout layout = fit("欢迎光临 Welcome", 128, 16);

        assertThat(layout.motion().direction()).isEqualTo(Direction.NONE);
        assertThat(layout.pages()).containsExactly(List.of("欢迎光临 Welcome"));
    }

    @Test
    void oneCharacterTooManyScrollsInASingleRow() {
        TextLayout layout = fit("欢迎光临 Welcome!", 128, 16);

        assertThat(layout.motion().direction()).isEqualTo(Direction.LEFT);
        assertThat(layout.pages()).containsExactly(List.of("欢迎光临 Welcome!"));
    }

    @Test
    void longTextIsBrokenBetweenWordsIntoPages() {
        TextLayout layout = fit("Level two is closed for cleaning today", 96, 32);

        assertThat(layout.motion().direction()).isEqualTo(Direction.UP);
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

        TextLayout.fit(TextZone.of("A", Color.GREEN).aligned(Align.RIGHT), new Box(8, 0, 24, 20), FONT)
                .drawOn(pixels, Colors.RGB);

        assertThat(pixels.toString().lines().toList().get(2 + 9)).isEqualTo(".".repeat(25) + "GGGGGG" + ".".repeat(9));
    }

    @Test
    void explicitPagesNeverShareAPage() {
        TextZone zone = TextZone.of(List.of("Open", "9 to 5"), Style.of(Color.RED));

        assertThat(TextLayout.fit(zone, new Box(0, 0, 64, 32), FONT).pages())
                .containsExactly(List.of("Open"), List.of("9 to 5"));
        assertThat(TextLayout.fit(zone.with(Effect.SCROLL_LEFT), new Box(0, 0, 64, 32), FONT)
                        .pages())
                .containsExactly(List.of("Open   9 to 5"));
    }

    @Test
    void stillTextTakesMorePagesOrIsRefusedButIsNeverCut() {
        TextZone zone = TextZone.of("Level two 欢", Color.RED).with(Effect.STILL);

        TextLayout layout = TextLayout.fit(zone, new Box(0, 0, 48, 16), FONT);

        assertThat(layout.pages()).containsExactly(List.of("Level"), List.of("two 欢"));
        assertThat(layout.motion()).isEqualTo(new Motion(Direction.NONE, 5, 5));
        assertThatThrownBy(() -> TextLayout.fit(zone, new Box(0, 0, 15, 16), FONT))
                .hasMessageStartingWith("box: is 15 pixels wide, and this text needs 16");
    }

    @Test
    void aCardsLargerFontHasFewerRowsAndColumns() {
        Typeface large = Typeface.of(24, character -> character < 128);

        assertThat(TextLayout.fit(TextZone.of("Gate 欢迎 12", Color.RED), new Box(0, 0, 48, 50), large)
                        .pages())
                .containsExactly(List.of("Gate", "欢迎"), List.of("12"));
    }

    @Test
    void onlyTextThatNeedsNoShapingCanUseACardsFont() {
        assertThat(TextZone.of("Gate\n1", Color.RED).canUseFont(character -> character >= ' ' && character <= '~'))
                .isTrue();
        assertThat(TextZone.of("Zürich", Color.RED).canUseFont(character -> character <= '~'))
                .isFalse();
        assertThat(List.of("שלום", "مرحبا", "ที่", "a\u200Eb"))
                .noneMatch(text -> TextZone.of(text, Color.RED).canUseFont(character -> true));
    }

    @Property(seed = "1")
    void nothingIsCutAndNoPageIsBlank(
            @ForAll("texts") String text,
            @ForAll @IntRange(min = 1, max = 128) int width,
            @ForAll @IntRange(min = 16, max = 64) int height,
            @ForAll Effect effect) {
        int wideEnough = effect == Effect.AUTO ? width : Math.max(16, width);
        TextLayout layout =
                TextLayout.fit(TextZone.of(text, Color.RED).with(effect), new Box(0, 0, wideEnough, height), FONT);

        List<String> lines = layout.pages().stream().flatMap(List::stream).toList();
        assertThat(String.join("", lines)).isEqualToIgnoringWhitespace(text);
        assertThat(layout.pages()).allSatisfy(page -> {
            assertThat(page).hasSizeLessThanOrEqualTo(height / 16);
            assertThat(page.get(0)).isNotBlank();
        });
        if (!layout.motion().isSideways()) {
            assertThat(lines).allMatch(line -> FONT.widthOf(line) <= wideEnough);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab-. \n欢，").ofMaxLength(80).filter(text -> !text.isBlank());
    }
}
