package io.signfleet.drivers.ram;

import io.signfleet.content.TextZone;
import io.signfleet.transport.LinkAddress;
import java.time.Duration;
import java.util.Comparator;

/** How often a card is written to. The slower its link, the more seldom, so that its neighbours get their share. */
record Pacing(LinkAddress link) {
    private static final Duration RESEND_ON_NETWORK = Duration.ofMinutes(1);
    private static final Duration RESEND_ON_BUS = Duration.ofMinutes(5);
    private static final Duration EMERGENCY_ON_NETWORK = Duration.ofSeconds(10);
    private static final Duration EMERGENCY_ON_BUS = Duration.ofSeconds(30);

    /** Sending all again takes at most one part in this many of the link's time; a change of turn likewise. */
    private static final int RESEND_SHARE = 50;

    private static final int TURN_SHARE = 4;

    private static final int EMERGENCY_SHARE = 10;

    /** Nothing overtakes a frame, not even an emergency, so areas share one only up to this many seconds. */
    private static final int FRAME_SECONDS = 2;

    private static final int NETWORK_BAUD = 10_000_000;
    private static final int BITS_A_BYTE = 10;

    /** Up to what size several areas go in one frame. */
    long frameBytes() {
        return (long) FRAME_SECONDS * baud() / BITS_A_BYTE;
    }

    Duration onTheWire(long bytes) {
        return Duration.ofMillis(bytes * BITS_A_BYTE * 1000 / baud());
    }

    /** How long a lone program stays before it is sent again, in case the card has lost its power. */
    Duration untilResend(long bytes, Duration cycle) {
        Duration least = link.bauds().isEmpty() ? RESEND_ON_NETWORK : RESEND_ON_BUS;
        return wholeCycles(Math.max(least.toMillis(), onTheWire(bytes).toMillis() * RESEND_SHARE), cycle);
    }

    /** As {@link #untilResend}, but sooner. Text that stands still has no end to wait for. */
    Duration untilEmergencyResend(Sent sent) {
        Duration least = link.bauds().isEmpty() ? EMERGENCY_ON_NETWORK : EMERGENCY_ON_BUS;
        long millis = Math.max(least.toMillis(), onTheWire(sent.bytes()).toMillis() * EMERGENCY_SHARE);
        return sent.still() ? Duration.ofMillis(millis) : wholeCycles(millis, sent.cycle());
    }

    /** How long one of several programs stays. */
    Duration turn(long bytes, Duration cycle) {
        Duration least = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);
        return wholeCycles(Math.max(least.toMillis(), onTheWire(bytes).toMillis() * TURN_SHARE), cycle);
    }

    /** The slowest speed that the link may have. */
    private int baud() {
        return link.bauds().stream().min(Comparator.naturalOrder()).orElse(NETWORK_BAUD);
    }

    /** An area starts afresh when it is sent, which must not keep its last pages from being seen. */
    private static Duration wholeCycles(long leastMillis, Duration cycle) {
        return cycle.multipliedBy((leastMillis + cycle.toMillis() - 1) / cycle.toMillis());
    }
}
