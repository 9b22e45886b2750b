package io.signfleet.service.sheet;

import java.util.List;

/** A row, with the number that a spreadsheet shows beside it. */
record Row(int number, List<Cell> cells) {
    /** Those further to the right are not read. */
    static final int MAX_COLUMNS = 256;

    Cell at(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    /** What a spreadsheet shows above a column: A for 0, AA for 26. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
