package io.signfleet.drivers.ram;

import static io.signfleet.drivers.ram.Rig.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Effect;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Models;
import io.signfleet.simulator.Mishap;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({"BX-6Q2, 200", "BX-Y, 1000"})
class LiveValuesTest {
    private static final Program BAYS = Program.of(live("{{bays}}"));

    @AutoClose
    private final Rig rig;

    private final String model;
    private final int gapMillis;

    LiveValuesTest(String model, int gapMillis) {
        this.model = model;
        this.gapMillis = gapMillis;
        rig = new Rig(model);
        rig.set("bays", "42");
    }

    @Test
    void theNewestValueGoesInOneRequestOnceTheCardHasRested() {
        Instant start = rig.in(0);
        rig.show(BAYS);
        rig.assertShows("42");
        assertThat(rig.dueAt()).isAfter(start.plusSeconds(59));

        for (String newest : List.of("40", "38")) {
            rig.set("bays", "41");
            Instant due = rig.dueAt();
            assertThat(due).isBetween(start.plusMillis(gapMillis), rig.in(0).plusMillis(gapMillis));
            rig.set("bays", newest);

            assertThat(rig.refreshWhenDue()).hasSize(1);

            rig.assertShows(newest);
            start = due;
        }
        assertThat(rig.held.flashWrites()).isZero();
        assertThat(rig.card.flashWrites()).isZero();
    }

    @Test
    void onlyTheZonesThatChangedAreSentAndTheyShareARequest() {
        Program three = Program.of(
                live("{{bays}}").in(new Box(0, 0, 40, 32)),
                live("{{other}}").in(new Box(40, 0, 40, 32)),
                live("P{{bays}}").in(new Box(80, 0, 40, 32)));
        rig.show(three);
        rig.assertShows(three);
        rig.held.wipePrograms();
        rig.set("bays", "7");

        assertThat(rig.refreshWhenDue()).hasSize(1);
        assertThat(rig.held.areaIds()).containsExactly(0, 2);

        rig.refreshWhenDue();
        assertThat(rig.held.areaIds()).containsExactly(0, 1, 2);
        rig.assertShows(three);
    }

    @Test
    void aStaleValueGivesWayToItsFallbackWhichStays() {
        Instant staleAt = rig.in(20);
        rig.set("bays", "42", staleAt);
        rig.show(BAYS);
        assertThat(rig.dueAt()).isEqualTo(staleAt);

        assertThat(rig.refreshWhenDue()).hasSize(1);

        rig.held.step(Duration.ofDays(2));
        rig.assertShows("?");
    }

    @Test
    void aLaterEndIsSentJustInTimeAndAnEarlierOneAtOnce() {
        Instant first = rig.in(20);
        rig.set("bays", "42", first);
        rig.show(BAYS);
        rig.set("bays", "42", rig.in(500));
        assertThat(rig.dueAt()).isEqualTo(first);

        assertThat(rig.refreshWhenDue()).hasSize(1);
        rig.held.step(Duration.ofSeconds(100));
        rig.assertShows("42");

        rig.set("bays", "42", rig.in(15));
        assertThat(rig.dueAt()).isBefore(rig.in(2));
        rig.refreshWhenDue();
        rig.held.step(Duration.ofSeconds(10));
        rig.assertShows("42");
        rig.held.step(Duration.ofSeconds(9));
        assertThat(rig.held.panel().isDark()).isTrue();
    }

    @Test
    void aLifetimeBeyondTheFieldIsCutAndNotWrapped() {
        rig.show(BAYS);
        rig.set("bays", "42", rig.in(65_536 + 600));
        assertThat(rig.dueAt()).isBefore(rig.in(2));
        rig.refreshWhenDue();
        assertThat(rig.dueAt()).isAfter(rig.in(30));

        rig.held.step(Duration.ofSeconds(65_534));
        rig.assertShows("42");
        rig.held.step(Duration.ofSeconds(1));
        assertThat(rig.held.panel().isDark()).isTrue();
    }

    @Test
    void anEmptyValueIsADarkZoneThatStillCoversTheCard() {
        rig.show(BAYS);
        rig.set("bays", " ", rig.in(20));

        assertThat(rig.refreshWhenDue()).hasSize(1);

        rig.held.step(Duration.ofHours(1));
        assertThat(rig.held.panel().isDark()).isTrue();
        assertThat(rig.held.areaIds()).containsExactly(0);
    }

    @Test
    void aValueWithNoRoomShowsTheFallbackAndThenNothing() {
        var box = new Box(0, 0, 16, 16);
        TextZone still = TextZone.of("{{bays}}", Color.RED).with(Effect.STILL).in(box);
        String tooManyPages = "字".repeat(200);
        Program twice = Program.of(new LiveZone(still.mapText(text -> text + text)));
        rig.show(twice);

        rig.set("bays", tooManyPages);
        rig.refreshWhenDue();
        rig.assertShows(Program.of(still.mapText(text -> "??")));
        rig.assertShows(twice);
        assertThat(rig.dueAt()).isAfter(rig.in(30));

        rig.set("bays", new Value(tooManyPages, Optional.empty(), tooManyPages));
        assertThat(rig.refreshWhenDue()).hasSize(1);
        assertThat(rig.held.panel().isDark()).isTrue();
    }

    @Test
    void aValueIsOnlyText() {
        rig.show(BAYS);

        for (String text : List.of("\\C2", "%H {{x}} [n1]", "\"a\" <b>'c'", "a\\nb", "a\r\nb")) {
            rig.set("bays", text);
            rig.refreshWhenDue();

            rig.assertShows(text);
            assertThat(rig.held.texts()).isSubsetOf(text.replace("\r", "")).noneMatch(shown -> shown.contains("\\"));
        }
    }

    @Test
    void aValueThatWasNotConfirmedIsReplacedEvenByTheOldOne() {
        rig.show(BAYS);
        rig.set("bays", "41");
        for (int i = 0; i < 3; i++) {
            rig.sign.script(Mishap.CORRUPT_REPLY, request -> true);
        }
        assertThatThrownBy(rig::refreshWhenDue).isInstanceOf(CardException.class);
        rig.assertShows("41");

        rig.set("bays", "42");

        assertThat(rig.dueAt()).isBefore(rig.in(2));
        rig.refreshWhenDue();
        rig.assertShows("42");
    }

    @Test
    void changingValuesDoNotHoldUpTheNextTurn() {
        rig.show(BAYS, Bench.text("Next"));
        Instant end = rig.dueAt();
        rig.set("bays", "41");
        rig.refreshWhenDue();
        assertThat(rig.dueAt()).isEqualTo(end);

        rig.refreshWhenDue();
        rig.set("bays", "40");
        rig.assertShows("Next");
        rig.refreshWhenDue();
        rig.assertShows("40");
    }

    @Test
    void aClockThatIsSetBackDoesNotHoldUpAValue() {
        rig.show(BAYS);
        rig.bench.clock.set(LocalDateTime.now(rig.bench.clock).minusHours(1));

        rig.set("bays", "41");

        assertThat(rig.dueAt()).isBefore(rig.in(2));
    }

    @Test
    void aTemplateWithNoRoomIsToldBeforehand() {
        Program tooLow = Program.of(live("{{bays}}").in(new Box(0, 0, 64, 8)));

        assertThatThrownBy(() -> Models.named(model).check(tooLow, Bench.PANEL)).hasMessageStartingWith("zones[0].box");
    }
}
