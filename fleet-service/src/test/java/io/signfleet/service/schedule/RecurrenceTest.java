package io.signfleet.service.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecurrenceTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/recurrences.txt", delimiter = '|')
    void picksTheseDays(String rule, LocalDate start, int firstYear, int lastYear, String days) {
        Recurrence recurrence = Recurrence.of(rule, start);

        assertThat(IntStream.rangeClosed(firstYear, lastYear)
                        .boxed()
                        .flatMap(year -> recurrence.in(year).stream())
                        .map(DateTimeFormatter.BASIC_ISO_DATE::format)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(days == null ? "" : days);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rrule:freq=weekly;byday=fr                | FREQ=WEEKLY;BYDAY=FR
            RRULE : FREQ = WEEKLY ; BYDAY = MO , FR ; | FREQ=WEEKLY;BYDAY=MO,FR
            FREQ=DAILY;UNTIL=2027-12-31               | FREQ=DAILY;UNTIL=20271231
            FREQ=DAILY;UNTIL=2027-12-31T23:59:59z     | FREQ=DAILY;UNTIL=20271231T235959Z
            """)
    void takesARuleAsPeopleTypeIt(String typed, String tidy) {
        assertThat(Rule.parse(typed)).hasToString(tidy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            every Friday                             | is not NAME=VALUE
            BYDAY=FR                                 | has no FREQ
            FREQ=FORTNIGHTLY                         | FREQ takes DAILY
            FREQ=HOURLY                              | as windows
            FREQ=DAILY;BYHOUR=9                      | as windows
            FREQ=DAILY;BYSECOND=0                    | as windows
            FREQ=YEARLY;RSCALE=CHINESE               | "RSCALE" is not a known part
            FREQ=WEEKLY;BYDAY=MO;BYDAY=FR            | has BYDAY twice
            FREQ=DAILY;COUNT=2;UNTIL=20271231        | both COUNT and UNTIL
            FREQ=DAILY;INTERVAL=0                    | from 1 to 10000
            FREQ=DAILY;INTERVAL=99999999999          | from 1 to 10000
            FREQ=DAILY;COUNT=-1                      | from 1 to 1000000
            FREQ=DAILY;COUNT=1 0                     | from 1 to 1000000
            FREQ=DAILY;UNTIL=20270230                | a date such as
            FREQ=DAILY;UNTIL=20270101T250000         | a date such as
            FREQ=DAILY;BYMONTH=13                    | months from 1 to 12
            FREQ=DAILY;BYMONTH=5L                    | months from 1 to 12
            FREQ=MONTHLY;BYMONTHDAY=0                | from 1 to 31
            FREQ=MONTHLY;BYMONTHDAY=-32              | from 1 to 31
            FREQ=MONTHLY;BYDAY=0MO                   | days from MO to SU
            FREQ=MONTHLY;BYDAY=15MO                  | a month has at most 5
            FREQ=WEEKLY;BYDAY=                       | days from MO to SU
            FREQ=WEEKLY;BYDAY=MO;WKST=1SU            | one day from MO to SU
            FREQ=WEEKLY;BYDAY=2MO                    | needs FREQ=MONTHLY
            FREQ=YEARLY;BYWEEKNO=2;BYDAY=2MO         | without BYWEEKNO
            FREQ=DAILY;BYWEEKNO=2                    | need FREQ=YEARLY
            FREQ=MONTHLY;BYYEARDAY=2                 | need FREQ=YEARLY
            FREQ=WEEKLY;BYMONTHDAY=1                 | use FREQ=MONTHLY
            FREQ=YEARLY;BYMONTHDAY=1                 | add BYMONTH
            FREQ=MONTHLY;BYSETPOS=1                  | another BY part
            DTSTART:20270101 RRULE:FREQ=DAILY        | must not hold DTSTART
            FREQ=DAILY;INTERVAL=2                    | INTERVAL needs a startDate
            FREQ=DAILY;COUNT=2                       | COUNT needs a startDate
            FREQ=WEEKLY                              | give a startDate
            FREQ=MONTHLY                             | give a startDate
            FREQ=YEARLY;BYMONTH=3                    | give a startDate
            FREQ=YEARLY;BYWEEKNO=3                   | give a startDate
            """)
    void refusesAndSaysWhy(String rule, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recurrence.of(rule, null))
                .withMessageContaining(reason);
    }

    /** A week belongs to the year that has its fourth day. */
    @ParameterizedTest
    @EnumSource(DayOfWeek.class)
    void numbersTheWeeksAtAYearsEdgesFromAnyWeekday(DayOfWeek weekStart) {
        for (int number : new int[] {1, 52, 53, -1, -52, -53}) {
            String rule = "FREQ=YEARLY;BYDAY=MO,TU,WE,TH,FR,SA,SU;WKST=%.2s;BYWEEKNO=%d".formatted(weekStart, number);
            for (int year = 2020; year < 2048; year++) {
                Stream<LocalDate> expected = LocalDate.of(year, 1, 1)
                        .datesUntil(LocalDate.of(year + 1, 1, 1))
                        .filter(day -> {
                            LocalDate fourth = day.with(TemporalAdjusters.previousOrSame(weekStart))
                                    .plusDays(3);
                            return number == (fourth.getDayOfYear() + 6) / 7
                                    || number == -1 - (fourth.lengthOfYear() - fourth.getDayOfYear()) / 7;
                        });

                assertThat(Recurrence.of(rule, null).in(year).stream()).as(rule).isEqualTo(expected.toList());
            }
        }
    }

    @Test
    void refusesWhatIsBeyondItsLimits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recurrence.of("FREQ=DAILY", LocalDate.MIN))
                .withMessageContaining("years 1 to 9999");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recurrence.of("FREQ=DAILY;BYMONTH=1" + ",1".repeat(250), null))
                .withMessageContaining("500 characters");
    }
}
