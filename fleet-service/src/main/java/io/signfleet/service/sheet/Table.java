package io.signfleet.service.sheet;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.CellText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The list in a file.
 *
 * @param rows those below the header that say anything of a screen
 * @param width how many cells a row can have. In CSV, one more means that a text has been split.
 */
record Table(Header header, List<Row> rows, int width) {
    static final int MAX_ROWS = Api.MAX_IDS;

    /** A column that has values and no meaning for us. */
    record IgnoredColumn(String column, String heading) {}

    static Table read(Header header, Iterator<Row> below, int width) {
        header.check();
        List<Row> rows = new ArrayList<>();
        below.forEachRemaining(row -> {
            if (isScreen(header, row)) {
                rows.add(row);
            }
            if (rows.size() > MAX_ROWS) {
                throw Refusal.of("body", "has more than %d screens; import it in parts".formatted(MAX_ROWS));
            }
        });
        return new Table(header, rows, width);
    }

    List<IgnoredColumn> ignoredColumns() {
        return IntStream.range(0, Row.MAX_COLUMNS)
                .filter(i -> !header.places().containsValue(i))
                .filter(i -> rows.stream().anyMatch(row -> !row.at(i).isEmpty()))
                .mapToObj(i -> new IgnoredColumn(
                        Row.letters(i), CellText.tidy(header.row().at(i).text())))
                .toList();
    }

    /** Lists have rows that are only numbered, and repeat their header for each page or site. */
    private static boolean isScreen(Header header, Row row) {
        return header.places().keySet().stream()
                        .anyMatch(column -> column != Column.ID
                                && !header.cellOf(row, column).isEmpty())
                && Column.headed(header.cellOf(row, Column.MODEL).text()).orElse(null) != Column.MODEL;
    }
}
