package io.signfleet.service.schedule;

import static io.signfleet.service.schedule.Rule.require;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parts that a rule may have, and their values. ical4j takes more, such as INTERVAL=0, and makes something of it. */
public enum RulePart {
    FREQ,
    INTERVAL,
    COUNT,
    UNTIL,
    BYMONTH,
    BYWEEKNO,
    BYYEARDAY,
    BYMONTHDAY,
    BYDAY,
    BYSETPOS,
    WKST;

    private static final int MAX_INTERVAL = 10_000;
    private static final int MAX_COUNT = 1_000_000;
    private static final String USE_WINDOWS = "; a rule picks days only, so give the times of day as windows";
    private static final Pattern WEEKDAY = Pattern.compile("([+-]?[0-9]+)?(MO|TU|WE|TH|FR|SA|SU)");

    static RulePart named(String name) {
        require(!name.matches("BY(HOUR|MINUTE|SECOND)"), name + " is not supported" + USE_WINDOWS);
        return Stream.of(values())
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + name + "\" is not a known part; the parts are " + List.of(values())));
    }

    /** The date as it is written, whatever time follows it. */
    static LocalDate dayOf(String until) {
        return LocalDate.parse(until.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE);
    }

    String checked(String written) {
        String value =
                this == UNTIL ? written.replaceAll("^([0-9]{4})-(..)-", "$1$2").replace(":", "") : written;
        require(
                this != FREQ || !value.matches("HOURLY|MINUTELY|SECONDLY"),
                "FREQ=" + value + " is not supported" + USE_WINDOWS);
        switch (this) {
            case FREQ ->
                expect(value, value.matches("DAILY|WEEKLY|MONTHLY|YEARLY"), "DAILY, WEEKLY, MONTHLY or YEARLY");
            case INTERVAL -> expect(value, isNumber(value, 1, MAX_INTERVAL), "a number from 1 to " + MAX_INTERVAL);
            case COUNT -> expect(value, isNumber(value, 1, MAX_COUNT), "a number from 1 to " + MAX_COUNT);
            case UNTIL -> expect(value, isDate(value), "a date such as 20271231, or 20271231T235959Z");
            case BYMONTH -> expectEach(value, item -> isNumber(item, 1, 12), "months from 1 to 12");
            case BYWEEKNO -> expectPositions(value, 53);
            case BYYEARDAY, BYSETPOS -> expectPositions(value, 366);
            case BYMONTHDAY -> expectPositions(value, 31);
            case BYDAY -> expectEach(value, RulePart::isWeekday, "days from MO to SU, or numbered ones: 2MO, -1FR");
            case WKST -> expect(value, value.length() == 2 && isWeekday(value), "one day from MO to SU");
        }
        return value;
    }

    private void expectPositions(String list, int most) {
        expectEach(
                list,
                item -> isNumber(item, -most, most),
                "numbers from 1 to %d, or from -1 to -%d to count from the end".formatted(most, most));
    }

    private void expectEach(String list, Predicate<String> isValid, String expected) {
        expect(list, Stream.of(list.split(",", -1)).allMatch(isValid), expected);
    }

    private void expect(String value, boolean isValid, String expected) {
        require(isValid, this + "=" + value + " is not valid; " + this + " takes " + expected);
    }

    private static boolean isNumber(String text, int least, int most) {
        int number = text.matches("[+-]?[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        return number != 0 && number >= least && number <= most;
    }

    private static boolean isWeekday(String text) {
        Matcher day = WEEKDAY.matcher(text);
        return day.matches() && (day.group(1) == null || isNumber(day.group(1), -53, 53));
    }

    private static boolean isDate(String text) {
        try {
            return text.matches("[0-9]{8}(T([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]Z?)?")
                    && dayOf(text).getYear() > 0;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
