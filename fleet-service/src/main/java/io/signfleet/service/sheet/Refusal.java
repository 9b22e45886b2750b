package io.signfleet.service.sheet;

import io.signfleet.service.api.Problem;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Ends an import before anything is stored. */
final class Refusal extends RuntimeException {
    private static final int STATUS = 422;
    private static final int MAX_IN_DETAIL = 10;

    /**
     * A field's error, with its place in the file.
     *
     * @param field a screen's, a parameter, or {@code body} for the file as a whole
     * @param row as a spreadsheet numbers it
     * @param column a spreadsheet's letters
     */
    record SheetError(
            String field,
            String message,
            @Schema(nullable = true) @Nullable Integer row,
            @Schema(nullable = true) @Nullable String column) {

        private String told() {
            String place = column == null ? "row %d, ".formatted(row) : "row %d, column %s, ".formatted(row, column);
            return (row == null ? "" : place) + field + ": " + message;
        }
    }

    /**
     * A problem as all routes have it, and more.
     *
     * @param faultyRows how many rows have errors, which may be more than are listed
     * @param sheets those to choose from, if the error is that one has to be chosen
     */
    record SheetProblem(
            String type,
            String title,
            int status,
            String detail,
            List<SheetError> errors,
            int faultyRows,
            List<String> sheets) {}

    private final SheetProblem problem;

    Refusal(List<SheetError> errors, int faultyRows, List<String> sheets) {
        super(
                errors.stream().limit(MAX_IN_DETAIL).map(SheetError::told).collect(Collectors.joining("; ")),
                null,
                false,
                false);
        Problem common = Problem.of(STATUS, String.valueOf(getMessage()));
        problem = new SheetProblem(common.type(), common.title(), STATUS, common.detail(), errors, faultyRows, sheets);
    }

    static Refusal of(String field, String message) {
        return new Refusal(List.of(new SheetError(field, message, null, null)), 0, List.of());
    }

    static Refusal ofSheet(String message, List<String> sheets) {
        return new Refusal(List.of(new SheetError("sheet", message, null, null)), 0, sheets);
    }

    static Refusal tooLarge() {
        return of("body", "holds far more than a list of screens; copy only the list into a new file");
    }

    SheetProblem problem() {
        return problem;
    }
}
