package io.signfleet.drivers;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.drivers.json.ActionJson;
import io.signfleet.drivers.json.RecordJson;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How every driver must look after its card, judged by what the simulated card shows. */
@ParameterizedClass
@MethodSource("io.signfleet.drivers.Bench#models")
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
    void onlyWhatDiffersIsWrittenAndWhatIsReplacedIsGone() {
        show(card, "A", "B");
        int writes = sign.card().flashWrites();
        show(card, "B", "A", "A");
        assertThat(sign.card().flashWrites()).isEqualTo(writes);

        show(card, "C");

        assertShows("C");
        assertThat(sign.card().texts()).isSubsetOf("C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "Ž"})
    void nothingIsRewrittenAfterARestart(String text) {
        show(card, text);
        int writes = sign.card().flashWrites();
        Card restarted = bench.attach(sign, model);
        restarted.restore(card.memory(), false);

        Bench.lookAfter(restarted, Bench.text(text));
        show(restarted, text);

        assertShows(text);
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
    }

    @Test
    void aMemoryThatCannotBeReadDoesNoHarm() {
        show(card, "A");
        Card confused = bench.attach(sign, model);
        confused.restore("not a memory", false);

        show(confused, "B");

        assertShows("B");
    }

    @Test
    void noProgramsBlankTheCardAndLeaveOnlyItsFonts() {
        List<String> fonts = sign.card().files();
        show(card, "A", "Ž");

        done(card.show(List.of(), Priority.OPERATOR));

        assertThat(sign.card().panel().isDark()).isTrue();
        assertThat(sign.card().files()).isEqualTo(fonts);
        assertThat(card.refreshAt()).isEmpty();
    }

    @Test
    void aCardThatWeNeverWroteToIsLeftAlone() {
        show(card, "Theirs");
        Card stranger = bench.attach(sign, model);

        done(stranger.show(List.of(), Priority.OPERATOR));

        assertThat(probe(stranger).intact()).isTrue();
        assertShows("Theirs");
    }

    @Test
    void aWipedSwappedOrRestartedCardIsFilledAgain() {
        Runnable powerCut = () -> {
            sign.powerOff();
            sign.powerOn();
        };
        show(card, "A");
        for (Runnable mishap : List.of(() -> sign.card().wipePrograms(), sign::swapCard, powerCut)) {
            mishap.run();

            Bench.lookAfter(card, Bench.text("A"));

            assertShows("A");
            assertThat(probe(card).intact()).isTrue();
        }
    }

    @Test
    void brightnessAndPowerAreSetAndReadBack() {
        int full = sign.card().brightness();

        done(card.setBrightness(20, Priority.OPERATOR));
        perform(card, new Action.Power(false));

        assertThat(sign.card().brightness()).isBetween(1, full / 2);
        assertThat(sign.card().isOn()).isFalse();
        Reading off = probe(card);
        assertThat(off.on()).isNotEqualTo(Optional.of(true));
        perform(card, new Action.Power(true));
        assertThat(sign.card().isOn()).isTrue();
        assertThat(probe(card).brightnessPercent())
                .isIn(OptionalInt.empty(), OptionalInt.of(Models.named(model).nearestBrightness(20)));
    }

    @Test
    void aWrongClockIsNoticedAndSet() {
        LocalDateTime time = LocalDateTime.parse("2027-03-28T13:47:00");
        bench.clock.set(time);
        assertThat(probe(card).clockRight()).isFalse();

        done(card.setClock(Priority.OPERATOR));

        assertThat(sign.card().clock()).isBetween(time, time.plusMinutes(1));
        assertThat(probe(card).clockRight()).isTrue();
    }

    @Test
    void clearRemovesTheProgramsAndSaysSo() {
        show(card, "A");

        perform(card, new Action.Clear());

        assertThat(sign.card().panel().isDark()).isTrue();
        assertThat(probe(card).intact()).isFalse();
    }

    @Test
    void identifyShowsTheNameForAWhileWithoutWritingToFlash() {
        show(card, "A");
        int writes = sign.card().flashWrites();

        var identifying = card.perform(new Action.Identify("Gate 7", 2), Priority.OPERATOR, percent -> {})
                .subscribeAsCompletionStage();

        await().pollInterval(Duration.ofMillis(10))
                .until(() -> !sign.card().panel().isDark()
                        && !sign.card().panel().equals(bench.preview(model, Bench.text("A"))));
        assertThat(identifying).succeedsWithin(Duration.ofSeconds(30));
        Bench.lookAfter(card, Bench.text("A"));
        assertShows("A");
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
    }

    @Test
    void speechIsNeverSaidTwice() {
        Bench.assumeCan(model, Action.Speech.class);
        perform(card, new Action.Speech("欢迎", Optional.of(50)));
        sign.script(Mishap.LOSE_REPLY, request -> request.toString().contains("慢行"));

        assertThatThrownBy(() -> perform(card, new Action.Speech("慢行", Optional.empty())))
                .isInstanceOf(CardException.class);

        assertThat(sign.card().spoken())
                .hasSize(2)
                .satisfies(said -> assertThat(said.get(1)).contains("慢行"));
    }

    @Test
    void inspectionTellsSomethingAndChangesNothing() {
        show(card, "A");

        Optional<Record> result = perform(card, new Action.Inspect());

        assertThat(RecordJson.write(result.orElseThrow())).isNotEmpty();
        assertThat(probe(card).intact()).isTrue();
    }

    @Test
    void everyHarmlessCommandLeavesTheSignAsItIs() {
        show(card, "A");
        var answered = new AtomicInteger();

        for (CommandType type : Models.named(model).commands()) {
            if (type.harmless() && type.type().getRecordComponents().length == 0) {
                var settings = new ObjectMapper().createObjectNode().put("name", type.name());
                Uni<?> asking = Uni.createFrom()
                        .item(Unchecked.supplier(() ->
                                ActionJson.read(Models.named(model), Action.Command.class, settings, Optional.empty())))
                        .chain(command -> card.perform(command, Priority.OPERATOR, percent -> {}));
                done(asking.invoke(answered::incrementAndGet)
                        .onFailure(CardException.class)
                        .recoverWithNull());
            }
        }

        assertThat(answered).hasPositiveValue();
        assertThat(probe(card).intact()).isTrue();
        assertShows("A");
    }

    @Test
    void aSilentCardIsReportedWithWhatToCheck() {
        sign.silent(true);
        Card hasty = bench.attach(sign, model, Bench.PANEL, Duration.ofMillis(30));

        assertThatThrownBy(() -> show(hasty, "A")).isInstanceOfSatisfying(CardException.class, failure -> {
            assertThat(failure.kind()).isEqualTo(CardException.Kind.SILENT);
            assertThat(failure.about("Gate 3"))
                    .startsWith("Gate 3 did not answer on " + sign.link())
                    .endsWith("3 tries). Check its power and cable, address and model.");
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void whatIsConfirmedOverABadLineIsWhatTheCardShows(long seed) {
        Card hasty = bench.attach(sign, model, Bench.PANEL, Duration.ofMillis(100));
        sign.faults(Faults.seeded(seed)
                .withLoss(0.05)
                .withCorruption(0.05)
                .withBusy(0.1)
                .withDisconnects(0.05));

        for (String text : List.of("First", "Žluťoučký", "Third")) {
            done(hasty.show(List.of(Bench.text(text)), Priority.OPERATOR)
                    .onFailure(failure -> ((CardException) failure).kind() != CardException.Kind.PERMANENT)
                    .retry()
                    .atMost(30));

            assertShows(text);
            assertThat(sign.card().texts()).isSubsetOf(text).doesNotHaveDuplicates();
        }
    }

    private void assertShows(String text) {
        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text(text)));
    }
}
