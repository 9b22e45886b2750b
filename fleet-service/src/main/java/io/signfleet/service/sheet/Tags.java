package io.signfleet.service.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Several tags in one cell. One that has a separator of its own stands in quotation marks, and doubles any that it has. */
final class Tags {
    private static final String SEPARATORS = ",;|，；｜、\r\n";
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\"" + SEPARATORS + "]");
    private static final Pattern TAG = Pattern.compile(
            "\\s*+(?:\"(?<quoted>(?:[^\"]|\"\")*+)\"\\s*(?=[%1$s]|\\z)|(?<plain>[^%1$s]++))".formatted(SEPARATORS));

    /** As a script writes what the API gave it. */
    private static final Pattern JSON_LIST = Pattern.compile("\\[(\".*\")?]");

    private Tags() {}

    static List<String> write(List<String> tags) {
        return tags.stream()
                .map(tag -> NEEDS_QUOTES.matcher(tag).find() || tag.equals("[]")
                        ? '"' + tag.replace("\"", "\"\"") + '"'
                        : tag)
                .toList();
    }

    static List<String> read(String cell) {
        Matcher tag = TAG.matcher(JSON_LIST.matcher(cell).matches() ? cell.substring(1, cell.length() - 1) : cell);
        List<String> tags = new ArrayList<>();
        while (tag.find()) {
            tags.add(
                    tag.group("plain") != null
                            ? tag.group("plain")
                            : tag.group("quoted").replace("\"\"", "\""));
        }
        return tags.stream().filter(text -> !text.isBlank()).toList();
    }
}
