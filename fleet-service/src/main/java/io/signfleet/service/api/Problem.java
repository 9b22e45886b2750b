package io.signfleet.service.api;

import io.vertx.core.Future;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An error, as RFC 9457 has it.
 *
 * @param errors the fields at fault, if any
 */
public record Problem(String type, String title, int status, String detail, List<FieldError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static final int UNPROCESSABLE = 422;

    /** The field is a path into the body, such as {@code zones[1].box}, or the name of a parameter. */
    public record FieldError(String field, String message) {}

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    /** For answering outside a route. */
    public Future<Void> sendTo(HttpServerResponse response) {
        return response.setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(JsonObject.mapFrom(this).toBuffer());
    }

    static Problem of(int status, List<FieldError> errors) {
        String detail =
                errors.stream().map(error -> error.field + ": " + error.message).collect(Collectors.joining("; "));
        return of(status, detail, errors);
    }

    private static Problem of(int status, String detail, List<FieldError> errors) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
        return new Problem("about:blank", title, status, detail, errors);
    }
}
