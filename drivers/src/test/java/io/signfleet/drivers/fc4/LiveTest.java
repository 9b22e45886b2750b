package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Effect;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.DrawCommands.FillBox;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveTest {
    private static final Program CAR_PARK =
            Program.of(Rig.text("Car park", Rig.TOP), new LiveZone(Rig.text("{{free}}", Rig.BOTTOM)));

    @AutoClose
    private final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(strings = {"41", "\\C2 %H [n1]", "{{x}} \"<'", "满"})
    void aValueIsOnlyTextAndCostsOneRequestToRam(String value) {
        rig.show(CAR_PARK);
        assertReads("--");
        assertThat(rig.card.refreshAt()).isEmpty();

        setFor("older", 60);
        setFor(value, 60);

        assertThat(rig.refreshWhenDue()).singleElement().isInstanceOf(PlayText.class);
        assertReads(value);
        assertThat(rig.simulated.texts()).containsExactly("Car park", value);
        assertThat(rig.simulated.files()).containsExactly("font 1", "zone 1 program 0");
        assertThat(rig.simulated.flashWrites()).isEqualTo(2);
        assertThat(probe(rig.card).intact()).isTrue();
    }

    @Test
    void aZoneGoesBetweenTextPointsPagesAndDarkWithNothingLeftOver() {
        var zone = new LiveZone(TextZone.of("{{free}}", Color.RED).with(Effect.STILL));
        Program program = Program.of(zone);
        rig.show(program);

        for (String value : List.of("Žilina", "Brno ž", "7", "a\nb\nc\nd\ne", "8", "", "ž", " ", "9")) {
            set(value);
            rig.refreshWhenDue();

            Pixels expected = zone.at(rig.values, rig.now())
                    .text()
                    .map(text -> rig.bench.preview("FC4", Program.of(text)))
                    .orElse(new Pixels(Bench.PANEL));
            assertThat(rig.simulated.panel())
                    .as(value)
                    .isEqualTo(expected)
                    .isEqualTo(Models.named("FC4")
                            .preview(program, rig.values, Bench.PANEL, ZonedDateTime.now(rig.bench.clock)));
            assertThat(probe(rig.card).intact()).isTrue();
        }
        assertThat(rig.simulated.texts()).containsExactly("9");
        assertThat(rig.simulated.flashWrites()).isZero();
    }

    @Test
    void weTurnThePagesOfAValueThatWeDraw() {
        set("ž\nč");
        rig.show(Program.of(new LiveZone(Rig.text("{{free}}", Rig.TOP).with(Effect.STILL))));

        rig.refreshWhenDue();

        rig.assertShows(Program.of(Rig.text("č", Rig.TOP)));
    }

    @Test
    void aValueWithNoRoomShowsItsFallback() {
        var box = new Box(0, 0, 32, 16);
        set("1");
        rig.show(Program.of(new LiveZone(Rig.text("{{free}}", box).with(Effect.STILL))));

        set("a\n".repeat(99));
        rig.refreshWhenDue();

        assertThat(rig.simulated.texts()).containsExactly("n/a");
        assertThat(rig.card.refreshAt()).isEmpty();
    }

    @Test
    void aZoneThatIsTooSmallForAnyValueIsRefused() {
        Program low = Program.of(new LiveZone(Rig.text("{{free}}", new Box(0, 0, 64, 4))));

        assertThatThrownBy(() -> Models.named("FC4").check(low, Bench.PANEL)).hasMessageStartingWith("zones[0].box");
    }

    @Test
    void aStaleValueShowsItsFallback() {
        Instant staleAt = setFor("42", 60);
        rig.show(CAR_PARK);
        assertThat(rig.card.refreshAt()).contains(staleAt);

        rig.refreshWhenDue();

        assertReads("n/a");
        assertThat(rig.lifetime(2)).isEmpty();
        assertThat(rig.card.refreshAt()).isEmpty();
    }

    @Test
    void theCardDropsAStaleValueWhenWeAreGone() {
        setFor("42", 2);
        rig.show(CAR_PARK);

        await().atMost(Duration.ofMinutes(1)).until(rig.simulated::texts, List.of("Car park")::equals);

        rig.assertShows(Program.of(Rig.text("Car park", Rig.TOP)));
    }

    @ParameterizedTest
    @CsvSource({"42, 300", "42, 86400", "A value that runs through its zone, 300"})
    void aLifetimeEndsJustAfterTheValueGoesStale(String value, int seconds) {
        rig.show(CAR_PARK);
        setFor(value, seconds);
        rig.refreshWhenDue();

        assertThat(rig.lifetime(2).orElseThrow().toSeconds()).isBetween(seconds - 5L, seconds + 3L);
    }

    @Test
    void aLifetimeBeyondTheFieldsIsRenewedBeforeItEnds() {
        Instant staleAt = setFor("42", Integer.MAX_VALUE);
        rig.show(CAR_PARK);
        assertThat(rig.card.refreshAt().orElseThrow())
                .isBetween(rig.now().plus(Duration.ofDays(490)), staleAt.minusSeconds(1));

        assertThat(rig.refreshWhenDue()).hasSize(1);
        assertReads("42");
    }

    @Test
    void aLaterStaleTimeWaitsForTheLifetimeAndAnEarlierOneDoesNot() {
        Instant first = setFor("42", 600);
        rig.show(CAR_PARK);

        setFor("42", 6000);
        assertThat(rig.card.refreshAt().orElseThrow()).isBetween(first.minusSeconds(1), first.plusSeconds(1));
        assertThat(rig.requestsOf(() -> done(rig.card.refresh(Priority.SCHEDULE))))
                .isEmpty();
        assertThat(rig.refreshWhenDue()).hasSize(1);

        setFor("42", 60);
        assertThat(rig.card.refreshAt().orElseThrow()).isBefore(rig.now().plusSeconds(1));
        rig.refreshWhenDue();
        assertThat(rig.lifetime(2).orElseThrow()).isLessThan(Duration.ofSeconds(64));
    }

    @ParameterizedTest
    @CsvSource({"'', 1, 200", "?baud=9600, žžžžžžžž, 2000"})
    void refreshesKeepTheirDistance(String option, String value, int leastMillis) {
        Card card = rig.bench.attach(rig.bench.links(Duration.ofSeconds(1)), rig.sign.link() + option, rig.sign, "FC4");
        done(card.show(Lineup.of(List.of(CAR_PARK)).with(rig.values), Priority.SCHEDULE));
        set(value);
        Instant before = rig.now();
        done(card.refresh(Priority.SCHEDULE));

        set("2");

        assertThat(card.refreshAt().orElseThrow()).isAfterOrEqualTo(before.plusMillis(leastMillis));
    }

    @Test
    void valuesReturnAfterAPowerCutByAShowOrByTheNextValue() {
        setFor("42", 600);
        rig.show(CAR_PARK);
        assertThat(probe(rig.restarted()).intact()).isFalse();
        rig.cutPower();
        assertThat(probe(rig.card).intact()).isFalse();
        rig.show(CAR_PARK);
        assertReads("42");

        rig.cutPower();
        set("43");
        rig.refreshWhenDue();

        assertReads("43");
        assertThat(rig.simulated.flashWrites()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"42", "ž"})
    void showingTheSameAgainBlanksNothing(String value) {
        setFor(value, 600);
        rig.show(CAR_PARK);

        assertThat(rig.requestsOf(() -> rig.show(0, CAR_PARK)))
                .doesNotHaveAnyElementsOfTypes(
                        ClearScreen.class, FillBox.class, DeleteZone.class, CreateZone.class, DeletePrograms.class);
        assertReads(value);
    }

    private void set(String value) {
        rig.set("free", value, Optional.empty());
    }

    private Instant setFor(String value, int seconds) {
        Instant staleAt = rig.now().plusSeconds(seconds);
        rig.set("free", value, Optional.of(staleAt));
        return staleAt;
    }

    private void assertReads(String value) {
        rig.assertShows(Program.of(Rig.text("Car park", Rig.TOP), Rig.text(value, Rig.BOTTOM)));
    }
}
