package io.signfleet.service.api;

import io.signfleet.service.json.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens as it was meant: UTF-8 with a byte order mark, and no text that becomes a formula. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv;charset=utf-8";

    /** A spreadsheet expects semicolons where its language writes decimal commas. */
    public enum Separator {
        COMMA(',', '.'),
        SEMICOLON(';', ',');

        private final char between;
        private final char decimal;

        Separator(char between, char decimal) {
            this.between = between;
            this.decimal = decimal;
        }
    }

    private Csv() {}

    /** A cell is text, a number, an instant, a constant, a list of those, or null. */
    public static String write(List<String> header, Stream<? extends List<?>> rows) {
        return write(header, rows, Separator.COMMA);
    }

    public static String write(List<String> header, Stream<? extends List<?>> rows, Separator separator) {
        // All is quoted, so that a spreadsheet which splits at the other separator cannot start a cell within a text.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.between)
                .setQuoteMode(QuoteMode.ALL)
                .get();
        return Stream.concat(Stream.of(header), rows)
                .map(row -> format.format(
                        row.stream().map(value -> cell(value, separator)).toArray()))
                .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
    }

    public static RestResponse<String> download(String name, String text) {
        return RestResponse.ResponseBuilder.ok(text)
                .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
                .build();
    }

    /** A cell's value as people read it. */
    public static String textOf(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Csv::textOf).collect(Collectors.joining(" | "));
        } else if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        } else if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MILLIS).toString();
        }
        return value instanceof Enum<?> constant ? Names.of(constant) : Objects.toString(value, "");
    }

    private static String cell(@Nullable Object value, Separator separator) {
        String text = textOf(value);
        return value instanceof Number ? text.replace('.', separator.decimal) : CellText.write(text);
    }
}
