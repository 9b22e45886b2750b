package io.signfleet.service.calendar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.schedule.Calendar;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcsFileTest {
    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources", name + ".ics"));
    }

    /** A calendar of one event, whose lines are given with blanks between them, and begin on line 3. */
    private static String event(String lines) {
        return "BEGIN:VCALENDAR\nBEGIN:VEVENT\n" + lines.replace(' ', '\n').replace('~', ' ')
                + "\nEND:VEVENT\nEND:VCALENDAR";
    }

    private static IcsFile read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static IcsFile read(byte[] bytes) {
        return IcsFile.read(bytes, Optional.empty());
    }

    private static List<String> daysIn2027(IcsFile file) {
        return new Calendar(1, "", file.entries())
                .days(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31)).stream()
                        .map(day -> day.date().toString().substring(5)
                                + day.names().stream().map(name -> " " + name).collect(Collectors.joining()))
                        .toList();
    }

    @Test
    void readsAFileInGooglesManner() throws IOException {
        IcsFile file = read(sample("google"));

        assertThat(file.name()).contains("Fêtes, Größe M");
        assertThat(daysIn2027(file))
                .containsExactly(
                        "03-01 Market",
                        "03-17 Moved market",
                        "03-29 Market",
                        "05-01 Fireworks",
                        "12-25 Noël",
                        "12-26 Noël");
        assertThat(file.notes())
                .containsExactlyInAnyOrder(
                        "line 43: \"Market\" is left out, as it is cancelled",
                        "line 49: \"Order flags\" is left out, as a \"VTODO\" is not an event");
    }

    @Test
    void readsAFileInOutlooksManner() throws IOException {
        assertThat(daysIn2027(read(sample("outlook"))))
                .containsExactly("02-06 春节", "02-07 春节", "05-28 盘点", "06-25 盘点", "10-01 国庆节", "10-03 国庆节");
    }

    @ParameterizedTest
    @CsvSource({
        "google, windows-1252, false",
        "outlook, GBK, false",
        "outlook, UTF-8, true",
        "outlook, UTF-16LE, true",
        "outlook, UTF-16BE, true",
        "google, UTF-16LE, false",
        "google, UTF-16BE, false"
    })
    void readsTheSameInAnotherEncodingAndWithCrLf(String name, Charset charset, boolean hasMark) throws IOException {
        String text = (hasMark ? "\uFEFF" : "") + sample(name).replace("\n", "\r\n");

        assertThat(read(text.getBytes(charset))).isEqualTo(read(sample(name)));
    }

    @Test
    void joinsACharacterThatAFoldHasSplit() {
        String bytes = new String(event("DTSTART:20270206 SUMMARY:春").getBytes(UTF_8), ISO_8859_1);

        assertThat(daysIn2027(read(bytes.replace("\u00E6", "\u00E6\r\n ").getBytes(ISO_8859_1))))
                .containsExactly("02-06 春");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Рождество", "Big5, 中秋節與國慶日", "Shift_JIS, こどもの日"})
    void anyOtherEncodingMustBeNamed(String charset, String name) {
        byte[] bytes = event("DTSTART:20270107 SUMMARY:" + name).getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("line 4", "?charset=");
        assertThat(daysIn2027(IcsFile.read(bytes, Optional.of(charset)))).containsExactly("01-07 " + name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dtstart;value=date:20270105                                        | 01-05
            DTSTART:20270105 DTEND:20270105                                    | 01-05
            DTSTART:20270105 DTEND:20270106T235959                             | 01-05 01-06
            DTSTART:20270105 DURATION:P2D                                      | 01-05 01-06
            DTSTART:20270105T220000 DURATION:PT2H                              | 01-05
            DTSTART:20270105T220000 DURATION:PT2H1S                            | 01-05 01-06
            DTSTART;TZID=Asia/Tokyo:20270105T220000 DTEND:20270105T160000Z     | 01-05 01-06
            DTSTART;TZID=Nowhere:20270105T010000                               | 01-05
            DTSTART:20270104T230000Z DTEND:20270105T230000Z X-MICROSOFT-CDO-ALLDAYEVENT:TRUE | 01-05
            DTSTART:20201231 DTEND:20210102 RRULE:FREQ=YEARLY                  | 01-01 12-31
            DTSTART:20270105 RRULE:FREQ=WEEKLY;BYDAY=FR;COUNT=2                | 01-05 01-08
            DTSTART:20270105 RRULE:FREQ=DAILY;UNTIL=20270107T045959Z           | 01-05 01-06
            DTSTART:20270105T220000 DURATION:PT4H RRULE:FREQ=DAILY;COUNT=2     | 01-05 01-06 01-07
            DTSTART;TZID=Tokyo~Standard~Time:20270105T080000 RRULE:FREQ=DAILY;UNTIL=20270105T230000Z | 01-05 01-06
            DTSTART;TZID=/example.org/2005_1/Asia/Tokyo:20270105T080000 RDATE:20270201T230000Z       | 01-05 02-02
            DTSTART:20270105 DURATION:P2D RDATE:20270201,20270301 EXDATE:20270105,20270301           | 02-01 02-02
            DTSTART:20270105T090000 RDATE;VALUE=PERIOD:20270201T090000/P1D,20270301T090000/20270301T100000 | 01-05 02-01 02-02 03-01
            UID:a DTSTART:20270105 END:VEVENT BEGIN:VEVENT UID:a DTSTART:20270106            | 01-05 01-06
            UID:a DTSTART:20270105 END:VEVENT BEGIN:VEVENT UID:a SEQUENCE:1 DTSTART:20270106 | 01-06
            """)
    void anEventHasTheDaysThatItTouches(String lines, String days) {
        assertThat(String.join(" ", daysIn2027(read(event(lines))))).isEqualTo(days);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUMMARY:Fair                                         | line 2: this event has no DTSTART
            DTSTART:20270230                                     | line 3: DTSTART "20270230" is a date or time that does not
            DTSTART:01/02/2027                                   | line 3: DTSTART "01/02/2027" is not a date
            DTSTART:20270105 DTSTART:20270106                    | line 4: DTSTART comes twice
            DTSTART:20270105 DTEND:20270104                      | line 4: DTEND is before DTSTART
            DTSTART:20270105 DURATION:-P1D                       | line 4: DURATION "-P1D" is not a length
            DTSTART:20270105 RRULE:FREQ=HOURLY                   | line 4: RRULE cannot be used: FREQ=HOURLY
            DTSTART:20270105 EXRULE:FREQ=DAILY                   | line 4: EXRULE is not supported
            DTSTART:20270105 RECURRENCE-ID;RANGE=THISANDFUTURE:20270105 | line 4: RECURRENCE-ID with RANGE
            DTSTART:20270105 SUMMARY:Fair DURATION:P9D RRULE:FREQ=DAILY | line 2: event "Fair": endDate
            DTSTART;TZID=Nowhere:20270105T090000 DTEND:20270105T100000Z | line 4: DTEND needs the time zone "Nowhere"
            DTSTART:20270105 stray~words                         | line 4: "stray words" is not a line
            DTSTART:20270105 BEGIN:VEVENT                        | line 2: BEGIN "VEVENT" has no END before line 4
            """)
    void refusesWhatItCannotReadAndNamesTheLine(String lines, String problem) {
        assertThatThrownBy(() -> read(event(lines)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void aStrayWesternLetterInUtf8IsNotTakenForAWesternFile() {
        byte[] bytes = event("DTSTART:20270105 SUMMARY:No\u00C3\u00ABl LOCATION:Caf\u00E9")
                .getBytes(ISO_8859_1);

        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("line 5: this is not UTF-8");
    }

    @Test
    void refusesAFileThatIsEmptyCutShortOrTooLarge() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("has no events");
        assertThatThrownBy(() -> read(event("DTSTART:20270105").replace("END:VCALENDAR", "")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(event("DTSTART:20270105 RDATE:" + "20270106,".repeat(5000))))
                .hasMessageContaining("holds 5000 entries");
        assertThatThrownBy(() -> read(event("DTSTART" + ";A=b".repeat(100) + ":20270105T090000")))
                .hasMessageContaining("300 characters of parameters");
    }
}
