package io.signfleet.drivers.fc4;

import io.signfleet.content.ClockField;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Literal;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.TimerField;
import io.signfleet.content.TimerZone;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.TimeText;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Clocks and timers in a card's own patterns, where those say exactly what ours do. */
final class Ticking {
    private static final int MAX_PATTERN_BYTES = 256;

    private Ticking() {}

    /** Whether the font has everything that the zone will ever say. Names come round within a year. */
    static boolean canUseFont(TickingZone zone, IntPredicate has, ZonedDateTime now) {
        return IntStream.range(0, 12)
                .mapToObj(i -> List.of(now.plusMonths(i), now.plusDays(i), now.plusHours(2L * i)))
                .flatMap(List::stream)
                .map(zone::textAt)
                .distinct()
                .allMatch(text -> TextZone.of(text, Color.RED).canUseFont(has));
    }

    static Optional<Content> builtIn(TickingZone zone, TextFormat format, ZonedDateTime now) {
        if (zone instanceof ClockZone clock) {
            return pattern(
                            TimeText.clock(),
                            clock.format().parts(),
                            part -> clockField((ClockField) part, clock.language()))
                    .map(pattern -> new Content.DigitalClock(format, Duration.ZERO, pattern));
        }
        var timer = (TimerZone) zone;
        Duration most = timer.count() == TimerZone.Count.DOWN
                ? Duration.between(now.toInstant(), zeroOf(timer))
                : ChronoUnit.FOREVER.getDuration();
        // The card knows no summer time, so the moment is right only for the present offset.
        var zero = new Content.At(
                LocalDateTime.ofInstant(zeroOf(timer), now.getOffset()).truncatedTo(ChronoUnit.SECONDS));
        return timerPattern(timer, most)
                .map(pattern -> timer.count() == TimerZone.Count.DOWN
                        ? new Content.Countdown(format, Duration.ZERO, zero, pattern)
                        : new Content.CountUp(format, Duration.ZERO, zero, pattern));
    }

    /** False for a timer such as HH:mm, which a card can show only in its last day. */
    static boolean isAlwaysBuiltIn(TickingZone zone) {
        return !(zone instanceof TimerZone timer)
                || timerPattern(timer, ChronoUnit.FOREVER.getDuration()).isPresent();
    }

    /** A card rounds a countdown down and we round it up, so the card's ends almost one step later. */
    private static Instant zeroOf(TimerZone timer) {
        Duration step = timer.format().fields().stream()
                .map(field -> lengthOf(field.unit()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return timer.count() == TimerZone.Count.DOWN
                ? timer.instant().plus(step).minusNanos(1)
                : timer.instant();
    }

    /** @param most the longest span that it will have to show */
    private static Optional<String> timerPattern(TimerZone timer, Duration most) {
        List<Duration> units = timer.format().fields().stream()
                .map(field -> lengthOf(field.unit()))
                .toList();
        return pattern(TimeText.timer(), timer.format().parts(), part -> timerField((TimerField) part, units, most));
    }

    private static Optional<TimeText.TimerField> timerField(TimerField field, List<Duration> units, Duration most) {
        boolean largest = units.stream().allMatch(unit -> unit.compareTo(lengthOf(field.unit())) <= 0);
        if (!field.padded()) {
            return Optional.of(TimeText.TimerField.valueOf("TOTAL_" + field.unit()))
                    .filter(total -> largest);
        }
        if (field.unit() == TimerField.Unit.DAYS) {
            return Optional.empty();
        }
        Duration rollover = field.unit() == TimerField.Unit.HOURS
                ? Duration.ofDays(1)
                : lengthOf(field.unit()).multipliedBy(60);
        boolean same = largest ? most.compareTo(rollover.minusSeconds(1)) < 0 : units.contains(rollover);
        return Optional.of(TimeText.TimerField.valueOf(field.unit().name())).filter(remainder -> same);
    }

    private static Optional<TimeText.ClockField> clockField(ClockField field, Locale language) {
        boolean english = language.equals(Locale.ENGLISH) || language.equals(Locale.US);
        boolean chinese = language.equals(Locale.CHINESE) || language.equals(Locale.CHINA);
        return Optional.ofNullable(
                switch (field) {
                    case YEAR -> TimeText.ClockField.YEAR;
                    case YEAR_OF_CENTURY -> TimeText.ClockField.SHORT_YEAR;
                    case MONTH -> TimeText.ClockField.PADDED_MONTH;
                    case MONTH_UNPADDED -> TimeText.ClockField.MONTH;
                    case DAY -> TimeText.ClockField.PADDED_DAY;
                    case DAY_UNPADDED -> TimeText.ClockField.DAY;
                    case HOUR -> TimeText.ClockField.PADDED_HOUR;
                    case HOUR_UNPADDED -> TimeText.ClockField.HOUR;
                    case HOUR_12 -> TimeText.ClockField.PADDED_HOUR_OF_12;
                    case HOUR_12_UNPADDED -> TimeText.ClockField.HOUR_OF_12;
                    case MINUTE -> TimeText.ClockField.PADDED_MINUTE;
                    case SECOND -> TimeText.ClockField.PADDED_SECOND;
                    case WEEKDAY -> chinese ? TimeText.ClockField.CHINESE_WEEKDAY : null;
                    case WEEKDAY_SHORT -> english ? TimeText.ClockField.ENGLISH_WEEKDAY : null;
                    case AM_PM ->
                        english
                                ? TimeText.ClockField.ENGLISH_AM_PM
                                : chinese ? TimeText.ClockField.CHINESE_AM_PM : null;
                    case MONTH_NAME, MONTH_NAME_SHORT -> null;
                });
    }

    private static <F extends TimeText.Field> Optional<String> pattern(
            TimeText<F> text, List<?> parts, Function<Object, Optional<F>> fieldOf) {
        for (Object part : parts) {
            if (part instanceof Literal literal) {
                if (!append(text, literal.text())) {
                    return Optional.empty();
                }
            } else if (fieldOf.apply(part).map(text::field).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(text.build()).filter(pattern -> pattern.length() * 2 <= MAX_PATTERN_BYTES);
    }

    /** False if the card would read it as part of the field before it. */
    private static boolean append(TimeText<?> text, String literal) {
        try {
            String[] lines = literal.split("\n", -1);
            text.plain(lines[0]);
            Stream.of(lines).skip(1).forEach(line -> text.newLine().plain(line));
            return true;
        } catch (WireException ambiguous) {
            return false;
        }
    }

    private static Duration lengthOf(TimerField.Unit unit) {
        return ChronoUnit.valueOf(unit.name()).getDuration();
    }
}
