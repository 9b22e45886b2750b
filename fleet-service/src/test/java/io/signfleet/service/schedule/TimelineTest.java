package io.signfleet.service.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.schedule.Timeline.Contender;
import io.signfleet.service.schedule.Timeline.Moment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static Schedule daily(String... times) {
        List<Window> windows = IntStream.range(0, times.length / 2)
                .mapToObj(i -> new Window(LocalTime.parse(times[2 * i]), LocalTime.parse(times[2 * i + 1])))
                .toList();
        return new Schedule(null, null, null, windows, null, null, null);
    }

    private static Contender campaign(long id, int priority, Schedule schedule) {
        return new Contender(id, priority, Schedules.timing(schedule));
    }

    private static Contender campaign(String fields) {
        return new Contender(1, 0, Schedules.timing(fields));
    }

    private static Schedule between(String first, String last, Schedule daily) {
        return new Schedule(LocalDate.parse(first), LocalDate.parse(last), null, daily.windows(), null, null, null);
    }

    /** The stretches between two midnights in UTC, each as "from to campaigns". */
    private static List<String> timeline(ZoneId zone, String from, String to, Contender... contenders) {
        var range = new Span(Instant.parse(from + "T00:00:00Z"), Instant.parse(to + "T00:00:00Z"));
        return Timeline.of(List.of(contenders), zone, range).stream()
                .map(stretch -> (stretch.from() + " " + stretch.to() + " " + stretch.campaignIds())
                        .replaceAll("2027-|:00Z", ""))
                .toList();
    }

    @Test
    void noScheduleIsOneStretch() {
        assertThat(timeline(BERLIN, "2027-03-01", "2027-11-01", campaign(1, 0, Schedule.ALWAYS)))
                .containsExactly("03-01T00:00 11-01T00:00 [1]");
    }

    @Test
    void theEndDateIsIncludedAndDaysAreLocal() {
        assertThat(timeline(
                        BERLIN,
                        "2027-01-01",
                        "2027-02-01",
                        campaign(1, 0, between("2027-01-10", "2027-01-11", daily()))))
                .containsExactly("01-09T23:00 01-11T23:00 [1]");
    }

    @Test
    void aWindowPastMidnightBelongsToTheDayOnWhichItStarts() {
        var friday = campaign(1, 0, between("2027-01-08", "2027-01-08", daily("22:00", "02:00")));

        assertThat(timeline(ZoneOffset.UTC, "2027-01-08", "2027-01-11", friday))
                .containsExactly("01-08T22:00 01-09T02:00 [1]");
        assertThat(timeline(ZoneOffset.UTC, "2027-01-09", "2027-01-11", friday))
                .containsExactly("01-09T00:00 01-09T02:00 [1]");
    }

    @Test
    void windowsThatTouchOrOverlapMerge() {
        var contender = campaign(1, 0, daily("08:00", "10:00", "09:00", "12:00", "12:00", "13:00"));

        assertThat(timeline(ZoneOffset.UTC, "2027-01-01", "2027-01-02", contender))
                .containsExactly("01-01T08:00 01-01T13:00 [1]");
    }

    @Test
    void aHigherPriorityShowsAloneAndEqualsShare() {
        assertThat(timeline(
                        ZoneOffset.UTC,
                        "2027-01-01",
                        "2027-01-02",
                        campaign(1, 0, daily("08:00", "18:00")),
                        campaign(2, 0, daily("11:00", "15:00")),
                        campaign(3, 5, daily("10:00", "12:00"))))
                .containsExactly(
                        "01-01T08:00 01-01T10:00 [1]",
                        "01-01T10:00 01-01T12:00 [3]",
                        "01-01T12:00 01-01T15:00 [1, 2]",
                        "01-01T15:00 01-01T18:00 [1]");
    }

    @Test
    void aSkippedTimeFallsOnTheJumpAndADoubledOneCountsOnce() {
        var night = campaign(1, 0, daily("02:30", "03:30"));

        assertThat(timeline(BERLIN, "2027-03-28", "2027-03-30", night))
                .containsExactly("03-28T01:00 03-28T01:30 [1]", "03-29T00:30 03-29T01:30 [1]");
        assertThat(timeline(BERLIN, "2027-10-31", "2027-11-01", night)).containsExactly("10-31T00:30 10-31T02:30 [1]");
    }

    @Test
    void fridayNightIsOnEarlyOnSaturdayAndOffEarlyOnFriday() {
        var night = campaign("'rrule': 'FREQ=WEEKLY;BYDAY=FR', 'windows': [{'from': '22:00', 'to': '02:00'}]");

        assertThat(timeline(ZoneOffset.UTC, "2027-01-08", "2027-01-15", night))
                .containsExactly("01-08T22:00 01-09T02:00 [1]");
    }

    @Test
    void midnightToMidnightIsOneWholeDayHoweverLong() {
        var day = campaign(1, 0, between("2027-10-31", "2027-10-31", daily("00:00", "00:00")));

        assertThat(timeline(BERLIN, "2027-10-01", "2027-12-01", day)).containsExactly("10-30T22:00 10-31T23:00 [1]");
    }

    @Test
    void theFifthWednesdayComesFourTimesIn2027() {
        assertThat(timeline(ZoneOffset.UTC, "2027-01-01", "2028-01-01", campaign("'rrule': 'FREQ=MONTHLY;BYDAY=5WE'")))
                .containsExactly(
                        "03-31T00:00 04-01T00:00 [1]",
                        "06-30T00:00 07-01T00:00 [1]",
                        "09-29T00:00 09-30T00:00 [1]",
                        "12-29T00:00 12-30T00:00 [1]");
    }

    @Test
    void aRuleThatNeverMatchesEndsEvenIfItMustBeCountedForMillennia() {
        var never = campaign("'start_date': '0001-01-01', 'rrule': 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=1'");

        assertThat(timeline(BERLIN, "8999-01-01", "9000-01-01", never)).isEmpty();
    }

    @Test
    void exceptedDaysCountTowardsCount() {
        var three =
                campaign("'start_date': '2027-01-01', 'rrule': 'FREQ=DAILY;COUNT=3', 'except_dates': ['2027-01-02']");

        assertThat(timeline(ZoneOffset.UTC, "2027-01-01", "2027-02-01", three))
                .containsExactly("01-01T00:00 01-02T00:00 [1]", "01-03T00:00 01-04T00:00 [1]");
    }

    @Test
    void aDayThatTheZoneSkipsHasNoWindows() {
        var noon = campaign(1, 0, between("2011-12-29", "2011-12-31", daily("12:00", "13:00")));

        assertThat(timeline(ZoneId.of("Pacific/Apia"), "2011-12-01", "2012-02-01", noon))
                .containsExactly("2011-12-29T22:00 2011-12-29T23:00 [1]", "2011-12-30T22:00 2011-12-30T23:00 [1]");
    }

    @Test
    void aDayThatHasBegunStaysOnWhenTheClockGoesBackOverMidnight() {
        // St John's went from 00:01 on this day back to 23:01, at 02:31 UTC.
        Timing day = Schedules.timing(between("2010-11-07", "2010-11-07", daily()));
        var range = new Span(Instant.parse("2010-11-07T02:40:00Z"), Instant.parse("2010-11-07T02:50:00Z"));

        assertThat(Timeline.of(List.of(new Contender(1, 0, day)), ZoneId.of("America/St_Johns"), range))
                .containsExactly(new Timeline.Stretch(range.from(), range.to(), List.of(1L)));
    }

    @Test
    void aYearOfFlippingEveryMinuteIsAnsweredAndManySuchCampaignsNeedAShorterRange() {
        Schedule flipping = daily(IntStream.range(0, 1440)
                .mapToObj(minute -> LocalTime.MIDNIGHT.plusMinutes(minute).toString())
                .toArray(String[]::new));
        List<Contender> ten =
                IntStream.range(0, 10).mapToObj(id -> campaign(id, 0, flipping)).toList();
        var year = new Span(Instant.parse("2026-12-31T23:00:00Z"), Instant.parse("2027-12-31T23:00:00Z"));

        // The hour that spring skips has 30 windows.
        assertThat(Timeline.of(ten.subList(0, 1), BERLIN, year).size()).isEqualTo(365 * 720 - 30);
        assertThatThrownBy(() -> Timeline.of(ten, BERLIN, year)).hasMessageContaining("at most 138 days");
    }

    @Test
    void aMomentEndsAtTheNextBoundary() {
        List<Contender> contenders = List.of(campaign(1, 0, daily("08:00", "18:00")));
        Instant opens = Instant.parse("2027-01-01T08:00:00Z");
        Instant closes = Instant.parse("2027-01-01T18:00:00Z");

        assertThat(Timeline.at(opens.minusNanos(1), contenders, ZoneOffset.UTC))
                .isEqualTo(new Moment(List.of(), opens));
        assertThat(Timeline.at(opens, contenders, ZoneOffset.UTC)).isEqualTo(new Moment(List.of(1L), closes));
        assertThat(Timeline.at(closes, contenders, ZoneOffset.UTC).campaignIds())
                .isEmpty();
    }

    @Test
    void aCampaignFarAheadIsLookedAtAgainDaily() {
        Instant now = Instant.parse("2027-01-01T08:00:00Z");
        List<Contender> contenders = List.of(campaign(1, 0, between("2027-06-01", "2027-06-01", daily())));

        assertThat(Timeline.at(now, contenders, BERLIN))
                .isEqualTo(new Moment(List.of(), Instant.parse("2027-01-02T08:00:00Z")));
    }
}
