package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.text;
import static io.signfleet.drivers.bxk.Campaign.hours;
import static io.signfleet.drivers.bxk.Campaign.once;
import static io.signfleet.drivers.bxk.Campaign.weekly;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.Timetable.Booking;
import io.signfleet.drivers.Timetable.Slot;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.transport.LinkAddress;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimetableTest {
    private static final Campaign OPEN =
            weekly("Open", hours(8, 18).and(time -> time.getDayOfWeek().getValue() <= 5));
    private static final Campaign PARTY = weekly(
            "Party",
            time -> time.minusHours(22).getDayOfWeek() == DayOfWeek.FRIDAY
                    && time.minusHours(22).getHour() < 4);
    private static final Campaign SALE = once(text("Sale"), "2027-03-03T10:00", "2027-03-03T11:00");
    private static final Instant WEEKS_END = Rig.instant("2027-03-09T00:00");

    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void theCardAloneChangesCampaignsOnTimeAndDropsExpiredOnes() {
        var lunch = new Campaign(text("Lunch"), hours(19, 20), LocalDate.parse("2027-03-20"));
        assertThat(rig.show(OPEN, PARTY, SALE, lunch)).isEqualTo(new Coverage(Optional.of(WEEKS_END), false));
        assertThat(rig.inside.texts()).containsExactly("Open");
        assertThat(rig.inside.flashWrites()).isEqualTo(5);
        List<Object> requests = rig.inside.requests();
        assertThat(rig.textsAt("2027-03-01T18:00")).isEmpty();
        assertThat(rig.textsAt("2027-03-03T10:00")).containsExactlyInAnyOrder("Open", "Sale");
        assertThat(rig.textsAt("2027-03-03T11:00")).containsExactly("Open");
        assertThat(rig.textsAt("2027-03-05T01:00")).isEmpty();
        assertThat(rig.textsAt("2027-03-05T22:00")).containsExactly("Party");
        assertThat(rig.textsAt("2027-03-06T01:59")).containsExactly("Party");
        assertThat(rig.textsAt("2027-03-06T02:00")).isEmpty();
        assertThat(rig.textsAt("2027-03-06T10:00")).isEmpty();
        assertThat(rig.textsAt("2027-03-10T10:30")).containsExactly("Open");
        assertThat(rig.textsAt("2027-03-20T19:30")).containsExactly("Lunch");
        assertThat(rig.textsAt("2027-03-21T19:30")).isEmpty();
        assertThat(rig.inside.requests()).isEqualTo(requests);
        assertThat(rig.intact()).isTrue();
        assertThat(rig.textsAt("2028-03-04T01:00")).containsExactly("Party");
        assertThat(rig.intact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void boundariesDaysAndRestartsWriteNothingAndAOneOffOneFile(boolean oldFirmware) {
        if (oldFirmware) {
            rig.inside.oldFirmware();
        }
        rig.show(OPEN, PARTY);
        rig.show(OPEN, PARTY, SALE);
        assertThat(rig.inside.flashWrites()).isEqualTo(4);
        for (String time : List.of(
                "01T18:00", "02T00:00", "03T10:00", "03T11:00", "05T22:00", "06T00:00", "06T02:00", "16T08:00")) {
            rig.moveTo("2027-03-" + time);
            rig.restart();
            Lineup lineup = rig.lineup(OPEN, PARTY, SALE);
            rig.show(lineup);
            assertThat(rig.inside.texts().stream().map(Bench::text))
                    .containsExactlyInAnyOrderElementsOf(lineup.programs());
            assertThat(rig.intact()).isTrue();
        }
        assertThat(rig.inside.flashWrites()).isEqualTo(4);
        assertThat(rig.files("P")).hasSize(3);
    }

    @Test
    void whatIsAlwaysOnIsTheSameFileAsWithNoTimetable() {
        rig.show(weekly("Always", time -> true));
        assertThat(rig.inside.requests())
                .filteredOn(WriteBlock.class::isInstance)
                .map(block -> ProgramFile.LAYOUT.decode(
                        CardFile.decode(((WriteBlock) block).data()).body()))
                .singleElement()
                .satisfies(file -> assertThat(file).isEqualTo(ProgramFile.always(file.areas())));
        assertThat(rig.show(Lineup.of(List.of(text("Always"))))).isEqualTo(Coverage.PLAIN);
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void aFileThatIsOnlyProlongedStaysUpUntilItsSuccessorIsThere() {
        var base = new Campaign(text("Base"), time -> true, LocalDate.MIN);
        rig.show(base);
        rig.moveTo("2027-03-02T00:00");
        assertThat(rig.requestsOf(() -> rig.show(base)).stream().<Class<?>>map(Object::getClass))
                .containsSubsequence(WriteBlock.class, DeleteFiles.class)
                .containsOnlyOnce(DeleteFiles.class);
        assertThat(rig.textsAt("2027-03-09T23:59")).containsExactly("Base");
        assertThat(rig.textsAt("2027-03-10T00:00")).isEmpty();
    }

    @Test
    void theFilesOfOneProgramShareALibrary() {
        rig.show(weekly("Ž", hours(11, 13).or(hours(15, 16))));
        assertThat(rig.files("P")).hasSize(2);
        assertThat(rig.files("T")).hasSize(1);
        rig.textsAt("2027-03-01T15:00");
        assertThat(rig.inside.panel()).isEqualTo(rig.preview(text("Ž"), Values.NONE));
    }

    @Test
    void anEmptyCardTakesItsTimetableBeforeAnythingIsToShow() {
        assertThat(rig.show(SALE).timetableUntil()).contains(WEEKS_END);
        assertThat(rig.inside.texts()).isEmpty();
        assertThat(rig.textsAt("2027-03-03T10:00")).containsExactly("Sale");
    }

    @Test
    void aStrangersCardIsLeftAloneUntilSomethingIsToShowAndOursGoesDark() {
        rig.inside.storeForeignProgram("P000", "Theirs");
        assertThat(rig.show(SALE)).isEqualTo(Coverage.PLAIN);
        assertThat(rig.inside.texts()).containsExactly("Theirs");
        rig.show(OPEN);
        assertThat(rig.show(SALE).timetableUntil()).contains(WEEKS_END);
        assertThat(rig.inside.texts()).isEmpty();
        assertThat(rig.textsAt("2027-03-03T10:00")).containsExactly("Sale");
    }

    @Test
    void aLaterProgramWithNoFileEndsTheCoverageAndIsNoFailure() {
        rig.inside.removeFont("O000");
        Program tooSmall = Program.of(TextZone.of("Hi", Color.RED).in(new Box(0, 0, 64, 8)));
        for (Program later : List.of(tooSmall, Program.of(ClockZone.of("EEEE", Color.RED)), text("满"), text("满"))) {
            assertThat(rig.show(OPEN, once(later, "2027-03-02T20:00", "2027-03-02T21:00"), SALE))
                    .isEqualTo(new Coverage(Optional.of(Rig.instant("2027-03-02T20:00")), false));
        }
        assertThat(rig.inside.flashWrites()).isEqualTo(3);
    }

    @Test
    void dynamicAreasEndWithTheirSlotAndOurTurnsCoverNothing() {
        Program bays = Program.of(
                TextZone.of("P1", Color.RED).in(new Box(0, 0, 64, 32)),
                new LiveZone(TextZone.of("{{n}}", Color.RED)).in(new Box(64, 0, 64, 32)));
        Campaign midday = weekly(bays, hours(12, 13));
        assertThat(rig.show(midday, PARTY).timetableUntil()).contains(WEEKS_END);
        assertThat(rig.lastArea().runMode()).isEqualTo(Area.RunMode.EXPIRE);
        assertThat(rig.lastArea().timeoutSeconds()).isBetween(3570, 3600);

        assertThat(rig.show(midday, OPEN).timetableUntil().orElseThrow()).isBefore(rig.now());
        rig.moveTo("2027-03-01T13:00");
        assertThat(rig.show(midday, OPEN).timetableUntil()).contains(WEEKS_END);
        assertThat(rig.inside.texts()).containsExactly("Open");
        assertThat(rig.textsAt("2027-03-02T12:00")).containsExactlyInAnyOrder("P1", "Open");
    }

    @Test
    void theOperatorsLockEndsTheCoverageAndGoesWithItsSlot() {
        Campaign evening = weekly("Evening", hours(18, 20));
        rig.show(OPEN, evening);
        perform(rig.card, new Action.Lock(true));
        assertThat(rig.show(OPEN, evening).timetableUntil()).contains(Rig.instant("2027-03-01T18:00"));
        rig.moveTo("2027-03-01T18:00");
        assertThat(rig.show(OPEN, evening).timetableUntil()).contains(WEEKS_END);
        assertThat(rig.inside.texts()).containsExactly("Evening");
    }

    @Test
    void theProgramsWinOverATimetableThatDisagrees() {
        Coverage coverage = rig.show(Lineup.of(List.of(text("Now")))
                .with(rig.lineup(OPEN).timetable().orElseThrow()));
        assertThat(rig.inside.texts()).containsExactly("Now");
        assertThat(coverage.timetableUntil().orElseThrow()).isBefore(rig.now());
        assertThat(rig.textsAt("2027-03-02T08:00")).containsExactly("Open");
    }

    @Test
    void anHourThatComesTwiceIsPlannedAgain() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        var clock = new Clock() {
            @Override
            public Instant instant() {
                return rig.now();
            }

            @Override
            public ZoneId getZone() {
                return berlin;
            }

            @Override
            public Clock withZone(ZoneId zone) {
                return rig.bench.clock.withZone(zone);
            }
        };
        var link = rig.bench.links(Duration.ofSeconds(30)).open(LinkAddress.parse(rig.sign.link()));
        rig.card = Models.named("BX-6K2").attach(link, rig.sign.address(), Bench.PANEL, clock);
        var night = new Slot(Instant.parse("2027-10-31T00:30:00Z"), Instant.parse("2027-10-31T02:30:00Z"));
        Lineup lineup = Lineup.of(List.of(text("Night")))
                .with(new Timetable(
                        Instant.parse("2027-10-30T22:00:00Z"),
                        Instant.parse("2027-11-07T23:00:00Z"),
                        List.of(new Booking(text("Night"), List.of(night), LocalDate.MIN))));
        rig.moveTo(night.from());
        assertThat(rig.show(lineup).timetableUntil()).contains(Instant.parse("2027-10-31T01:30:00Z"));
        assertThat(rig.intact()).isTrue();

        rig.moveTo(Instant.parse("2027-10-31T01:01:00Z"));
        assertThat(rig.intact()).isFalse();
        rig.show(lineup);
        assertThat(rig.inside.clock().getHour()).isEqualTo(2);
        assertThat(rig.inside.texts()).containsExactly("Night");
        assertThat(rig.intact()).isTrue();
    }

    @Test
    void aFullFlashKeepsTheNearestFiles() {
        rig.inside.flashBytes(200);
        assertThat(rig.show(OPEN, SALE, PARTY))
                .isEqualTo(new Coverage(Optional.of(Rig.instant("2027-03-05T22:00")), false));
        Campaign urgent = once(text("Urgent"), "2027-03-01T12:00", "2027-03-01T13:00");
        for (int i = 0; i < 2; i++) {
            assertThat(rig.show(OPEN, SALE, PARTY, urgent).timetableUntil()).contains(Rig.instant("2027-03-03T10:00"));
        }
        assertThat(rig.inside.texts()).containsExactlyInAnyOrder("Open", "Urgent");
        assertThat(rig.inside.flashWrites()).isEqualTo(3);
    }
}
