package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** Dates, times of day, weekdays and durations on the wire. */
final class Times {
    private static final Duration TICK = Duration.ofMillis(10);

    static final Codec<Duration> TICKS_8 = units(widened(U8), 0xFF, TICK);
    static final Codec<Duration> TICKS_16 = units(widened(U16), 0xFFFF, TICK);
    static final Codec<Duration> SECONDS_16 = units(widened(U16), 0xFFFF, Duration.ofSeconds(1));
    static final Codec<Duration> SECONDS_32 = units(U32_FULL, 0xFFFF_FFFFL, Duration.ofSeconds(1));
    static final Codec<Duration> MILLIS_32 = units(U32_FULL, 0xFFFF_FFFFL, Duration.ofMillis(1));

    /** Whole seconds in four signed bytes. */
    static final Codec<Duration> OFFSET = S32.as(Duration::ofSeconds, offset ->
            (int) count(offset, Duration.ofSeconds(1), Integer.MIN_VALUE, Integer.MAX_VALUE));

    /** Monday in bit 0, up to Sunday in bit 6. */
    static final Codec<List<DayOfWeek>> DAYS = U8.as(
            bits -> Stream.of(DayOfWeek.values())
                    .filter(day -> (bits & bitOf(day)) != 0)
                    .toList(),
            days -> days.stream().distinct().mapToInt(Times::bitOf).sum());

    static final Codec<LocalTime> HOUR_MINUTE = Layout.of(HourMinute.class)
            .field("hour", Wire.range(U8, 0, 23))
            .field("minute", Wire.range(U8, 0, 59))
            .build()
            .as(read -> LocalTime.of(read.hour(), read.minute()), HourMinute::of);

    private static final Layout<Words> WORDS = Layout.of(Words.class)
            .field("year", U16)
            .field("month", U16)
            .field("weekday", U16)
            .field("day", U16)
            .field("hour", U16)
            .field("minute", U16)
            .field("second", U16)
            .reserved(2)
            .build();

    /** As the host sends it, with 0 for the weekday. A fraction of a second is dropped. */
    static final Codec<LocalDateTime> DATE_TIME = WORDS.as(Words::toDateTime, time -> Words.of(time, 0));

    /** As a card reports it, with a weekday in which Sunday is 0. */
    static final Codec<LocalDateTime> CLOCK_READING = WORDS.as(
            Words::toDateTime, time -> Words.of(time, time.getDayOfWeek().getValue() % 7));

    /** A duration in the words of a date, from the day on. */
    static final Codec<Duration> SPAN = WORDS.as(Words::toDuration, Words::of);

    private Times() {}

    private static int bitOf(DayOfWeek day) {
        return 1 << (day.getValue() - 1);
    }

    private static Codec<Long> widened(Codec<Integer> number) {
        return number.as(Integer::longValue, Long::intValue);
    }

    private static Codec<Duration> units(Codec<Long> number, long max, Duration unit) {
        return number.as(unit::multipliedBy, duration -> count(duration, unit, 0, max));
    }

    private static long count(Duration duration, Duration unit, long min, long max) {
        if (duration.compareTo(unit.multipliedBy(min)) < 0 || duration.compareTo(unit.multipliedBy(max)) > 0) {
            throw new WireException(
                    duration + " is outside " + unit.multipliedBy(min) + " to " + unit.multipliedBy(max));
        }
        long count = duration.toMillis() / unit.toMillis();
        if (!unit.multipliedBy(count).equals(duration)) {
            throw new WireException(duration + " is not a multiple of " + unit);
        }
        return count;
    }

    private record HourMinute(int hour, int minute) {
        static HourMinute of(LocalTime time) {
            if (!time.truncatedTo(ChronoUnit.MINUTES).equals(time)) {
                throw new WireException(time + " is not a whole minute");
            }
            return new HourMinute(time.getHour(), time.getMinute());
        }
    }

    private record Words(int year, int month, int weekday, int day, int hour, int minute, int second) {
        private static final int DAY_SECONDS = 86_400;

        static Words of(LocalDateTime time, int weekday) {
            return new Words(
                    time.getYear(),
                    time.getMonthValue(),
                    weekday,
                    time.getDayOfMonth(),
                    time.getHour(),
                    time.getMinute(),
                    time.getSecond());
        }

        static Words of(Duration span) {
            long seconds = count(span, Duration.ofSeconds(1), 0, 0x1_0000L * DAY_SECONDS - 1);
            return new Words(
                    0,
                    0,
                    0,
                    (int) (seconds / DAY_SECONDS),
                    span.toHoursPart(),
                    span.toMinutesPart(),
                    span.toSecondsPart());
        }

        LocalDateTime toDateTime() {
            try {
                return LocalDateTime.of(year, month, day, hour, minute, second);
            } catch (DateTimeException e) {
                throw new WireException(
                        "%d-%02d-%02d %02d:%02d:%02d does not exist".formatted(year, month, day, hour, minute, second));
            }
        }

        Duration toDuration() {
            return Duration.ofDays(day).plusHours(hour).plusMinutes(minute).plusSeconds(second);
        }
    }
}
