package io.signfleet.transport;

/** The ways to reach a card. */
public enum LinkKind {
    TCP,
    UDP,
    SERIAL,
    /** The card opens the connection. */
    DIAL_IN
}
