package io.signfleet.drivers.ram;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Effect;
import io.signfleet.content.Panel;
import io.signfleet.content.Picture;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.ram.AreaCard;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Turns, redraws and resends, with the card's time stopped and the driver's set by hand. */
@ParameterizedClass
@ValueSource(strings = {"BX-6Q2", "BX-Y"})
class RamCardTest {
    private static final LocalDateTime NOON = LocalDateTime.parse("2027-03-01T12:00:00");
    private static final Program CLOCK_BESIDE_TEXT = Program.of(
            TextZone.of("Next", Color.RED).in(Place.percent(0, 0, 50, 100)),
            ClockZone.of("HH:mm", Color.GREEN).in(Place.percent(50, 0, 50, 100)));

    @AutoClose
    private final Bench bench = new Bench();

    private final String model;
    private final SimulatedSign sign;
    private final AreaCard held;
    private final Card card;

    RamCardTest(String model) {
        this.model = model;
        sign = bench.sign(model);
        held = sign.card(AreaCard.class);
        card = bench.attach(sign, model, Bench.PANEL, Duration.ofSeconds(5));
        held.stopTime();
        bench.clock.set(NOON.plusSeconds(20));
    }

    @Test
    void onlyTheStaleClockIsSentAgain() {
        show(card, CLOCK_BESIDE_TEXT);
        int before = held.requests().size();
        assertThat(card.refreshAt())
                .contains(NOON.plusMinutes(1).atZone(Bench.ZONE).toInstant());

        refreshWhenDue();

        assertThat(held.requests()).hasSize(before + 1);
        assertShows(CLOCK_BESIDE_TEXT);
    }

    @Test
    void aClockThatIsNotRedrawnGoesAndTheTextStays() {
        show(card, CLOCK_BESIDE_TEXT);

        held.step(Duration.ofSeconds(45));
        assertThat(held.areaIds()).containsExactly(0, 1);
        held.step(Duration.ofMinutes(1));
        assertThat(held.areaIds()).containsExactly(0);
    }

    @Test
    void anUnseenPowerCutIsMadeGoodWithinAMinute() {
        show(card, "A");
        held.wipePrograms();
        assertThat(card.refreshAt().orElseThrow())
                .isBetween(bench.clock.instant(), bench.clock.instant().plusSeconds(60));

        refreshWhenDue();

        assertShows(text("A"));
    }

    @Test
    void afterSilenceEverythingIsSentThoughOnlyTheClockIsDue() {
        show(card, CLOCK_BESIDE_TEXT);
        sign.powerOff();
        assertThatThrownBy(() -> probe(card)).isInstanceOf(CardException.class);
        sign.powerOn();

        refreshWhenDue();

        assertShows(CLOCK_BESIDE_TEXT);
    }

    @Test
    void aTurnLastsUntilEveryPageWasSeenAndLeavesNothingBehind() {
        TextZone pages =
                TextZone.of(List.of("One", "Two", "Three"), Style.of(Color.RED)).with(Effect.STILL);
        show(card, CLOCK_BESIDE_TEXT, Program.of(pages));
        Instant start = card.refreshAt().orElseThrow();

        refreshWhenDue();

        assertThat(held.areaIds()).containsExactly(0);
        assertThat(card.refreshAt().orElseThrow()).isAfterOrEqualTo(start.plusSeconds(15));
        for (String page : pages.pages()) {
            assertShows(text(page));
            held.step(Duration.ofSeconds(5));
        }
    }

    @Test
    void changingContentDoesNotKeepTheFirstProgramUp() {
        show(card, "A 1", "B");
        refreshWhenDue();
        Optional<Instant> end = card.refreshAt();
        bench.clock.set(NOON);

        show(card, "A 2", "B");

        assertShows(text("B"));
        assertThat(card.refreshAt()).isEqualTo(end);
    }

    @Test
    void aLockHoldsTheTurnAcrossARestart() {
        show(card, "A", "B");
        refreshWhenDue();
        perform(card, new Action.Lock(true));
        refreshWhenDue();
        assertShows(text("B"));

        Card restarted = bench.attach(sign, model);
        restarted.restore(card.memory(), false);
        show(restarted, "A", "B");
        assertShows(text("B"));

        perform(restarted, new Action.Lock(false));
        done(restarted.refresh(Priority.SCHEDULE));
        assertShows(text("A"));
    }

