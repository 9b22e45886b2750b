package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.red;
import static io.signfleet.simulator.bxk.Sketch.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area.Anchor;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.simulator.Examples;
import io.signfleet.simulator.bxk.Bench.Run;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    private final Bench bench = new Bench(CardType.BX_6K3);
    private final BxkCard card = bench.card;

    @Test
    void drawsTheManualsTwoAreas() {
        bench.ask(new FileCommands.StartWrite(true, FileName.program(0), 0x65));
        bench.ask(Examples.WRITE_TWO_AREAS);
        bench.assertShows(red("欢迎光临", 0, 0), red("1234", 0, 16));
        assertThat(card.texts()).containsExactly("欢迎光临", "1234");
    }

    @Test
    void wrapsTheManualsWebAddress() {
        var wide = new Bench(CardType.BX_5K1, new Panel(256, 96, Colors.MONO));
        wide.ask(Examples.START_WEB_ADDRESS);
        wide.ask(Examples.WRITE_WEB_ADDRESS);
        wide.assertShows(red("www.onbo", 192, 0), red("nbx.com", 192, 16));
    }

    @Test
    void generation5LosesAnAreaThatIsPlacedInPixels() {
        var five = new Bench(CardType.BX_5K1);
        assertThat(five.ask(Examples.DYNAMIC_WELCOME)).isEqualTo(Bench.ACK);
        assertThat(five.card.panel().isDark()).isTrue();
        assertThat(five.card.texts()).isEmpty();
    }

    @Test
    void anAreaPastTheEdgeShowsNothing() {
        bench.show(text("a").at(8, 0, 128, 16), text("b").at(0, 17, 8, 16));
        assertThat(card.panel().isDark()).isTrue();
        assertThat(card.cutsText()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"START, START, 3, 3, 1", "CENTER, CENTER, 21, 29, 7", "END, END, 40, 56, 14"})
    void alignsEachLineAcrossAndThePageDown(Anchor across, Anchor down, int firstX, int secondX, int top) {
        var tall = new Bench(CardType.BX_6K1, new Panel(64, 48, Colors.MONO));
        tall.show(text("abc\\nd").at(3, 1, 61, 47).lineGap(2).aligned(across, down));
        tall.assertShows(red("abc", firstX, top), red("d", secondX, top + 18));
        assertThat(tall.card.texts()).containsExactly("abc\nd");
    }

    @Test
    void lightsOnlyTheLedsThatThePanelHas() {
        bench.show(text("a\\C2b\\C7c\\C4d"));
        bench.assertShows(red("a", 0, 0), new Run("b", 8, 0, Color.GREEN), new Run("c", 16, 0, Color.YELLOW));
        assertThat(card.cutsText()).isTrue();

        var mono = new Bench(CardType.BX_6K1, new Panel(128, 32, Colors.MONO));
        mono.show(text("\\C2a").at(0, 0, 8, 16), text("\\C3b").at(8, 0, 8, 16));
        mono.assertShows(red("b", 8, 0));
        assertThat(mono.card.texts()).containsExactly("b");
    }

    @Test
    void cutsAStillLineAtItsAreasEdge() {
        bench.show(text("abcd").at(0, 0, 24, 32).singleLine().wrapped());
        bench.assertShows(red("abc", 0, 0));
        assertThat(card.cutsText()).isTrue();
        bench.show(text("abcd").at(0, 0, 24, 32).wrapped());
        bench.assertShows(red("abc", 0, 0), red("d", 0, 16));
        assertThat(card.cutsText()).isFalse();
    }

    @Test
    void aFontHigherThanItsAreaIsCut() {
        bench.show(text("a").at(0, 0, 8, 15));
        assertThat(card.cutsText()).isTrue();
    }

    @Test
    void a32DotFontDoublesEveryPixel() {
        bench.show(text("欢"));
        Pixels small = card.panel();
        var doubled = new Pixels(new Panel(128, 32, Colors.MONO));
        IntStream.range(0, 32 * 32).forEach(i -> doubled.set(i % 32, i / 32, small.get(i % 32 / 2, i / 64)));
        bench.show(text("\\FO002欢"));
        assertThat(card.panel()).isEqualTo(doubled).isNotEqualTo(small);
    }

    @Test
    void aCharacterOutsideGb2312LeavesAGap() {
        bench.show(text("a镕b"));
        bench.assertShows(red("a", 0, 0), red("b", 24, 0));
        assertThat(card.cutsText()).isTrue();
    }

    @Test
    void fillsInItsClockAndSkipsOtherCommands() {
        bench.ask(Examples.SET_CLOCK);
        bench.show(text("\\DY-\\DL-\\DD\\T000star|\\WC01\\n\\DH:\\DM:\\DS\\q\\"));
        bench.assertShows(red("2013-01-25", 0, 0), red("11:17:26", 0, 16));
    }
}
