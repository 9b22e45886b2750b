package io.signfleet.service.settings;

/** A reason not to start that the operator can mend. It is shown as one line, with no stack trace. */
public final class StartupException extends RuntimeException {
    public StartupException(String message) {
        super(message);
    }

    public StartupException(String message, Throwable cause) {
        super(message, cause);
    }
}