    @ParameterizedTest
    @CsvSource({"SCROLL_LEFT, -1, 0, 0", "SCROLL_RIGHT, 1, 0, 0", "SCROLL_UP, 0, -1, 5", "SCROLL_DOWN, 0, 1, 5"})
    void textMovesAsAskedAtFiftyPixelsASecond(Effect effect, int dx, int dy, int hold) {
        Program program = Program.of(TextZone.of("Go", Color.RED).with(effect));
        show(card, program);
        assertShows(program);

        held.step(Duration.ofSeconds(hold).plusMillis(100));

        var moved = new Pixels(Bench.PANEL);
        // The one page follows itself in.
        bench.preview(model, program).copyInto(moved, (5 - Bench.PANEL.width()) * dx, (5 - Bench.PANEL.height()) * dy);
        bench.preview(model, program).copyInto(moved, 5 * dx, 5 * dy);
        assertThat(held.panel()).isEqualTo(moved);
    }

    @Test
    void aLargeTrueColourPictureArrivesWhole() {
        var panel = model.equals("BX-Y") ? new Panel(256, 128, Colors.RGB) : new Panel(640, 576, Colors.RGB);
        SimulatedSign large = bench.sign(model, panel);
        Program program = Program.of(PictureZone.of(noise(panel)));

        show(bench.attach(large, model, panel, Duration.ofSeconds(20)), program);

        Pixels shown = large.card().panel();
        assertThat(large.card(AreaCard.class).areaIds()).hasSizeGreaterThan(1);
        assertThat(shown.equals(Models.named(model).preview(program, panel, ZonedDateTime.now(bench.clock))))
                .isTrue();
        assertThat(IntStream.range(0, panel.width())
                        .map(x -> shown.get(x, 0))
                        .distinct()
                        .count())
                .isGreaterThan(100);
    }

    @Test
    void aProgramThatCannotBeShownLeavesTheCardAsItWas() {
        show(card, "A");
        Program offScreen = Program.of(TextZone.of("Hi", Color.RED).in(new Box(120, 0, 16, 16)));

        assertThatThrownBy(() -> show(card, text("B"), offScreen))
                .isInstanceOfSatisfying(
                        CardException.class,
                        failure -> assertThat(failure.kind()).isEqualTo(CardException.Kind.PERMANENT));

        assertThat(card.isSettled()).isTrue();
        assertShows(text("A"));
    }

    @Test
    void aRawCommandThatIsNoQueryLeavesTheCardNotIntact() {
        show(card, "A");
        Record off = model.equals("BX-Y")
                ? new io.signfleet.protocol.bxk.DisplayCommands.SetPower(false)
                : new DisplayCommands.SetPower(false);
        CommandType type = Models.named(model).commands().stream()
                .filter(known -> known.type().isInstance(off))
                .findFirst()
                .orElseThrow();

        perform(card, new Action.Command(type, off));

        assertThat(held.isOn()).isFalse();
        assertThat(probe(card).intact()).isFalse();
    }

    @Test
    void aQueryFollowsARepeatedCommandSoThatItsSecondAckConfirmsNothing() {
        sign.script(
                Mishap.CORRUPT_REPLY,
                request -> request.toString().contains("Deletion")
                        || request.toString().contains("ClearDynamic"));

        show(card, "A");

        List<String> names = held.requests().stream()
                .map(request -> request.getClass().getSimpleName())
                .toList();
        assertThat(names.get(names.size() - 2)).startsWith("Read");
        assertShows(text("A"));
    }

    @Test
    void identifyLeavesTheAreasOfOthersOnACardThatWeNeverFilled() {
        show(card, "Theirs");

        perform(bench.attach(sign, model), new Action.Identify("Gate 7", 1));

        assertShows(text("Theirs"));
    }

    @Test
    void marksInSpeechAreMadeHarmless() {
        perform(card, new Action.Speech("[n1]42 Ž", Optional.of(1)));

        assertThat(held.spoken()).containsExactly("(n1)42 Ž");
        assertThat(held.flashWrites()).isZero();
    }

    private void refreshWhenDue() {
        bench.clock.set(LocalDateTime.ofInstant(card.refreshAt().orElseThrow().plusMillis(10), Bench.ZONE));
        done(card.refresh(Priority.SCHEDULE));
    }

    private void assertShows(Program program) {
        assertThat(held.panel()).isEqualTo(bench.preview(model, program));
    }

    private static Picture noise(Panel panel) {
        var pixels = new Pixels(panel);
        for (int i = 0; i < panel.width() * panel.height(); i++) {
            pixels.set(i % panel.width(), i / panel.width(), (i * 0x010305) & 0xFFFFFF);
        }
        return Picture.decode(pixels.toPng());
    }
}
