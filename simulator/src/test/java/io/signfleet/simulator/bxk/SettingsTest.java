package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.ACK;
import static io.signfleet.simulator.bxk.Bench.red;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private final Bench bench = new Bench(CardType.BX_6K1);
    private final BxkCard card = bench.card;

    @Test
    void theClockStartsIn2000AndRuns() {
        bench.pass(61_000);
        assertThat(card.clock()).isEqualTo("2000-01-01T00:01:01");
    }

    @Test
    void statusTellsAllInTheManualsOrder() {
        for (Bytes frame : List.of(
                Examples.SET_CLOCK,
                Examples.BRIGHTNESS_8,
                Examples.START_P000,
                Examples.WRITE_P000,
                Examples.DYNAMIC_HELLO)) {
            assertThat(bench.ask(frame).error()).isEqualTo(CardError.NONE);
        }
        assertThat(bench.bodies(Examples.STATUS)).containsExactly(Bytes.fromHex("""
                A1 02 00 00 00  01  08  20 13 01 25 05 11 17 26  01  50 30 30 30  00 00  01 00
                42 30 31 32 33 34 35 36 37 38 39 41 42 43 44 45  00 00 00 00 00 00 00 00 00 00 00 00
                """));
    }

    @Test
    void timedBrightnessFollowsTheClock() {
        assertThat(card.brightness()).isEqualTo(15);
        assertThat(bench.ask(Bench.frame("A3 02 01 00 00 02 00 03 07" + " 0F".repeat(46))))
                .isEqualTo(ACK);
        bench.pass(1_799_000);
        assertThat(card.brightness()).isEqualTo(3);
        bench.pass(1000);
        assertThat(card.brightness()).isEqualTo(7);
    }

    @Test
    void aPanelThatIsSwitchedOffIsDark() {
        bench.ask(Examples.DYNAMIC_HELLO);
        bench.ask(Examples.SWITCH_OFF);
        assertThat(card.panel().isDark()).isTrue();
        assertThat(card.texts()).isEmpty();
        assertThat(bench.status().on()).isFalse();
        bench.ask(Examples.SWITCH_ON);
        bench.assertShows(red("Hello", 0, 0));
    }

    @Test
    void aForcedSwitchOverrulesTheTimersUntilTheirNextEdgeAgainstIt() {
        assertThat(bench.ask(Bench.frame("A3 01 01 00 00 02 01 00 02 00 03 00 04 00")))
                .isEqualTo(ACK);
        assertThat(isOnAfterMinutes(59)).isFalse();
        assertThat(isOnAfterMinutes(1)).isTrue();
        bench.ask(Examples.SWITCH_OFF);
        assertThat(isOnAfterMinutes(119)).isFalse();
        assertThat(isOnAfterMinutes(1)).isTrue();
        assertThat(isOnAfterMinutes(60)).isFalse();
        bench.ask(Examples.SWITCH_ON);
        assertThat(isOnAfterMinutes(22 * 60 - 1)).isTrue();
        assertThat(isOnAfterMinutes(1)).isFalse();
        assertThat(bench.ask(Bench.frame("A3 08 01 00 00"))).isEqualTo(ACK);
        assertThat(isOnAfterMinutes(60)).isFalse();
    }

    private boolean isOnAfterMinutes(long minutes) {
        bench.pass(minutes * 60_000);
        return bench.status().on();
    }

    @Test
    void aPowerCutKeepsBrightnessAndClockAndSwitchesThePanelOn() {
        List.of(Examples.SET_CLOCK, Examples.BRIGHTNESS_8, Examples.SWITCH_OFF).forEach(bench::ask);
        bench.controller.power(false);
        bench.pass(4000);
        bench.controller.power(true);
        assertThat(card.clock()).isEqualTo("2013-01-25T11:17:30");
        assertThat(card.brightness()).isEqualTo(8);
        assertThat(card.isOn()).isTrue();
    }
}
