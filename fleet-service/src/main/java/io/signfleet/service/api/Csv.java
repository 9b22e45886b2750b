package io.signfleet.service.api;

import io.signfleet.service.json.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens as it was meant: UTF-8 with a byte order mark, and no text that becomes a formula. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv;charset=utf-8";

    /** What a spreadsheet takes for the start of a formula, also after blanks, and the mark that we put before it. */
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|['\t\r\n]");

    /** All is quoted, so that a spreadsheet which splits at semicolons cannot start a cell in the middle of a text. */
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private Csv() {}

    /** A cell is text, a number, an instant, a constant, a list of those, or null. */
    public static String write(List<String> header, Stream<? extends List<?>> rows) {
        return Stream.concat(Stream.of(header), rows)
                .map(row -> FORMAT.format(row.stream().map(Csv::cell).toArray()))
                .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
    }

    public static RestResponse<String> download(String name, String text) {
        return RestResponse.ResponseBuilder.ok(text)
                .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
                .build();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        String text = textOf(value);
        return value instanceof Number || !FORMULA.matcher(text).lookingAt() ? text : "'" + text;
    }

    private static String textOf(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Csv::textOf).collect(Collectors.joining(" | "));
        } else if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MILLIS).toString();
        }
        return value instanceof Enum<?> constant ? Names.of(constant) : Objects.toString(value, "");
    }
}
