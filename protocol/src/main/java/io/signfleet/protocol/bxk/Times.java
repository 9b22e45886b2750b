package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.BCD;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Dates and times, in BCD but for the firmware's. The two clock formats order the same fields differently. */
final class Times {
    private static final Codec<Integer> YEAR_CENTURY_LAST =
            Codec.of(in -> BCD.read(in) + BCD.read(in) * 100, (year, out) -> {
                BCD.write(year % 100, out);
                BCD.write(year / 100, out);
            });

    /** {@code | year | century | month | day |} */
    static final Codec<LocalDate> DATE = Codec.of(
            in -> valid(() -> LocalDate.of(YEAR_CENTURY_LAST.read(in), BCD.read(in), BCD.read(in))), (date, out) -> {
                YEAR_CENTURY_LAST.write(date.getYear(), out);
                write(out, date.getMonthValue(), date.getDayOfMonth());
            });

    /** {@code | hour | minute | second |} */
    static final Codec<LocalTime> TIME = Codec.of(
            in -> valid(() -> LocalTime.of(BCD.read(in), BCD.read(in), BCD.read(in))),
            (time, out) -> write(out, time.getHour(), time.getMinute(), time.getSecond()));

    /** {@code | year | century | month | day | hour | minute | second | weekday, Sunday 7 |} */
    static final Codec<LocalDateTime> CLOCK_SETTING = Codec.of(
            in -> {
                LocalDateTime time = DATE.read(in).atTime(TIME.read(in));
                in.skip(1);
                return time;
            },
            (time, out) -> {
                DATE.write(time.toLocalDate(), out);
                TIME.write(time.toLocalTime(), out);
                write(out, time.getDayOfWeek().getValue());
            });

    /** {@code | century | year | month | day | weekday, Sunday 7 | hour | minute | second |} */
    static final Codec<LocalDateTime> CLOCK_READING = Codec.of(
            in -> {
                LocalDate date =
                        valid(() -> LocalDate.of(BCD.read(in) * 100 + BCD.read(in), BCD.read(in), BCD.read(in)));
                in.skip(1);
                return date.atTime(TIME.read(in));
            },
            (time, out) -> {
                write(out, time.getYear() / 100, time.getYear() % 100, time.getMonthValue(), time.getDayOfMonth());
                write(out, time.getDayOfWeek().getValue());
                TIME.write(time.toLocalTime(), out);
            });

    /** {@code | hour | minute |} */
    static final Codec<LocalTime> HOUR_AND_MINUTE =
            Codec.of(in -> valid(() -> LocalTime.of(BCD.read(in), BCD.read(in))), (time, out) -> {
                if (!time.truncatedTo(ChronoUnit.MINUTES).equals(time)) {
                    throw new WireException(time + " is not a whole minute");
                }
                write(out, time.getHour(), time.getMinute());
            });

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** When firmware was built, as text: {@code 2010-03-02 21:06:00}. */
    static final Codec<Optional<LocalDateTime>> BUILD_STAMP =
            Wire.orBlank(19, 0, Wire.text(19).as(text -> valid(() -> LocalDateTime.parse(text, STAMP)), STAMP::format));

    private Times() {}

    private static void write(WireWriter out, int... numbers) {
        for (int number : numbers) {
            BCD.write(number, out);
        }
    }

    private static <T> T valid(Supplier<T> parse) {
        try {
            return parse.get();
        } catch (DateTimeException e) {
            throw new WireException(String.valueOf(e.getMessage()));
        }
    }
}
