package io.signfleet.service.schedule;

import static io.signfleet.service.schedule.Schedules.timing;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Shanghai");
    private static final String NIGHTS = "'windows': [{'from': '22:00', 'to': '02:00'}]";

    private static String whyOff(String fields, String time) {
        return timing(fields)
                .whyOffAt(LocalDateTime.parse(time).atZone(ZONE).toInstant(), ZONE)
                .orElse("on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'start_date': '2027-12-26'      | does not start until 2027-12-26
            'end_date': '2027-12-24'        | ended on 2027-12-24
            'end_date': '2027-12-25'        | on
            'except_dates': ['2027-12-25']  | is off on 2027-12-25, which is excepted
            'rrule': 'FREQ=WEEKLY;BYDAY=FR' | is off on 2027-12-25, which its rule does not pick
            'except_calendar_ids': [2, 1]   | is off on 2027-12-25, which is in calendar "Holidays" (Christmas Day)
            'calendar_ids': [2]             | is off on 2027-12-25, which is not in calendar "Fair"
            'calendar_ids': [2, 1]          | on
            'windows': [{'from': '08:00', 'to': '12:00'}] | is outside its windows
            """)
    void saysWhyItIsOffAtNoonOnChristmasDay(String fields, String reason) {
        assertThat(whyOff(fields, "2027-12-25T12:00")).isEqualTo(reason);
    }

    @Test
    void theSmallHoursAreExplainedByTheDayBefore() {
        String fridays = "'rrule': 'FREQ=WEEKLY;BYDAY=FR', " + NIGHTS;

        assertThat(whyOff(fridays, "2027-01-09T01:00")).isEqualTo("on");
        assertThat(whyOff(fridays, "2027-01-08T01:00"))
                .isEqualTo("is off on 2027-01-07, which its rule does not pick;"
                        + " a window past midnight belongs to the day before");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'start_date': '2027-06-09'                                         | MAX
            'rrule': 'FREQ=WEEKLY;BYDAY=MO,FR', 'except_dates': ['2027-06-04'] | MAX
            'rrule': 'FREQ=WEEKLY;BYDAY=MO', 'except_dates': ['2031-01-01']    | MAX
            'except_calendar_ids': [2, 3]                                      | MAX
            'end_date': '2030-01-31'                                           | 2030-01-31
            'end_date': '2027-06-15'                                           | MIN
            'except_dates': ['2027-06-16']                                     | MIN
            'except_dates': ['2027-06-12']                                     | 2027-06-18
            'except_dates': ['2033-03-03']                                     | 2033-03-02
            'except_calendar_ids': [1]                                         | 2027-12-24
            'rrule': 'FREQ=DAILY;UNTIL=20290101'                               | 2029-01-01
            'rrule': 'FREQ=DAILY;COUNT=365', 'start_date': '2027-01-01'        | 2027-12-31
            'rrule': 'FREQ=WEEKLY;INTERVAL=2', 'start_date': '2027-06-11'      | 2027-06-17
            'rrule': 'FREQ=DAILY;BYMONTH=6,7,8'                                | 2027-08-31
            'rrule': 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'                     | 2099-12-31
            """)
    void repeatsItsWeekUpToTheNextIrregularDay(String fields, String through) {
        LocalDate expected = switch (through) {
            case "MAX" -> LocalDate.MAX;
            case "MIN" -> LocalDate.MIN;
            default -> LocalDate.parse(through);
        };

        assertThat(timing(fields).weeklyThrough(LocalDate.parse("2027-06-15"))).isEqualTo(expected);
    }

    @Test
    void thatDayStaysPutAsTheDaysGoBy() {
        Timing timing = timing("'except_dates': ['2029-03-03']");
        Stream<LocalDate> days = LocalDate.parse("2027-12-01").datesUntil(LocalDate.parse("2029-03-02"));

        assertThat(days.map(timing::weeklyThrough)).containsOnly(LocalDate.parse("2029-03-02"));
    }

    @Test
    void theMorningAfterAnExceptedNightIsNotRepeated() {
        assertThat(timing("'except_dates': ['2027-06-15'], " + NIGHTS).weeklyThrough(LocalDate.parse("2027-06-15")))
                .isEqualTo(LocalDate.MIN);
    }
}
