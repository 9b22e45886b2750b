package io.signfleet.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a clock writes the date and time, in parts that a driver can map to its card's own fields. */
public record ClockFormat(List<Part> parts) {
    public static final int MAX_CHARACTERS = Patterns.MAX_CHARACTERS;

    public sealed interface Part permits Literal, ClockField {}

    public ClockFormat {
        parts = Patterns.checked(parts, "HH:mm");
    }

    /** Reads a pattern of {@link ClockField} symbols, such as {@code HH:mm} or {@code 'Today is' EEEE}. */
    public static ClockFormat parse(String pattern) {
        Map<String, Part> fields = new LinkedHashMap<>();
        Stream.of(ClockField.values()).forEach(field -> fields.put(field.symbol(), field));
        return new ClockFormat(Patterns.parse(pattern, fields, Literal::new));
    }

    public List<ClockField> fields() {
        return parts.stream()
                .filter(ClockField.class::isInstance)
                .map(ClockField.class::cast)
                .toList();
    }

    /** The format written out with {@code field}'s text for each field, and its literal text as it is. */
    String fill(Function<ClockField, String> field) {
        return parts.stream()
                .map(part -> part instanceof Literal literal ? literal.text() : field.apply((ClockField) part))
                .collect(Collectors.joining());
    }
}
