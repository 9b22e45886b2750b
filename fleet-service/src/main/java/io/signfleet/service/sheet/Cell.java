package io.signfleet.service.sheet;

import io.signfleet.service.api.CellText;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of either kind of file.
 *
 * @param fault why it has no value that we can use. That matters only in a column that we read.
 */
record Cell(String text, @Nullable String fault) {
    static final Cell EMPTY = new Cell("", null);

    private static final Pattern ERROR = Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME\\?)");

    static Cell of(String text) {
        if (text.isEmpty() || CellText.tidy(text).isEmpty()) {
            return EMPTY;
        }
        return ERROR.matcher(text).matches() ? error(text) : new Cell(text, null);
    }

    static Cell error(String text) {
        return new Cell(text, "holds the error " + text + "; mend its formula");
    }

    boolean isEmpty() {
        return equals(EMPTY);
    }
}
