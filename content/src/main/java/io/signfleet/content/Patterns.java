package io.signfleet.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Reads the patterns of clocks and timers. A run of one ASCII letter is a field. All else is literal text, and so is
 * whatever stands between single quotes; two single quotes stand for one.
 */
final class Patterns {
    static final int MAX_CHARACTERS = 100;

    private Patterns() {}

    /** @param fields by their symbols, in the order in which an error lists them */
    static <P> List<P> parse(String pattern, Map<String, P> fields, Function<String, P> literal) {
        if (pattern.length() > MAX_CHARACTERS) {
            throw new ContentException(
                    "format", "has " + pattern.length() + " characters; the limit is " + MAX_CHARACTERS);
        }
        List<P> parts = new ArrayList<>();
        var text = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < pattern.length()) {
            char character = pattern.charAt(at);
            int end = at + 1;
            if (pattern.startsWith("''", at)) {
                text.append('\'');
                end++;
            } else if (character == '\'') {
                quoted = !quoted;
            } else if (quoted || character > 'z' || !Character.isLetter(character)) {
                text.append(character);
            } else {
                while (end < pattern.length() && pattern.charAt(end) == character) {
                    end++;
                }
                endLiteral(text, literal, parts);
                parts.add(field(pattern.substring(at, end), fields));
            }
            at = end;
        }
        if (quoted) {
            throw new ContentException("format", "has a single quote that is never closed");
        }
        endLiteral(text, literal, parts);
        return parts;
    }

    static <P> List<P> checked(List<P> parts, String example) {
        if (parts.stream().allMatch(Literal.class::isInstance)) {
            throw new ContentException("format", "must have a field, as in " + example);
        }
        int length = parts.stream()
                .mapToInt(
                        part -> part instanceof Literal literal ? literal.text().length() : 1)
                .sum();
        if (length > MAX_CHARACTERS) {
            throw new ContentException("format", "has " + length + " characters; the limit is " + MAX_CHARACTERS);
        }
        return List.copyOf(parts);
    }

    /** A number of that many digits than which none is wider. */
    static String widestNumber(int digits, ToIntFunction<String> width) {
        return Stream.of("9876543210".split(""))
                .max(Comparator.comparingInt(width))
                .orElseThrow()
                .repeat(digits);
    }

    private static <P> void endLiteral(StringBuilder text, Function<String, P> literal, List<P> parts) {
        if (!text.isEmpty()) {
            parts.add(literal.apply(text.toString()));
            text.setLength(0);
        }
    }

    private static <P> P field(String symbol, Map<String, P> fields) {
        P field = fields.get(symbol);
        if (field == null) {
            throw new ContentException(
                    "format",
                    "has \"%s\", which is none of %s. Put words in single quotes."
                            .formatted(symbol, String.join(", ", fields.keySet())));
        }
        return field;
    }
}
