package io.signfleet.service.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;

/** Ends a request with a {@link Problem}, and rolls back its transaction. */
public final class ProblemException extends RuntimeException {
    private final Problem problem;

    public ProblemException(Problem problem) {
        super(problem.detail(), null, false, false);
        this.problem = problem;
    }

    public static ProblemException invalid(String field, String message) {
        return onField(Problem.UNPROCESSABLE, field, message);
    }

    public static ProblemException invalid(List<Problem.FieldError> errors) {
        return new ProblemException(Problem.of(Problem.UNPROCESSABLE, errors));
    }

    public static ProblemException conflict(String field, String message) {
        return onField(409, field, message);
    }

    public static ProblemException notFound(String noun, Object id) {
        return onField(404, "id", "there is no " + noun + " " + id);
    }

    /** Runs a parser that fails with an {@link IllegalArgumentException}, and blames this field for that. */
    public static <T> T parse(String field, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw invalid(field, String.valueOf(e.getMessage()));
        }
    }

    /** For JSON that is read later than the body, of which it is the part at {@code field}. */
    public static ProblemException inJson(String field, IOException failure) {
        if (!(failure instanceof JsonProcessingException json)) {
            throw new UncheckedIOException(failure);
        }
        Problem.FieldError error = StrictJson.explain(json, "." + field);
        return invalid(error.field(), error.message());
    }

    static ProblemException onField(int status, String field, String message) {
        return new ProblemException(Problem.of(status, List.of(new Problem.FieldError(field, message))));
    }

    public Problem problem() {
        return problem;
    }
}
