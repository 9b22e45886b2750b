package io.signfleet.drivers;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every driver must do, judged by what the simulated card shows. */
@ParameterizedClass
@ValueSource(strings = {"BX-5K1", "BX-6K2"})
class CardContractTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final String model;
    private final SimulatedSign sign;
    private final Card card;

    CardContractTest(String model) {
        this.model = model;
        this.sign = bench.sign(model);
        this.card = bench.attach(sign, model);
    }

    @Test
    void theCardShowsWhatThePreviewShows() {
        Program program = Program.of(
                TextZone.of("车位 42", Color.GREEN).aligned(Align.LEFT).in(new Box(0, 0, 61, 16)),
                TextZone.of("Open", Color.WHITE).aligned(Align.RIGHT).in(new Box(61, 0, 67, 16)),
                TextZone.of("Welcome", Color.RED).in(new Box(0, 16, 128, 16)));

        show(card, program);

        assertThat(sign.card().texts()).containsExactly("车位 42", "Open", "Welcome");
        assertThat(sign.card().panel()).isEqualTo(Models.named(model).preview(program, Bench.PANEL));
        assertThat(sign.card().panel().toString()).contains("G", "Y", "R");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32})
    void textLongerThanItsZoneIsNotCut(int height) {
        String text = "Level two is closed for cleaning. 二层停车场因清洁暂停使用，请前往三层。 Thankyouforyourunderstanding";

        show(card, Program.of(TextZone.of(text, Color.RED).in(new Box(0, 0, 96, height))));

        assertThat(sign.card().texts()).singleElement().asString().isEqualToIgnoringWhitespace(text);
        assertThat(sign.card().cutsText()).isFalse();
    }

    @Test
    void textStaysText() {
        show(card, "\\C2a\\nb\\DH £5");

        assertThat(sign.card().texts()).singleElement().asString().isEqualToIgnoringWhitespace("＼C2a＼nb＼DH ￡5");
        assertThat(sign.card().panel().toString()).contains("R").doesNotContain("G");
    }

    @Test
    void aMonoPanelShowsEveryColour() {
        var mono = new Panel(64, 16, Colors.MONO);
        SimulatedSign plain = bench.sign(model, mono);

        show(bench.attach(plain, model, mono, Duration.ofSeconds(1)), Program.of(TextZone.of("Go", Color.GREEN)));

        assertThat(plain.card().panel().isDark()).isFalse();
    }

    @Test
    void onlyWhatDiffersIsWrittenAndWhatIsReplacedIsGone() {
        show(card, "A", "B");
        show(card, "B", "A", "A");
        assertThat(sign.card().flashWrites()).isEqualTo(2);

        show(card, "B", "C");
        assertThat(sign.card().texts()).containsExactlyInAnyOrder("B", "C");

        show(card, "C");
        assertThat(sign.card().texts()).containsExactly("C");
        assertThat(sign.card().flashWrites()).isEqualTo(3);
    }

    @Test
    void nothingIsRewrittenAfterARestartWithOrWithoutMemory() {
        show(card, "A");
        Card remembering = bench.attach(sign, model);
        remembering.restore(card.memory(), false);
        Card confused = bench.attach(sign, model);
        confused.restore("not a memory", false);

        assertThat(probe(remembering).intact()).isTrue();
        show(remembering, "A");
        show(confused, "A");

        assertThat(sign.card().flashWrites()).isEqualTo(1);
    }

    @Test
    void noProgramsBlankTheCardAndLeaveItsFonts() {
        List<String> fonts = sign.card().files();
        show(card, "A");

        done(card.show(List.of(), Priority.OPERATOR));

        assertThat(sign.card().panel().isDark()).isTrue();
        assertThat(sign.card().files()).isNotEmpty().isEqualTo(fonts);
    }

    @Test
    void aWipedOrSwappedCardIsNoticedAndRefilled() {
        show(card, "A");
        for (Runnable mishap : List.<Runnable>of(() -> sign.card().wipePrograms(), sign::swapCard)) {
            mishap.run();
            assertThat(probe(card).intact()).isFalse();

            show(card, "A");
            assertThat(probe(card).intact()).isTrue();
            assertThat(sign.card().texts()).containsExactly("A");
        }
    }

    @Test
    void brightnessPowerAndClockAreReadBack() {
        LocalDateTime time = LocalDateTime.parse("2027-03-28T13:47:00");
        assertThat(probe(card).clockAgreesWith(time)).isFalse();

        done(card.setBrightness(50, Priority.OPERATOR));
        done(card.setPower(false, Priority.OPERATOR));
        done(card.setClock(time, Priority.OPERATOR));

        Reading reading = probe(card);
        assertThat(reading.brightnessPercent()).isEqualTo(Models.named(model).nearestBrightness(50));
        assertThat(reading.on()).isEqualTo(sign.card().isOn()).isFalse();
        assertThat(sign.card().clock()).isBetween(time, time.plusMinutes(1));
        assertThat(reading.clockAgreesWith(time.plusSeconds(59))).isTrue();
        assertThat(reading.clockAgreesWith(time.plusMinutes(2))).isFalse();
        assertThat(reading.clockAgreesWith(time.minusMinutes(1))).isFalse();
    }

    @Test
    void aSilentCardIsReportedWithWhatToCheck() {
        sign.silent(true);
        Card hasty = bench.attach(sign, model, Bench.PANEL, Duration.ofMillis(30));

        assertThatThrownBy(() -> show(hasty, "A")).isInstanceOfSatisfying(CardException.class, failure -> {
            assertThat(failure.kind()).isEqualTo(CardException.Kind.SILENT);
            assertThat(failure.about("Gate 3"))
                    .isEqualTo("Gate 3 did not answer on " + sign.link()
                            + " (no reply in 30 ms, 3 tries). Check its power and cable, address and model.");
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void whatIsConfirmedOverABadLineIsWhatTheCardHolds(long seed) {
        Card hasty = bench.attach(sign, model, Bench.PANEL, Duration.ofMillis(100));
        sign.faults(Faults.seeded(seed)
                .withLoss(0.05)
                .withCorruption(0.05)
                .withBusy(0.1)
                .withDisconnects(0.05));

        for (String word : List.of("first ", "second ", "third ")) {
            String text = word.repeat(250);
            done(hasty.show(List.of(Bench.text(text)), Priority.OPERATOR)
                    .onFailure(failure -> ((CardException) failure).kind() != CardException.Kind.PERMANENT)
                    .retry()
                    .atMost(30));

            assertThat(sign.card().texts()).singleElement().asString().isEqualToIgnoringWhitespace(text);
        }
    }
}
