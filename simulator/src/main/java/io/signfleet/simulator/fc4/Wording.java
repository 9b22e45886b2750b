package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.TimeText;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Supplier;

/** What a text, a clock or a timer says at one moment. */
record Wording(TextFormat format, String text) {
    static Wording of(Content content, LocalDateTime now, LocalDateTime loadedAt) {
        if (content instanceof Content.Text text) {
            return new Wording(text.format(), text.text());
        } else if (content instanceof Content.SimpleClock clock) {
            return clock(clock.format(), now.getSecond() % 2 == 0 ? "%HH:%mm" : "%HH %mm", now.plus(clock.offset()));
        } else if (content instanceof Content.DigitalClock clock) {
            return clock(clock.format(), clock.pattern(), now.plus(clock.offset()));
        } else if (content instanceof Content.MovingClock clock) {
            return clock(clock.format(), clock.pattern(), now.plus(clock.offset()));
        } else if (content instanceof Content.Countdown timer) {
            LocalDateTime end = timeOf(timer.end(), loadedAt.plus(timer.offset()));
            return timer(timer.format(), timer.pattern(), Duration.between(now.plus(timer.offset()), end));
        } else if (content instanceof Content.CountUp timer) {
            LocalDateTime start = timeOf(timer.start(), loadedAt.plus(timer.offset()));
            return timer(timer.format(), timer.pattern(), Duration.between(start, now.plus(timer.offset())));
        }
        throw new Refusal(CardError.UNSUPPORTED);
    }

    private static LocalDateTime timeOf(Content.Moment moment, LocalDateTime loadedAt) {
        return moment instanceof Content.At at ? at.time() : loadedAt.plus(((Content.After) moment).delay());
    }

    private static Wording clock(TextFormat format, String pattern, LocalDateTime time) {
        return expand(
                format,
                () -> TimeText.expandClock(pattern, field -> switch (field) {
                    case ENGLISH_WEEKDAY -> write(time, "EEE");
                    case CHINESE_WEEKDAY ->
                        "星期" + "日一二三四五六".charAt(time.getDayOfWeek().getValue() % 7);
                    case ENGLISH_AM_PM -> time.getHour() < 12 ? "AM" : "PM";
                    case CHINESE_AM_PM -> time.getHour() < 12 ? "上午" : "下午";
                    // The marks of the numbers are Java's own letters.
                    default -> write(time, field.mark().substring(1));
                }));
    }

    private static Wording timer(TextFormat format, String pattern, Duration signed) {
        Duration span = signed.isNegative() ? Duration.ZERO : signed;
        return expand(
                format,
                () -> TimeText.expandTimer(pattern, field -> switch (field) {
                    case TOTAL_DAYS -> Long.toString(span.toDays());
                    case TOTAL_HOURS -> Long.toString(span.toHours());
                    case TOTAL_MINUTES -> Long.toString(span.toMinutes());
                    case TOTAL_SECONDS -> Long.toString(span.toSeconds());
                    case HOURS -> padded(span.toHoursPart());
                    case MINUTES -> padded(span.toMinutesPart());
                    case SECONDS -> padded(span.toSecondsPart());
                }));
    }

    private static Wording expand(TextFormat format, Supplier<String> text) {
        try {
            return new Wording(format, text.get());
        } catch (WireException unknownField) {
            throw new Refusal(CardError.INVALID_PARAMETER);
        }
    }

    private static String write(LocalDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
    }

    private static String padded(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
