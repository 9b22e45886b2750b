package io.signfleet.service.sheet;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an import has done, or would do.
 *
 * @param rows those that add or change a screen
 */
record ImportResult(
        boolean dryRun,
        int added,
        int changed,
        int unchanged,
        List<ImportedRow> rows,
        List<Table.IgnoredColumn> ignoredColumns) {

    /**
     * A row that adds or changes a screen.
     *
     * @param screenId of the screen that it changes; null if it adds one
     */
    record ImportedRow(
            int row,
            @Schema(nullable = true) @Nullable Long screenId,
            String name,
            String link,
            List<FieldChange> changes) {}

    /** The values are as an export shows them. */
    record FieldChange(String field, String from, String to) {}
}
