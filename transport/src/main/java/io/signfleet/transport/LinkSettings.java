package io.signfleet.transport;

import java.time.Duration;

/**
 * How patient links are.
 *
 * @param tries how often a request is sent before it fails
 */
public record LinkSettings(Duration connectTimeout, Duration replyTimeout, int tries, Backoff backoff) {
    /** Two seconds is the wait that the BX-K manual gives for a reply. */
    public static final LinkSettings DEFAULT = new LinkSettings(
            Duration.ofSeconds(3),
            Duration.ofSeconds(2),
            3,
            new Backoff(Duration.ofMillis(100), Duration.ofSeconds(2)));

    public LinkSettings withReplyTimeout(Duration timeout) {
        return new LinkSettings(connectTimeout, timeout, tries, backoff);
    }
}
