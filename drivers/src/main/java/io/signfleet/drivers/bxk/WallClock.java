package io.signfleet.drivers.bxk;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns instants into what a well set clock reads, as seen from now. It never runs backwards: an hour that is yet to
 * come twice counts the first time only, as a file cannot tell the two apart.
 */
final class WallClock {
    private final ZonedDateTime now;
    private final ZoneOffset first;
    private final List<ZoneOffsetTransition> changes = new ArrayList<>();

    /** For the instants from {@code from} to {@code until}. */
    WallClock(ZonedDateTime now, Instant from, Instant until) {
        this.now = now;
        ZoneRules rules = now.getZone().getRules();
        first = rules.getOffset(from);
        ZoneOffsetTransition change = rules.nextTransition(from);
        while (change != null && change.getInstant().isBefore(until)) {
            changes.add(change);
            change = rules.nextTransition(change.getInstant());
        }
    }

    Spans read(Spans instants) {
        return Spans.of(instants.all().stream()
                .map(span -> new Spans.Span(read(span.from(), span.from()), read(span.to(), span.to() - 1))));
    }

    /** @param beside the second whose offset counts, which for an end is the one before it */
    private long read(long second, long beside) {
        long reading = second + first.getTotalSeconds();
        for (ZoneOffsetTransition change : changes) {
            if (change.toEpochSecond() <= beside) {
                reading = second + change.getOffsetAfter().getTotalSeconds();
                if (change.toEpochSecond() > now.toEpochSecond()) {
                    reading = Math.max(reading, change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC));
                }
            }
        }
        return second <= now.toEpochSecond() ? Math.min(reading, Plays.secondOf(now)) : reading;
    }
}
