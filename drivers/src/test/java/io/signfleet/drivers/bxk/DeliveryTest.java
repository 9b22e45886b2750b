package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final String MODEL = "BX-6K2";

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign(MODEL);
    private final BxkCard inside = sign.card(BxkCard.class);
    private final Card card = bench.attach(sign, MODEL);

    @Test
    void aCardThatWeNeverWroteToIsLeftAlone() {
        inside.storeForeignProgram("P000", "Theirs");

        done(card.show(List.of(), Priority.OPERATOR));

        assertThat(probe(card).intact()).isTrue();
        assertThat(inside.texts()).containsExactly("Theirs");
    }

    @Test
    void theFirstProgramReplacesWhatOtherSoftwareLeft() {
        inside.storeForeignProgram("P000", "Theirs");
        inside.storeForeignProgram("P500", "Theirs too");

        show(card, "Ours");

        assertThat(inside.texts()).containsExactly("Ours");
    }

    @Test
    void aStrangersProgramIsRemovedWithoutRewritingOurs() {
        show(card, "Ours");
        inside.storeForeignProgram(unusedName(), "Theirs");
        assertThat(probe(card).intact()).isFalse();

        show(card, "Ours");

        assertThat(inside.texts()).containsExactly("Ours");
        assertThat(inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void aStrangersProgramUnderAnyNameIsRemoved() {
        show(card, "Ours");
        inside.storeForeignProgram("P777", "Theirs");
        inside.storeForeignProgram("P888", "Theirs");

        show(card, "Ours");

        assertThat(inside.texts()).containsExactly("Ours");
    }

    @Test
    void ourFileOverwrittenByOthersIsNoticedByItsCrc() {
        show(card, "Ours");

        inside.storeForeignProgram(programs().get(0), "Their");

        assertThat(probe(card).intact()).isFalse();
    }

    @Test
    void oldFirmwareIsSparedRewritesByMemoryAndWatchedByItsStatus() {
        inside.oldFirmware();
        show(card, "A", "B");
        Card restarted = bench.attach(sign, MODEL);
        restarted.restore(card.memory(), false);

        show(restarted, "B");
        assertThat(inside.texts()).containsExactly("B");
        assertThat(inside.flashWrites()).isEqualTo(2);
        assertThat(probe(restarted).intact()).isTrue();

        String other = unusedName();
        inside.wipePrograms();
        inside.storeForeignProgram(other, "Theirs");
        assertThat(probe(restarted).intact()).isFalse();
    }

    @Test
    void anOutdatedMemoryIsNotTakenOnTrust() {
        inside.oldFirmware();
        show(card, "A");
        String beforeTheCrash = card.memory();
        inside.storeForeignProgram(programs().get(0), "Written just before the crash");
        Card restarted = bench.attach(sign, MODEL);
        restarted.restore(beforeTheCrash, true);

        show(restarted, "A");

        assertThat(inside.texts()).containsExactly("A");
    }

    @Test
    void twoProgramsWithOneNameLengthAndCrcAreToldApart() {
        Map<Object, String> seen = new HashMap<>();
        String first = null;
        String second = null;
        for (int i = 0; first == null; i++) {
            second = "Bay " + (100_000_000 + i * 7919);
            Agenda agenda = Agenda.of(
                    Lineup.of(List.of(Bench.text(second))),
                    CardType.BX_6K2,
                    Bench.PANEL,
                    ZonedDateTime.now(bench.clock));
            first = seen.put(Planner.plan(agenda, List.of(), 1).items().get(0).info(), second);
        }

        show(card, first);
        show(card, second);

        assertThat(inside.texts()).containsExactly(second);
    }

    @Test
    void aFullCardTakesAnotherFullSetButNoMore() {
        show(card, texts("A", 32));
        show(card, texts("B", 32));

        assertThatThrownBy(() -> show(card, texts("C", 33))).hasMessageContaining("holds 32 programs, and 33");
        assertThat(inside.texts()).containsExactlyInAnyOrder(texts("B", 32));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "4, 1", "50, 8", "96, 14", "100, 15"})
    void percentMapsToTheNearestOfSixteenLevels(int percent, int level) {
        done(card.setBrightness(percent, Priority.OPERATOR));

        assertThat(inside.brightness()).isEqualTo(level);
    }

    @Test
    void aLostBrightnessRequestIsSentAgain() {
        sign.script(Mishap.LOSE_REQUEST, SetBrightness.class::isInstance);

        done(card.setBrightness(20, Priority.OPERATOR));

        assertThat(inside.brightness()).isEqualTo(3);
    }

    private static String[] texts(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toArray(String[]::new);
    }

    private List<String> programs() {
        return inside.files().stream().filter(name -> name.startsWith("P")).toList();
    }

    private String unusedName() {
        return programs().contains("P000") ? "P001" : "P000";
    }
}
