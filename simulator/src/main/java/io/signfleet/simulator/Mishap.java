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
    DISCONNECT
}
