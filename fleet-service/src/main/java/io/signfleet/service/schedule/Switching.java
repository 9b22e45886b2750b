package io.signfleet.service.schedule;

import io.signfleet.service.schedule.Timeline.Contender;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Steps through the instants at which one campaign goes on and off, holding one day's windows at a time. */
final class Switching {
    final Contender contender;

    private final Iterator<Span> spans;
    private @Nullable Span coming;
    private Instant at = Instant.MIN;
    private boolean goesOn;

    Switching(Contender contender, ZoneId zone, Span range) {
        this.contender = contender;
        spans = contender.timing().spans(zone, range).iterator();
        coming = nextSpan();
    }

    Instant at() {
        return at;
    }

    boolean goesOn() {
        return goesOn;
    }

    /** Moves to the next switch, if there is one. */
    boolean advance() {
        if (coming == null) {
            return false;
        }
        goesOn = !goesOn;
        if (goesOn) {
            at = coming.from();
            return true;
        }
        while (coming != null && !coming.from().isAfter(at)) {
            at = coming.to().isAfter(at) ? coming.to() : at;
            coming = nextSpan();
        }
        return true;
    }

    private @Nullable Span nextSpan() {
        return spans.hasNext() ? spans.next() : null;
    }
}
