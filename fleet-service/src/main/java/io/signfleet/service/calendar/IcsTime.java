package io.signfleet.service.calendar;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date, or a date and time as it is written. One with no zone is the same on every clock. */
record IcsTime(IcsLine line, LocalDateTime local, boolean isDate, Optional<String> zone) {
    static final Optional<String> UTC = Optional.of("UTC");

    private static final Pattern FORM = Pattern.compile(
            "(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:T(\\d\\d):?(\\d\\d):?(\\d\\d)(Z)?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern DURATION = Pattern.compile(
            "\\+?P(?=.*\\d)(?:(\\d{1,6})W)?(?:(\\d{1,7})D)?(?:T(?:(\\d{1,8})H)?(?:(\\d{1,9})M)?(?:(\\d{1,9})S)?)?",
            Pattern.CASE_INSENSITIVE);

    static IcsTime of(IcsLine line) {
        Matcher parts = FORM.matcher(line.value());
        if (!parts.matches()) {
            throw line.fault(IcsLine.quote(line.value()) + " is not a date such as 20271225, or 20271225T090000");
        }
        try {
            var local = LocalDateTime.of(
                    number(parts, 1),
                    number(parts, 2),
                    number(parts, 3),
                    number(parts, 4),
                    number(parts, 5),
                    number(parts, 6));
            boolean isDate = parts.group(4) == null;
            Optional<String> zone = parts.group(7) == null ? line.parameter("TZID") : UTC;
            return new IcsTime(line, local, isDate, isDate ? Optional.empty() : zone);
        } catch (DateTimeException e) {
            throw line.fault(IcsLine.quote(line.value()) + " is a date or time that does not exist");
        }
    }

    /** The line's duration after {@code start}, on the wall clock. */
    static LocalDateTime after(LocalDateTime start, IcsLine line) {
        Matcher parts = DURATION.matcher(line.value());
        if (!parts.matches()) {
            throw line.fault(IcsLine.quote(line.value()) + " is not a length of time such as P2D or PT1H30M");
        }
        return start.plusWeeks(number(parts, 1))
                .plusDays(number(parts, 2))
                .plusHours(number(parts, 3))
                .plusMinutes(number(parts, 4))
                .plusSeconds(number(parts, 5));
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
