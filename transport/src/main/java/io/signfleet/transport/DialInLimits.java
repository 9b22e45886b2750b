package io.signfleet.transport;

import java.time.Duration;

/**
 * What the dial-in port puts up with. A stranger is a connection that has not said who it is.
 *
 * @param calls connections that have said who they are
 * @param strangersPerAddress many, as a mobile network puts its modems behind a few addresses
 * @param grace how long a stranger keeps its place against its equals, lest a crowd of cards push each other out for ever
 * @param time how long a stranger may stay: three of the slowest heartbeats
 * @param bytes how much a stranger may send
 */
record DialInLimits(int calls, int strangers, int strangersPerAddress, Duration grace, Duration time, int bytes) {
    static final DialInLimits DEFAULT =
            new DialInLimits(20_000, 10_000, 2000, Duration.ofSeconds(5), Duration.ofSeconds(60), 4096);
}
