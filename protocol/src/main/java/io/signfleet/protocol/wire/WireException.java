package io.signfleet.protocol.wire;

/** A value that does not fit its field, or bytes that do not fit their format. It names the field. */
public class WireException extends RuntimeException {
    private final String field;
    private final String problem;

    public WireException(String problem) {
        this("", problem);
    }

    public WireException(String field, String problem) {
        // Noise on a line raises these in bulk, and the field's path says more than a stack trace.
        super(field.isEmpty() ? problem : field + ": " + problem, null, false, false);
        this.field = field;
        this.problem = problem;
    }

    /** The path to the field, such as {@code areas[1].speed}; empty when the whole input is at fault. */
    public String field() {
        return field;
    }

    WireException within(String outer) {
        String separator = field.isEmpty() || field.startsWith("[") ? "" : ".";
        return new WireException(outer + separator + field, problem);
    }
}
