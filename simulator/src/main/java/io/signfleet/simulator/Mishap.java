package io.signfleet.simulator;

/** What can go wrong with one request. */
public enum Mishap {
    /** The card never hears it. */
    LOSE_REQUEST,
    /** It is carried out, and the reply never arrives. */
    LOSE_REPLY,
    /** A bit of it flips, so it is not carried out. */
    CORRUPT_REQUEST,
    /** It is carried out, and a bit of the reply flips. */
    CORRUPT_REPLY,
    /** The card says that it is busy, and does not carry it out. */
    BUSY,
    /** It is carried out, and the socket closes instead of a reply. */
    DISCONNECT,
    /** The reply is held back for longer than a host waits, and holds up those after it. */
    LATE_REPLY,
    /** The reply comes again a moment later, by when the host may have sent its next request. */
    DOUBLE_REPLY,
    /** The reply comes in two halves, a moment apart. */
    SPLIT_REPLY
}
