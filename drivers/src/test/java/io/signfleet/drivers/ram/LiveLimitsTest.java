package io.signfleet.drivers.ram;

import static io.signfleet.drivers.ram.Rig.live;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Bench;
import io.signfleet.simulator.bx6.Bx6Card;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Live zones where one family or one kind of link has limits of its own. */
class LiveLimitsTest {
    private static final Program BAYS = Program.of(live("{{bays}}"));

    @Test
    void aPlayersZoneGoesFromItsFontToPixelsAndBack() {
        try (var rig = new Rig("BX-Y")) {
            rig.show(BAYS);
            for (String text : List.of("Zürich", "满 Full")) {
                rig.set("bays", text);

                assertThat(rig.refreshWhenDue()).hasSize(1);

                rig.assertShows(text);
                assertThat(rig.held.texts()).isEqualTo(text.contains("ü") ? List.of() : List.of(text));
            }
        }
    }

    @Test
    void aPlayersPagesKeepTurningAndAreReplacedWhenStale() {
        try (var rig = new Rig("BX-Y")) {
            rig.set("bays", "1\n2\n3", rig.in(50));
            rig.show(BAYS);
            Instant staleAt = rig.in(40);
            rig.set("bays", "1\n2\n3", staleAt);
            assertThat(rig.dueAt()).isEqualTo(staleAt);
            rig.held.step(Duration.ofHours(1));
            assertThat(rig.held.texts()).containsExactly("1\n2\n3");

            rig.refreshWhenDue();

            rig.assertShows("?");
        }
    }

    @Test
    void onlyTheValueThatTheCardHasNoMemoryForFallsBack() {
        try (var rig = new Rig("BX-6Q2")) {
            Program two = Program.of(
                    live("{{a}}").in(new Box(0, 0, 64, 32)), live("{{b}}").in(new Box(64, 0, 64, 32)));
            rig.sign.card(Bx6Card.class).limitAreas(64 * 32 * 3);
            rig.show(two);
            rig.set("a", "1\n2\n3");
            rig.set("b", "7");

            rig.refreshWhenDue();

            assertThat(rig.dueAt()).isAfter(rig.in(30));
            rig.set("a", "?");
            rig.assertShows(two);
        }
    }

    @ParameterizedTest
    @CsvSource({"128, 32, 12", "256, 128, 9"})
    void aValueTooLongForDatagramsFallsBack(int width, int height, int lines) {
        var panel = new Panel(width, height, Colors.RGB);
        try (var rig = new Rig(
                "BX-6Q2", panel, bench -> bench.simulator.udp(0).plugIn("BX-6Q2", panel, OptionalInt.empty()), "")) {
            rig.set("bays", "42");
            rig.show(BAYS);
            rig.assertShows("42");

            rig.set("bays", "Line\n".repeat(lines));
            rig.refreshWhenDue();

            rig.assertShows("?");
        }
    }

    @Test
    void aSerialLineRestsForAsLongAsAValueTook() {
        try (var rig = new Rig("BX-6E2", Bench.PANEL, bench -> bench.sign("BX-6E2"), "?baud=9600")) {
            rig.show(BAYS);
            rig.set("bays", "42");
            Instant sent = rig.dueAt();
            rig.refreshWhenDue();

            rig.set("bays", "41");

            // Two planes of 512 bytes, at 960 bytes a second.
            assertThat(rig.dueAt()).isBetween(sent.plusMillis(1066), rig.in(2));
        }
    }
}
