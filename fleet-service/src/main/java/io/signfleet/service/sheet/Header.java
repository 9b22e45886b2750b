package io.signfleet.service.sheet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The row that names the columns.
 *
 * @param places where each column first stands, counting from 0
 */
record Header(Row row, Map<Column, Integer> places) {
    /** How many rows that are not empty are looked at for it. */
    static final int MAX_DEPTH = 50;

    /** The better of two is the one that lacks less. */
    static final Comparator<Header> BY_MERIT =
            Comparator.comparing(header -> -header.missing().size());

    static Header of(Row row) {
        Map<Column, Integer> places = new EnumMap<>(Column.class);
        for (int i = 0; i < row.cells().size(); i++) {
            int place = i;
            Column.headed(row.at(i).text()).ifPresent(column -> places.putIfAbsent(column, place));
        }
        return new Header(row, places);
    }

    /** Reads up to the first row that has all the required columns. Failing that, it gives the one that came nearest. */
    static Header find(Iterator<Row> rows) {
        Header best = of(new Row(0, List.of()));
        for (int depth = 0; depth < MAX_DEPTH && !best.isComplete() && rows.hasNext(); depth++) {
            Header next = of(rows.next());
            best = BY_MERIT.compare(next, best) > 0 ? next : best;
        }
        return best;
    }

    boolean isComplete() {
        return places.keySet().containsAll(Column.REQUIRED);
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    Cell cellOf(Row other, Column column) {
        Integer place = places.get(column);
        return place == null ? Cell.EMPTY : other.at(place);
    }

    /** Refuses the file unless it is clear where each field is. */
    void check() {
        if (places.size() < 2) {
            throw Refusal.of("body", "has no row of headings with name, model, link, width and height");
        }
        var faults = new Faults(this);
        missing()
                .forEach(column -> faults.add(
                        row, column, "is not among the headings; add this column, or rename the one that has it"));
        for (int i = 0; i < row.cells().size(); i++) {
            Column column = Column.headed(row.at(i).text()).orElse(null);
            int first = column == null ? i : places.getOrDefault(column, i);
            if (column != null && first != i) {
                faults.add(
                        row,
                        i,
                        column.field,
                        "means the same as column %s; delete or rename one of them".formatted(Row.letters(first)));
            }
        }
        faults.refuseIfAny();
    }

    private List<Column> missing() {
        return Column.REQUIRED.stream().filter(column -> !has(column)).toList();
    }
}
