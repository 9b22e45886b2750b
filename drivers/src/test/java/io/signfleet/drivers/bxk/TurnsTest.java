package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Effect;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TimerZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.protocol.bxk.DisplayCommands.LockProgram;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose turns the card cannot take by itself. */
class TurnsTest {
    private static final String MODEL = "BX-6K2";
    private static final Program PLAIN = text("Plain");
    private static final Program WEEKDAY = Program.of(ClockZone.of("EEEE", Color.RED));
    private static final Program TIMED = Program.of(
            TextZone.of("Days", Color.RED).in(Place.percent(0, 0, 50, 100)),
            TimerZone.countUp(Instant.parse("2027-02-22T00:00:00Z"), "d", Color.GREEN)
                    .in(Place.percent(50, 0, 50, 100)));

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign(MODEL);
    private final BxkCard inside = sign.card(BxkCard.class);
    private final Card card = bench.attach(sign, MODEL);

    @BeforeEach
    void startOnAMonday() {
        bench.clock.set(LocalDateTime.parse("2027-03-01T12:00:00"));
    }

    @Test
    void anyMixTakesTurnsWithNoFurtherWrites() {
        show(card, TIMED, PLAIN, WEEKDAY);
        for (Program program : List.of(TIMED, PLAIN, WEEKDAY, TIMED, PLAIN)) {
            assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, program));
            assertThat(inside.cutsText()).isFalse();
            assertThat(probe(card).intact()).isTrue();
            nextTurn(card);
        }
        assertThat(inside.flashWrites()).isEqualTo(2);
        assertThat(inside.requests())
                .filteredOn(LockProgram.class::isInstance)
                .isNotEmpty()
                .noneMatch(lock -> ((LockProgram) lock).stored());
    }

    @Test
    void aTurnLastsForAllPagesAndOutlivesAChangeOfContent() {
        Program pages =
                Program.of(new TextZone(List.of("1", "2", "3"), Style.of(Color.RED), Effect.STILL, 5, 100, Place.FULL));
        show(card, WEEKDAY, pages);
        nextTurn(card);
        show(card, TIMED, pages);
        assertThat(inside.texts()).hasSize(1).doesNotContain("Days");
        assertThat(Duration.between(bench.clock.instant(), card.refreshAt().orElseThrow())
                        .toSeconds())
                .isBetween(200L, 300L);
    }

    @ParameterizedTest
    @CsvSource({"running, 0", "running, 2", "restarted, 0", "restarted, 2", "killed, 0", "forgotten, 0", "forgotten, 2"
    })
    void noLockOfOursIsLeftBehind(String service, int turns) {
        show(card, PLAIN);
        String early = card.memory();
        show(card, PLAIN, TIMED, WEEKDAY);
        for (int i = 0; i < turns; i++) {
            nextTurn(card);
        }
        Card later = switch (service) {
            case "running" -> card;
            case "restarted" -> restarted(card.memory(), false);
            case "killed" -> restarted(early, true);
            default -> restarted("", false);
        };
        show(later, PLAIN, Program.of(TIMED.zones().get(0)));
        assertThat(inside.texts()).containsExactlyInAnyOrder("Plain", "Days");
        assertThat(later.refreshAt()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOperatorsLockHoldsAlsoAcrossARestart(boolean withoutFile) {
        Program kept = withoutFile ? WEEKDAY : TIMED;
        show(card, PLAIN, kept);
        nextTurn(card);
        perform(card, new Action.Lock(true));
        nextTurn(card);
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, kept));

        Card later = restarted(card.memory(), false);
        assertThat(probe(later).intact()).isFalse();
        show(later, PLAIN, kept);
        nextTurn(later);
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, kept));

        perform(later, new Action.Lock(false));
        nextTurn(later);
        assertThat(inside.texts()).containsExactly("Plain");
    }

    @Test
    void theOperatorsLockHoldsWhoeverTakesTheTurns() {
        show(card, PLAIN);
        perform(card, new Action.Lock(true));
        show(card, TIMED, PLAIN);
        nextTurn(card);
        assertThat(inside.texts()).containsExactly("Plain");
        show(card, text("Other"), PLAIN);
        assertThat(inside.texts()).containsExactly("Plain");
        perform(card, new Action.Lock(false));
        assertThat(inside.texts()).hasSize(2);
    }

    @Test
    void aTurnComesBackAfterAPowerCutAndAfterIdentify() {
        show(card, TIMED, PLAIN);
        perform(card, new Action.Lock(true));
        sign.powerOff();
        sign.powerOn();
        assertThat(inside.texts()).containsExactlyInAnyOrder("Days", "Plain");
        Bench.lookAfter(card, TIMED, PLAIN);
        assertThat(inside.texts()).containsExactly("Days", "7");
        perform(card, new Action.Identify("Gate", 1));
        assertThat(inside.texts()).containsExactly("Days", "7");
    }

    private void nextTurn(Card of) {
        bench.clock.set(LocalDateTime.now(bench.clock).plusSeconds(6));
        done(of.refresh(Priority.SCHEDULE));
    }

    private Card restarted(String memory, boolean outdated) {
        Card later = bench.attach(sign, MODEL);
        later.restore(memory, outdated);
        return later;
    }
}
