package io.signfleet.service.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.signfleet.content.ContentException;
import io.vertx.core.http.HttpServerResponse;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path.Node;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure of a route into a {@link Problem}. */
class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response problem(ProblemException e) {
        return respond(e.problem());
    }

    @ServerExceptionMapper
    Response content(ContentException e) {
        return problem(ProblemException.invalid(e.field(), e.problem()));
    }

    @ServerExceptionMapper
    Response violations(ConstraintViolationException e) {
        List<Problem.FieldError> errors = e.getConstraintViolations().stream()
                .map(violation -> new Problem.FieldError(fieldOf(violation), violation.getMessage()))
                .sorted(Comparator.comparing(Problem.FieldError::field))
                .limit(20)
                .toList();
        return respond(Problem.of(Problem.UNPROCESSABLE, errors));
    }

    @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
    Response json(JsonProcessingException e) {
        return respond(Problem.of(400, List.of(StrictJson.explain(e, ""))));
    }

    /** Jackson takes a body that begins with zeros for UTF-32. */
    @ServerExceptionMapper
    Response encoding(CharConversionException e) {
        return respond(Problem.of(400, List.of(new Problem.FieldError("body", "is not text in UTF-8"))));
    }

    @ServerExceptionMapper
    Response framework(WebApplicationException e) {
        if (e.getCause() instanceof JsonProcessingException json) {
            return json(json);
        }
        if (e.getCause() instanceof ProblemException problem) {
            return problem(problem);
        }
        int status = e.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is no such route.";
            case 415 -> "Send the body with Content-Type: application/json.";
            default -> e.getResponse().getStatusInfo().getReasonPhrase() + ".";
        };
        return respond(Problem.of(status, detail));
    }

    @ServerExceptionMapper
    Response unexpected(Exception e, HttpServerResponse response) {
        if (e instanceof IOException && (response.ended() || response.closed())) {
            // A body was cut off, by its sender or at its limit, and nobody is left to answer.
            return Response.status(Response.Status.BAD_REQUEST).build();
        }
        LOG.error("A request failed", e);
        return respond(Problem.of(500, "The request failed, and the service's log says why."));
    }

    private static Response respond(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem)
                .build();
    }

    /** The path within the body, or the parameter's own name when the violation is not inside it. */
    private static String fieldOf(ConstraintViolation<?> violation) {
        var path = new StringBuilder();
        String parameter = "";
        for (Node node : violation.getPropertyPath()) {
            if (node.getIndex() != null) {
                path.append('[').append(node.getIndex()).append(']');
            }
            if (node.getKind() == ElementKind.PARAMETER) {
                parameter = node.getName();
            } else if (node.getKind() == ElementKind.PROPERTY) {
                path.append(path.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return path.isEmpty() ? parameter : path.toString();
    }
}
