package io.signfleet.content;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a timer writes a span of time. Its largest unit takes the overflow: two days in {@code HH:mm} are 48:00. */
public record TimerFormat(List<Part> parts) {
    public static final int MAX_CHARACTERS = Patterns.MAX_CHARACTERS;

    public sealed interface Part permits Literal, TimerField {}

    public TimerFormat {
        parts = Patterns.checked(parts, "HH:mm:ss");
    }

    /** Reads a pattern of d, H, m and s, each once or twice, such as {@code d 'days' HH:mm:ss}. */
    public static TimerFormat parse(String pattern) {
        Map<String, Part> fields = new LinkedHashMap<>();
        for (TimerField.Unit unit : TimerField.Unit.values()) {
            Stream.of(new TimerField(unit, false), new TimerField(unit, true))
                    .forEach(field -> fields.put(field.symbol(), field));
        }
        return new TimerFormat(Patterns.parse(pattern, fields, Literal::new));
    }

    public List<TimerField> fields() {
        return parts.stream()
                .filter(TimerField.class::isInstance)
                .map(TimerField.class::cast)
                .toList();
    }

    /** The smallest unit. */
    Duration step() {
        return Duration.ofSeconds(
                fields().stream().mapToInt(field -> field.unit().seconds).min().orElseThrow());
    }

    String textOf(long seconds) {
        return fill(field -> field.textOf(seconds % rollover(field) / field.unit().seconds));
    }

    String widestTextUpTo(long seconds, ToIntFunction<String> width) {
        return fill(field -> {
            long most = Math.min(seconds, rollover(field) - 1) / field.unit().seconds;
            return Patterns.widestNumber(field.textOf(most).length(), width);
        });
    }

    /** The seconds at which the next larger unit in the format takes over from this field. */
    private long rollover(TimerField field) {
        return fields().stream()
                .mapToLong(other -> other.unit().seconds)
                .filter(seconds -> seconds > field.unit().seconds)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private String fill(Function<TimerField, String> field) {
        return parts.stream()
                .map(part -> part instanceof Literal literal ? literal.text() : field.apply((TimerField) part))
                .collect(Collectors.joining());
    }
}
