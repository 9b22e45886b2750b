package io.signfleet.transport;

import java.time.Duration;

/**
 * How long one try waits for its reply, from when the request is written.
 *
 * @param first the wait for a reply to begin
 * @param longest the wait for one that is still trickling in
 */
record Patience(Duration first, Duration longest) {
    /** A pause this long means that a reply has stopped coming. */
    static final Duration GAP = Duration.ofMillis(200);

    /** A start bit, eight data bits and a stop bit. */
    private static final int BITS_A_BYTE = 10;

    /** What is allowed for a network, so that a large picture has time to cross it. */
    private static final int NETWORK_BAUD = 1_000_000;

    private static final int LONGEST_REPLY_BYTES = 2048;

    /**
     * The request's time on the wire, plus the card's time to think. On a bus a poll gets a fifth of that time: it makes
     * the card write nothing, and all neighbours wait while a dead card is asked.
     *
     * @param baud 0 on a network
     */
    static Patience of(Duration replyTimeout, int requestBytes, int baud, Priority priority) {
        Duration thinking = baud > 0 && priority == Priority.POLL ? replyTimeout.dividedBy(5) : replyTimeout;
        int speed = baud > 0 ? baud : NETWORK_BAUD;
        Duration first = thinking.plus(onTheWire(requestBytes, speed));
        return new Patience(first, baud > 0 ? first.plus(onTheWire(LONGEST_REPLY_BYTES, speed)) : first);
    }

    private static Duration onTheWire(int bytes, int baud) {
        return Duration.ofMillis(1000L * bytes * BITS_A_BYTE / baud);
    }
}
