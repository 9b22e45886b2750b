package io.signfleet.service.sheet;

import io.signfleet.service.api.Csv;
import io.signfleet.service.screen.StoredScreen;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The screens as a file that imports as the same screens, here or in another installation. */
final class Export {
    private static final Set<Column> COLUMNS = EnumSet.complementOf(EnumSet.of(Column.FALLBACK_PROGRAM_ID));

    private Export() {}

    static String write(List<StoredScreen> screens, ProgramNames programs, Csv.Separator separator) {
        return Csv.write(
                COLUMNS.stream().map(column -> column.field).toList(),
                screens.stream()
                        .map(screen -> COLUMNS.stream()
                                .map(column -> column.of(screen, programs))
                                .toList()),
                separator);
    }
}
