package io.signfleet.service.sheet;

import io.signfleet.service.api.ProblemException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Gathers what is wrong with a table: the first error of each cell, for the cells that come first. */
final class Faults {
    static final int MAX_LISTED = 200;

    private record Place(int row, int index, String field) {}

    private final Header header;
    private final Set<Integer> faultyRows = new HashSet<>();
    private final NavigableMap<Place, String> listed = new TreeMap<>(
            Comparator.comparing(Place::row).thenComparing(Place::index).thenComparing(Place::field));

    Faults(Header header) {
        this.header = header;
    }

    void add(Row row, Column column, String message) {
        add(row, column.field, message);
    }

    /** The file need not have a column for the field. */
    void add(Row row, String field, String message) {
        add(row, Column.headed(field).map(header.places()::get).orElse(-1), field, message);
    }

    void add(Row row, ProblemException refused) {
        refused.problem().errors().forEach(error -> add(row, error.field(), error.message()));
    }

    void add(Row row, int index, String field, String message) {
        faultyRows.add(row.number());
        listed.putIfAbsent(new Place(row.number(), index, field), message);
        if (listed.size() > MAX_LISTED) {
            listed.pollLastEntry();
        }
    }

    boolean anyIn(Row row) {
        return faultyRows.contains(row.number());
    }

    void refuseIfAny() {
        List<Refusal.SheetError> errors = new ArrayList<>();
        listed.forEach((place, message) -> errors.add(new Refusal.SheetError(
                place.field, message, place.row, place.index < 0 ? null : Row.letters(place.index))));
        if (!errors.isEmpty()) {
            throw new Refusal(errors, faultyRows.size(), List.of());
        }
    }
}
