package io.signfleet.service.calendar;

import io.signfleet.service.api.ProblemException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code NAME;PARAMETER=value:value}, and the number of the file's line on which it begins. */
record IcsLine(int number, String name, String parameters, String value) {
    /** Each date of a list looks at them again. */
    private static final int MAX_PARAMETERS = 300;

    private static final Pattern FORM =
            Pattern.compile("([\\w.-]++) *+(;(?:\"[^\"]*+\"|[^:])*+)?:(.*)", Pattern.DOTALL);
    private static final Pattern PARAMETER = Pattern.compile("; *+([\\w-]++)=(?:\"([^\"]*+)\"|([^;]*+))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\;,nN])");

    static IcsLine parse(int number, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw fault(number, quote(text) + " is not a line of an iCalendar file, which has the form NAME:value");
        }
        String parameters = parts.group(2) == null ? "" : parts.group(2);
        return new IcsLine(
                number,
                parts.group(1).toUpperCase(Locale.ROOT),
                parameters,
                parts.group(3).strip());
    }

    static ProblemException fault(int number, String problem) {
        return ProblemException.invalid("body", "line " + number + ": " + problem);
    }

    static String quote(String text) {
        return "\"" + cut(oneLine(text), 60) + "\"";
    }

    static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}+", " ").strip();
    }

    static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(most - 1)) ? most - 2 : most - 1) + "…";
    }

    ProblemException fault(String problem) {
        return fault(number, name + " " + problem);
    }

    Optional<String> parameter(String wanted) {
        if (parameters.length() > MAX_PARAMETERS) {
            throw fault("has more than " + MAX_PARAMETERS + " characters of parameters");
        }
        return PARAMETER
                .matcher(parameters)
                .results()
                .filter(found -> found.group(1).equalsIgnoreCase(wanted))
                .map(found -> (found.group(2) == null ? found.group(3) : found.group(2)).strip())
                .findFirst();
    }

    boolean is(String word) {
        return value.equalsIgnoreCase(word);
    }

    /** The value without its escapes, on one line. */
    String text() {
        return oneLine(ESCAPE.matcher(value).replaceAll(found -> found.group(1).equalsIgnoreCase("n") ? " " : "$1"));
    }

    /** A line for each value of a list. */
    List<IcsLine> items() {
        return Stream.of(value.split(",", -1))
                .filter(item -> !item.isBlank())
                .map(this::withValue)
                .toList();
    }

    IcsLine withValue(String other) {
        return new IcsLine(number, name, parameters, other.strip());
    }
}
