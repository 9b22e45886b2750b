package io.signfleet.drivers.fc4;

import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/** Keeps a card's refreshes apart. The manual sets no limit, so these are ours. */
final class Pace {
    private static final Duration SHORTEST_GAP = Duration.ofMillis(200);

    /** On a serial line, a card's refreshes take at most one part in this many of the time. */
    private static final int SHARE = 4;

    private static final int BITS_A_BYTE = 10;

    private final Optional<Integer> baud;
    private final Meter meter;
    private final Clock clock;
    private volatile Instant last = Instant.EPOCH;
    private volatile Instant next = Instant.EPOCH;

    Pace(LinkAddress link, Meter meter, Clock clock) {
        this.baud = link.bauds().stream().min(Comparator.naturalOrder());
        this.meter = meter;
        this.clock = clock;
    }

    /** Runs a refresh, which holds back the next whether or not it succeeds. */
    <T> Uni<T> keep(Uni<T> refresh) {
        return Uni.createFrom()
                .item(meter::bytes)
                .chain(before -> refresh.onTermination().invoke(() -> rest(meter.bytes() - before)));
    }

    /** Holds back the next refresh, after this many bytes. */
    void rest(long bytes) {
        long millis = baud.map(speed -> (SHARE - 1) * bytes * BITS_A_BYTE * 1000 / speed)
                .orElse(0L);
        last = clock.instant();
        next = last.plusMillis(Math.max(millis, SHORTEST_GAP.toMillis()));
    }

    Instant allow(Instant due) {
        boolean clockWentBack = clock.instant().isBefore(last);
        return due.isBefore(next) && !clockWentBack ? next : due;
    }
}
