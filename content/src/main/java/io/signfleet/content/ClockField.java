package io.signfleet.content;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A part of the date or the time. Numbers are in ASCII digits, and padded with zeros unless the name says otherwise. */
public enum ClockField implements ClockFormat.Part {
    YEAR("yyyy", 4, ChronoUnit.YEARS),
    YEAR_OF_CENTURY("yy", 2, ChronoUnit.YEARS),
    MONTH("MM", 2, ChronoUnit.MONTHS),
    MONTH_UNPADDED("M", 2, ChronoUnit.MONTHS),
    MONTH_NAME("MMMM", 0, ChronoUnit.MONTHS),
    MONTH_NAME_SHORT("MMM", 0, ChronoUnit.MONTHS),
    DAY("dd", 2, ChronoUnit.DAYS),
    DAY_UNPADDED("d", 2, ChronoUnit.DAYS),
    WEEKDAY("EEEE", 0, ChronoUnit.DAYS),
    WEEKDAY_SHORT("EEE", 0, ChronoUnit.DAYS),
    HOUR("HH", 2, ChronoUnit.HOURS),
    HOUR_UNPADDED("H", 2, ChronoUnit.HOURS),
    HOUR_12("hh", 2, ChronoUnit.HOURS),
    HOUR_12_UNPADDED("h", 2, ChronoUnit.HOURS),
    AM_PM("a", 0, ChronoUnit.HALF_DAYS),
    MINUTE("mm", 2, ChronoUnit.MINUTES),
    SECOND("ss", 2, ChronoUnit.SECONDS);

    private final String symbol;
    private final int digits;
    private final ChronoUnit unit;
    private final DateTimeFormatter formatter;

    /** @param digits the most that it has; 0 for a name */
    ClockField(String symbol, int digits, ChronoUnit unit) {
        this.symbol = symbol;
        this.digits = digits;
        this.unit = unit;
        formatter = DateTimeFormatter.ofPattern(symbol, Locale.ROOT);
    }

    /** How it is written in a pattern. */
    public String symbol() {
        return symbol;
    }

    /** Whether it is a word in the zone's language, rather than a number. */
    public boolean isName() {
        return digits == 0;
    }

    String textAt(LocalDateTime time, Locale language) {
        return isName()
                ? Characters.clean("language", formatter.withLocale(language).format(time))
                : formatter.format(time);
    }

    /** Every name that it takes, some of them twice. */
    List<String> names(Locale language) {
        LocalDateTime start = LocalDateTime.of(2001, 1, 1, 0, 0);
        return IntStream.range(0, 12)
                .mapToObj(i -> textAt(start.plus(i, unit), language))
                .toList();
    }

    String widestText(Locale language, ToIntFunction<String> width) {
        return isName()
                ? Collections.max(names(language), Comparator.comparingInt(width))
                : Patterns.widestNumber(digits, width);
    }

    LocalDateTime nextChange(LocalDateTime time) {
        LocalDateTime start = switch (unit) {
            case YEARS -> time.toLocalDate().withDayOfYear(1).atStartOfDay();
            case MONTHS -> time.toLocalDate().withDayOfMonth(1).atStartOfDay();
            default -> time.truncatedTo(unit);
        };
        return start.plus(1, unit);
    }
}
