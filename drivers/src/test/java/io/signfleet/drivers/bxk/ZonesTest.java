package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Align;
import io.signfleet.content.ClockFormat;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Effect;
import io.signfleet.content.Pixels;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TimerZone;
import io.signfleet.content.Zone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZonesTest {
    private static final String MODEL = "BX-6K2";
    private static final Zone TIMER = TimerZone.countUp(Instant.parse("2026-01-01T00:00:00Z"), "d", Color.GREEN)
            .in(Place.percent(50, 0, 50, 100));

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign(MODEL);
    private final BxkCard inside = sign.card(BxkCard.class);
    private final Card card = bench.attach(sign, MODEL);

    @Test
    void replacingPlainTextTakesEightRequestsAndAPollTwo() {
        Card patient = bench.attach(sign, MODEL, Bench.PANEL, Duration.ofMinutes(1));
        show(patient, "Old");
        int before = inside.requests().size();
        show(patient, "New");
        assertThat(inside.requests()).hasSize(before + 8);
        done(patient.probe(Priority.POLL));
        assertThat(inside.requests()).hasSize(before + 10);
    }

    @Test
    void shortPagesArePaddedAndPreviewedSo() {
        Program program = Program.of(new TextZone(
                List.of("One", "Two\nlines", "End"), Style.of(Color.RED), Effect.STILL, 5, 120, Place.FULL));
        show(card, program);
        assertThat(inside.texts()).containsExactly("One\n\nTwo\nlines\nEnd\n");
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, program));
    }

    @Test
    void aMissingLargeFontIsNamed() {
        inside.removeFont("E001");
        assertThatThrownBy(() ->
                        show(card, Program.of(TextZone.of(List.of("P1"), new Style(Color.RED, 24, Align.LEFT)))))
                .hasMessageContainingAll("lacks a font that the text needs", "E001");
    }

    @Test
    void aLibraryGoesWithItsProgramEvenWhenOurMemoryIsLost() {
        show(card, "Ž", "Š");
        assertThat(libraries()).hasSize(2);
        show(card, "Š");
        assertThat(libraries()).hasSize(1);
        assertThat(inside.flashWrites()).isEqualTo(4);

        show(bench.attach(sign, MODEL), "Plain");
        assertThat(libraries()).isEmpty();
    }

    @Test
    void oldFirmwareKeepsItsPicturesByOurMemory() {
        inside.oldFirmware();
        show(card, "Ž");
        show(card, "Ž", "A");
        assertThat(inside.flashWrites()).isEqualTo(3);
        show(card, "A");
        assertThat(libraries()).isEmpty();
    }

    @Test
    void aLibraryThatSomeoneDeletedIsNoticedAndWrittenAlone() {
        show(card, "Ž");
        inside.removeFont(libraries().get(0));
        assertThat(probe(card).intact()).isFalse();
        show(card, "Ž");
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, Bench.text("Ž")));
        assertThat(inside.flashWrites()).isEqualTo(3);
    }

    @Test
    void theLibraryOfAFailedDeliveryIsDeletedByTheNext() {
        inside.removeFont("O000");
        Program both = Program.of(
                TextZone.of("Ž", Color.RED).in(Place.percent(0, 0, 50, 100)),
                TextZone.of("满", Color.RED).in(Place.percent(50, 0, 50, 100)));
        assertThatThrownBy(() -> show(card, both)).hasMessageEndingWith("with the maker's tool, then retry.");
        assertThat(libraries()).hasSize(1);
        show(card, "A");
        assertThat(libraries()).isEmpty();
    }

    @Test
    void aNumericClockIsTheCardsOwnAndANamedOneIsOurs() {
        show(card, Program.of(ClockZone.of("HH:mm:ss", Color.RED)));
        assertThat(card.refreshAt()).isEmpty();

        bench.clock.set(LocalDateTime.parse("2027-03-01T12:00:00"));
        show(card, Program.of(ClockZone.of("EEEE", Color.RED)));
        assertThat(inside.texts()).containsExactly("Monday");
        assertThat(inside.flashWrites()).isEqualTo(1);
        assertThat(probe(card).intact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cs", "th", "ar", "he"})
    void aClockOutsideTheFontsStaysCurrentFromPicturesWrittenOnce(String language) {
        Program program = Program.of(new ClockZone(
                ClockFormat.parse("EEEE\n(d) MMMM"),
                Locale.forLanguageTag(language),
                Style.of(Color.GREEN),
                Place.FULL));
        bench.clock.set(LocalDateTime.parse("2027-03-04T12:00:00"));
        show(card, program);
        Pixels first = inside.panel();
        assertThat(first).isEqualTo(bench.preview(MODEL, program));

        bench.clock.set(LocalDateTime.parse("2027-09-15T12:00:00"));
        done(card.refresh(Priority.SCHEDULE));
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, program)).isNotEqualTo(first);
        assertThat(inside.cutsText()).isFalse();
        show(card, program);
        assertThat(inside.flashWrites()).isEqualTo(1);
        assertThat(probe(card).intact()).isTrue();

        show(card, "A");
        assertThat(libraries()).isEmpty();
    }

    @Test
    void oldFirmwareGetsATimersWordsAgainAfterClear() {
        inside.oldFirmware();
        Program program = Program.of(TimerZone.countUp(bench.clock.instant(), "d 'днів'", Color.RED));
        show(card, program);
        perform(card, new Action.Clear());
        Bench.lookAfter(card, program);
        assertThat(inside.panel()).isEqualTo(bench.preview(MODEL, program));
    }

    @Test
    void aTimerExpiresSoonAfterItGoesStale() {
        show(card, Program.of(TimerZone.countUp(bench.clock.instant(), "mm:ss", Color.RED)));
        assertThat(inside.requests())
                .filteredOn(UpdateDynamicAreas.class::isInstance)
                .flatExtracting(update -> ((UpdateDynamicAreas) update).areas())
                .isNotEmpty()
                .allSatisfy(area -> {
                    assertThat(area.runMode()).isEqualTo(Area.RunMode.EXPIRE);
                    assertThat(area.timeoutSeconds()).isBetween(30, 31);
                });
    }

    @Test
    void programsWithTheSameTimersTakeTheCardsOwnTurns() {
        show(card, beside("A"), beside("B"));
        assertThat(inside.texts()).hasSize(3).contains("A", "B");
        assertThat(probe(card).intact()).isTrue();
    }

    @Test
    void aTimerComesBackAfterIdentifyAndNotAfterClear() {
        show(card, beside("A"));
        perform(card, new Action.Identify("Žižkov 门", 1));
        assertThat(inside.texts()).hasSize(2).contains("A");
        assertThat(probe(card).intact()).isTrue();

        perform(card, new Action.Clear());
        assertThat(card.refreshAt()).isEmpty();
        assertThat(inside.texts()).isEmpty();
    }

    @Test
    void aMemoryOfAnotherFormatIsNotTakenOnTrust() {
        show(card, "A");
        byte[] other = Base64.getDecoder().decode(card.memory());
        other[0]++;
        assertThat(Inventory.decode(Base64.getEncoder().encodeToString(other))).isEqualTo(Inventory.NONE.outdated());
    }

    private static Program beside(String text) {
        return Program.of(TextZone.of(text, Color.RED).in(Place.percent(0, 0, 50, 100)), TIMER);
    }

    private List<String> libraries() {
        return inside.files().stream().filter(name -> name.startsWith("T")).toList();
    }
}
