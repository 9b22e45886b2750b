package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.text;
import static io.signfleet.drivers.bxk.Campaign.hours;
import static io.signfleet.drivers.bxk.Campaign.weekly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Colors;
import io.signfleet.content.Values;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Timetable;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.simulator.Mishap;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlashCareTest {
    private static final Campaign EVEN = weekly("Even", time -> time.getMinute() % 2 == 0);
    private static final Campaign ODD = weekly("Odd", time -> time.getMinute() % 2 == 1);

    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void aDayOfFlipsCostsOneWriteForEachProgram() {
        rig.moveTo("2027-03-01T00:00");
        Timetable timetable = rig.lineup(EVEN, ODD).timetable().orElseThrow();
        for (int minute = 0; minute < 1440; minute++) {
            Instant flip = timetable.from().plusSeconds(60L * minute);
            rig.moveTo(flip);
            Coverage coverage = rig.show(Campaign.lineup(timetable, flip).allowing(100));
            assertThat(coverage).isEqualTo(new Coverage(Optional.of(flip.plusSeconds(60)), false));
            assertThat(rig.inside.texts()).containsExactly(minute % 2 == 0 ? "Even" : "Odd");
        }
        rig.moveTo("2027-03-02T00:00");
        rig.show(EVEN, ODD);
        assertThat(rig.inside.flashWrites()).isEqualTo(2);
        assertThat(rig.intact()).isTrue();
    }

    @Test
    void aCampaignThatFlipsWithNothingGoesDarkFromRam() {
        for (int minute = 0; minute < 4; minute++) {
            rig.moveTo("2027-03-01T12:0" + minute);
            rig.show(EVEN);
            assertThat(rig.inside.panel().isDark()).isEqualTo(minute % 2 == 1);
            assertThat(rig.intact()).isTrue();
        }
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void withNoAllowanceNewTextCoversTheOldFiles() {
        rig.show(Lineup.of(List.of(text("Old"))));
        Lineup fresh = Lineup.of(List.of(text("New")));
        assertThat(rig.show(fresh.allowing(0)).wantsFlash()).isTrue();
        assertThat(rig.inside.texts()).containsExactly("New");
        assertThat(rig.intact()).isTrue();
        assertThat(rig.requestsOf(() -> rig.show(fresh.allowing(0)))).noneMatch(UpdateDynamicAreas.class::isInstance);
        rig.cutPower();
        Bench.lookAfter(rig.card);
        assertThat(rig.inside.texts()).containsExactly("New");

        assertThat(rig.show(Lineup.of(List.of(text("Old"))).allowing(0)).wantsFlash())
                .isFalse();
        assertThat(rig.inside.texts()).containsExactly("Old");
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
        assertThat(rig.show(fresh.allowing(1)).wantsFlash()).isFalse();
        rig.cutPower();
        assertThat(rig.inside.texts()).containsExactly("New");
    }

    @Test
    void picturesHaveTheFirstClaimAndElseFailWithTheOldContentGone() {
        rig.show(Lineup.of(List.of(text("Old"))));
        Lineup both = Lineup.of(List.of(text("Text"), text("Ž")));
        assertThatThrownBy(() -> rig.show(both.allowing(1)))
                .hasMessage(CardException.overBudget().getMessage());
        assertThat(rig.inside.panel().isDark()).isTrue();
        assertThat(rig.show(both.allowing(2)).wantsFlash()).isTrue();
        assertThat(rig.inside.texts()).containsExactly("Text");
        rig.moveTo(rig.card.refreshAt().orElseThrow());
        rig.refresh();
        assertThat(rig.inside.panel()).isEqualTo(rig.preview(text("Ž"), Values.NONE));
        assertThat(rig.inside.flashWrites()).isEqualTo(3);
    }

    @Test
    void aSmallAllowanceGoesToTheNearestTimes() {
        Lineup lineup =
                rig.lineup(weekly("Late", hours(20, 21)), weekly("Soon", hours(14, 15)), weekly("Now", hours(12, 13)));
        assertThat(rig.show(lineup.allowing(2)))
                .isEqualTo(new Coverage(Optional.of(Rig.instant("2027-03-01T20:00")), true));
        assertThat(rig.inside.flashWrites()).isEqualTo(2);
    }

    @Test
    void aFileThatIsRightSoFarStaysWhenItCannotBeProlonged() {
        var evening = new Campaign(text("Evening"), hours(12, 20), LocalDate.MIN);
        rig.show(evening);
        rig.moveTo("2027-03-02T00:00");
        assertThat(rig.show(rig.lineup(evening).allowing(0)))
                .isEqualTo(new Coverage(Optional.of(Rig.instant("2027-03-09T12:00")), true));
    }

    @ParameterizedTest
    @EnumSource(Mishap.class)
    void weCountTheWritesThatTheCardDoes(Mishap mishap) {
        Card hasty = rig.bench.attach(rig.sign, "BX-6K2", Bench.PANEL, Duration.ofMillis(500));
        rig.sign.script(mishap, StartWrite.class::isInstance);
        rig.inside.damageNextFiles(1);
        Bench.show(hasty, "Ž");
        perform(hasty, new Action.PanelSettings(128, 32, Colors.RED_GREEN));
        assertThat(hasty.flashWrites()).isEqualTo(rig.inside.flashWrites()).isEqualTo(4);
    }
}
