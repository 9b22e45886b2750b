package io.signfleet.transport;

/** A request that got no usable reply. It may or may not have reached the card. */
public final class LinkException extends RuntimeException {
    public enum Kind {
        /** No connection could be made. */
        UNREACHABLE,
        DISCONNECTED,
        TIMEOUT,
        /** The reply failed its check. */
        GARBLED,
        /** Too many requests are waiting for the link. */
        OVERLOADED,
        CLOSED
    }

    private final Kind kind;
    private final int tries;

    LinkException(Kind kind, String message) {
        this(kind, message, 1);
    }

    private LinkException(Kind kind, String message, int tries) {
        super(message, null, false, false);
        this.kind = kind;
        this.tries = tries;
    }

    /** How the last try ended. */
    public Kind kind() {
        return kind;
    }

    public int tries() {
        return tries;
    }

    boolean isWorthRetrying() {
        return kind != Kind.OVERLOADED && kind != Kind.CLOSED;
    }

    LinkException after(int allTries) {
        return new LinkException(kind, String.valueOf(getMessage()), allTries);
    }
}
