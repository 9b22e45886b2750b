package io.signfleet.drivers.ram;

import io.signfleet.content.TextZone;
import io.signfleet.transport.LinkAddress;
import java.time.Duration;
import java.util.Comparator;

/** How often a card is written to. The slower its link, the more seldom, so that its neighbours get their share. */
record Pacing(LinkAddress link) {
    /** How long a clock or timer outlives its time on the card, if we do not replace it. */
    static final Duration GRACE = Duration.ofMinutes(1);

    private static final Duration RESEND_ON_NETWORK = Duration.ofMinutes(1);
    private static final Duration RESEND_ON_BUS = Duration.ofMinutes(5);

    /** Sending all again takes at most one part in this many of the link's time; a change of turn likewise. */
    private static final int RESEND_SHARE = 50;

    private static final int TURN_SHARE = 4;

    private static final Duration LONGEST_LIFETIME = Duration.ofSeconds(0xFFFF);
    private static final int NETWORK_BAUD = 10_000_000;
    private static final int BITS_A_BYTE = 10;

    /** In whole seconds. An area that would outlast the longest is sent again long before. */
    static Duration lifetime(Duration needed) {
        return Duration.ofSeconds(Math.min(needed.plus(GRACE).toSeconds(), LONGEST_LIFETIME.toSeconds()));
    }

    /** At the slowest speed that the link may have. */
    Duration onTheWire(long bytes) {
        int baud = link.bauds().stream().min(Comparator.naturalOrder()).orElse(NETWORK_BAUD);
        return Duration.ofMillis(bytes * BITS_A_BYTE * 1000 / baud);
    }

    /** How long a lone program stays before it is sent again, in case the card has lost its power. */
    Duration untilResend(long bytes, Duration cycle) {
        Duration least = link.bauds().isEmpty() ? RESEND_ON_NETWORK : RESEND_ON_BUS;
        return wholeCycles(Math.max(least.toMillis(), onTheWire(bytes).toMillis() * RESEND_SHARE), cycle);
    }

    /** How long one of several programs stays. */
    Duration turn(long bytes, Duration cycle) {
        Duration least = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);
        return wholeCycles(Math.max(least.toMillis(), onTheWire(bytes).toMillis() * TURN_SHARE), cycle);
    }

    /** An area starts afresh when it is sent, which must not keep its last pages from being seen. */
    private static Duration wholeCycles(long leastMillis, Duration cycle) {
        return cycle.multipliedBy((leastMillis + cycle.toMillis() - 1) / cycle.toMillis());
    }
}
