package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.ACK;
import static io.signfleet.simulator.bxk.Bench.red;
import static io.signfleet.simulator.bxk.Sketch.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.Area.RunMode;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.simulator.Examples;
import org.junit.jupiter.api.Test;

class DynamicAreasTest {
    private final Bench bench = new Bench(CardType.BX_6K1);

    @Test
    void showsTheManualsExampleWithoutTouchingFlash() {
        assertThat(bench.raw(Examples.DYNAMIC_WELCOME)).isEqualTo(Examples.ACK);
        bench.assertShows(red("欢迎光临", 0, 0));
        assertThat(bench.card.flashWrites()).isZero();
        assertThat(bench.ask(Examples.DELETE_DYNAMIC_AREAS)).isEqualTo(ACK);
        assertThat(bench.card.panel().isDark()).isTrue();
    }

    @Test
    void hasFiveThatAreDeletedByNumber() {
        bench.setDynamic(text("a").dynamic(0, RunMode.LOOP), false);
        bench.setDynamic(text("e").dynamic(4, RunMode.LOOP), false);
        assertThat(bench.setDynamic(text("f").dynamic(5, RunMode.LOOP), false)).isEqualTo(CardError.MEMORY_FULL);
        assertThat(bench.ask(Bench.frame("A3 06 01 00 00 01 00 00"))).isEqualTo(ACK);
        assertThat(bench.status().dynamicAreas()).containsExactly(4);
    }

    @Test
    void needsItsFonts() {
        bench.card.removeFont("E001");
        assertThat(bench.setDynamic(text("\\FE001a").dynamic(0, RunMode.LOOP), false))
                .isEqualTo(CardError.NO_SUCH_FONT);
    }

    @Test
    void showsBesideAProgramAndSpoilsOneThatItOverlaps() {
        bench.show(text("Spaces").at(0, 0, 128, 16));
        bench.setDynamic(text("42").at(0, 16, 128, 16).dynamic(0, RunMode.LOOP), false);
        bench.assertShows(red("Spaces", 0, 0), red("42", 0, 16));
        assertThat(bench.card.cutsText()).isFalse();
        bench.setDynamic(text("42").dynamic(0, RunMode.LOOP), false);
        bench.assertShows(red("Spaces", 0, 0), red("42", 0, 0));
        assertThat(bench.card.cutsText()).isTrue();
    }

    @Test
    void anOverlayHidesProgramsUntilItIsNoLongerRenewed() {
        Sketch alarm = text("Fire").at(0, 16, 128, 16).dynamic(0, RunMode.EXPIRE);
        bench.show(text("Welcome"));
        bench.setDynamic(alarm, true);
        bench.pass(9000);
        bench.setDynamic(alarm, true);
        bench.pass(9999);
        assertThat(bench.status().playing()).isEmpty();
        assertThat(bench.card.texts()).containsExactly("Fire");
        bench.assertShows(red("Fire", 0, 16));
        bench.pass(1);
        bench.assertShows(red("Welcome", 0, 0));
        assertThat(bench.status().dynamicAreas()).isEmpty();
    }

    @Test
    void canHoldItsLastPage() {
        bench.setDynamic(text("a\\nb").singleLine().dynamic(0, RunMode.HOLD_LAST_PAGE), false);
        bench.assertShows(red("a", 0, 0));
        bench.pass(4000);
        bench.assertShows(red("b", 0, 0));
    }
}
