package io.signfleet.service.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV. Its separator is the one that makes a header of some row, so a title cannot mislead it. */
final class CsvFile {
    private static final String SEPARATORS = ",;\t|，；";
    private static final int MAX_CELLS = 1_000_000;

    /** Excel takes this line as an order, and gives it no row. */
    private static final Pattern STATED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*\\R");

    private final String text;
    private final char separator;

    /** Where in the text each row that was looked at for the header starts, by its number. */
    private final Map<Integer, Integer> starts = new HashMap<>();

    private final Header header;
    private int lastRow;

    private CsvFile(String text, char separator) {
        this.text = text;
        this.separator = separator;
        if (text.chars().filter(c -> c == separator || c == '\n' || c == '\r').count() > MAX_CELLS) {
            throw Refusal.tooLarge();
        }
        // A title may have quotation marks anywhere.
        CSVFormat lenient = format().setTrailingData(true).setLenientEof(true).get();
        header = Header.find(records(text, lenient)
                .map(record -> {
                    Row row = rowOf(record, 0);
                    if (!row.isEmpty()) {
                        starts.put(row.number(), (int) record.getCharacterPosition());
                    }
                    return row;
                })
                .filter(row -> !row.isEmpty())
                .iterator());
    }

    static Table read(String file) {
        Matcher stated = STATED.matcher(file);
        boolean isStated = stated.lookingAt();
        String text = isStated ? file.substring(stated.end()) : file;
        return ((isStated ? stated.group(1) : "") + SEPARATORS)
                .chars()
                .mapToObj(separator -> new CsvFile(text, (char) separator))
                .max(Comparator.comparing(reading -> reading.header, Header.BY_MERIT))
                .orElseThrow()
                .table();
    }

    /** Below the header quotation marks must pair up, or one row could swallow the next unseen. */
    private Table table() {
        header.check();
        int above = header.row().number() - 1;
        lastRow = above;
        try {
            Iterator<Row> rows = records(text.substring(requireNonNull(starts.get(above + 1))), format().get())
                    .map(record -> rowOf(record, above))
                    .iterator();
            return Table.read(header, rows, rows.next().cells().size());
        } catch (UncheckedIOException e) {
            String message = "has a cell that starts with a quotation mark and does not end with one";
            throw new Refusal(List.of(new Refusal.SheetError("body", message, lastRow + 1, null)), 1, List.of());
        }
    }

    private CSVFormat.Builder format() {
        return CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
    }

    private Row rowOf(CSVRecord record, int above) {
        lastRow = above + (int) record.getRecordNumber();
        return new Row(
                lastRow, record.stream().limit(Row.MAX_COLUMNS).map(Cell::of).toList());
    }

    private static Stream<CSVRecord> records(String text, CSVFormat format) {
        try {
            return CSVParser.parse(text, format).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
