package io.signfleet.service.routine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutineTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final Location TROMSO = new Location(69.65, 18.96);

    private static Step step(String at, int percent) {
        return new Step(TimeOfDay.parse(at), percent);
    }

    private static String hours(String on, String off, Daylight day) {
        DayCurve<Boolean> curve = Hours.curve(List.of(new Hours(TimeOfDay.parse(on), TimeOfDay.parse(off))), day);
        return curve.steps().size() == 1
                ? (curve.at(LocalTime.NOON) ? "always" : "never")
                : Hours.periodsOf(curve).stream()
                        .map(period -> period.on() + "-" + period.off())
                        .collect(Collectors.joining());
    }

    private static Daylight day(String sunrise, String sunset) {
        return new Daylight(
                LocalTime.parse(sunrise).toSecondOfDay() / 60,
                LocalTime.parse(sunset).toSecondOfDay() / 60);
    }

    /** The almanac's times for the solstices. */
    @ParameterizedTest
    @CsvSource({
        "2027-06-21, Europe/Berlin, 52.52, 13.405, 04:43, 21:33",
        "2027-12-21, Europe/Berlin, 52.52, 13.405, 08:15, 15:54",
        "2027-12-21, Australia/Sydney, -33.87, 151.21, 05:41, 20:05"
    })
    void theSunKeepsToTheAlmanac(LocalDate date, ZoneId zone, double north, double east, String rise, String set) {
        Daylight daylight = Daylight.on(date, zone, new Location(north, east));

        assertThat(daylight.sunrise())
                .isBetween(day(rise, set).sunrise() - 2, day(rise, set).sunrise() + 2);
        assertThat(daylight.sunset())
                .isBetween(day(rise, set).sunset() - 2, day(rise, set).sunset() + 2);
    }

    @Test
    void thePolarNightIsAllNightAndTheMidnightSunAllDay() {
        Daylight winter = Daylight.on(LocalDate.of(2027, 12, 21), OSLO, TROMSO);
        Daylight summer = Daylight.on(LocalDate.of(2027, 6, 21), OSLO, TROMSO);
        List<Step> inset = List.of(step("sunrise+30", 100), step("sunset-30", 20));
        List<Step> plain = List.of(step("sunset", 20), step("sunrise", 100));

        assertThat(Step.curve(inset, winter).steps().values()).containsOnly(20);
        assertThat(Step.curve(plain, winter).steps().values()).containsOnly(20);
        assertThat(Step.curve(plain, summer).steps().values()).containsOnly(100);
        assertThat(hours("sunset", "sunrise", winter)).isEqualTo("always");
        assertThat(hours("sunset", "sunrise", summer)).isEqualTo("never");
    }

    @Test
    void aSunsetAfterMidnightEndsTheDayThatBeganBeforeIt() {
        Daylight reykjavik = Daylight.on(LocalDate.of(2027, 6, 21), ZoneOffset.UTC, new Location(64.15, -21.94));
        DayCurve<Integer> curve = Step.curve(List.of(step("sunrise", 100), step("sunset", 20)), reykjavik);

        assertThat(Stream.of("23:50", "01:00", "04:00").map(LocalTime::parse).map(curve::at))
                .containsExactly(100, 20, 100);
    }

    @ParameterizedTest
    @CsvSource({
        "06:00, 23:00, 05:00, 21:00, 06:00-23:00",
        "22:00, 02:00, 05:00, 21:00, 22:00-02:00",
        "00:00, 00:00, 05:00, 21:00, always",
        "sunset-30, sunrise+15, 05:00, 21:00, 20:30-05:15",
        "sunset, 01:00, 05:00, 21:00, 21:00-01:00",
        "sunset, 23:00, 03:00, 23:30, never",
        "06:00, sunrise, 04:30, 21:00, never",
        "06:00, sunrise, 08:00, 16:00, 06:00-08:00",
        "22:00, sunrise, 08:00, 16:00, 22:00-08:00"
    })
    void hoursPassMidnightWhateverTheSeason(String on, String off, String sunrise, String sunset, String expected) {
        assertThat(hours(on, off, day(sunrise, sunset))).isEqualTo(expected);
    }

    @Test
    void aTableIsExactInItsPresentHalfHour() {
        DayCurve<Integer> curve = Step.curve(List.of(step("07:10", 100), step("22:00", 20)), Daylight.ASSUMED);

        assertThat(curve.halfHours(LocalTime.of(7, 5)).subList(13, 16)).containsExactly(20, 20, 100);
        assertThat(curve.halfHours(LocalTime.of(7, 10)).subList(13, 16)).containsExactly(20, 100, 100);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-10T00:00:00Z, 2027-01-10T01:30:00Z",
        "2027-01-10T22:00:00Z, 2027-01-10T23:00:00Z",
        "2027-03-28T00:30:00Z, 2027-03-28T01:00:00Z",
        "2027-10-31T00:40:00Z, 2027-10-31T01:00:00Z",
        "2027-10-31T01:00:00Z, 2027-10-31T01:30:00Z"
    })
    void aCurveIsLookedAtAgainAtItsStepAtMidnightAndWhenTheClocksChange(Instant now, Instant next) {
        DayCurve<Integer> curve = Step.curve(List.of(step("02:30", 100), step("22:00", 20)), Daylight.ASSUMED);

        assertThat(curve.nextAfter(now.atZone(BERLIN))).isEqualTo(next);
    }

    @ParameterizedTest
    @ValueSource(strings = {"24:00", "7", "noon", "sunset-241", "sunrise+", ""})
    void anythingElseIsNoTimeOfDay(String typed) {
        assertThatThrownBy(() -> TimeOfDay.parse(typed)).hasMessageContaining("such as sunset-30");
    }
}
