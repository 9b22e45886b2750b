package io.signfleet.service.alert;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The course of one fault, however often it comes and goes.
 *
 * <pre>
 * seen --- held long enough, in all ---> open --- gone long enough, without a break ---> closed
 *   +----- gone long enough, without a break ---> closed, and never told of
 * </pre>
 *
 * The schema explains the fields.
 */
record Incident(
        Instant since,
        @Nullable Instant until,
        long heldMillis,
        long goneMillis,
        @Nullable Instant openedAt,
        @Nullable Instant closedAt,
        @Nullable Ending ending) {

    /** What one look finds. */
    enum Finding {
        FAULTY,
        SOUND,
        /** A stale value that no screen shows. */
        NOT_SHOWN,
        /** The card has not been asked yet, or a delivery is under way. It counts neither way. */
        UNKNOWN,
        DELETED
    }

    static Incident seenAt(Instant now) {
        return new Incident(now, null, 0, 0, null, null, null);
    }

    /** @param watched the time since the last look */
    Incident after(Finding finding, Instant now, Duration watched, Pace pace) {
        return switch (finding) {
            case FAULTY -> held(now, watched, pace);
            case SOUND -> gone(Ending.RECOVERED, now, watched, pace);
            case NOT_SHOWN -> gone(Ending.NOT_SHOWN, now, watched, pace);
            case UNKNOWN -> this;
            case DELETED -> closed(Ending.DELETED, now);
        };
    }

    /** Whether a user could tell the two apart. */
    boolean looksOtherThan(Incident before) {
        return openedAt != null
                && (before.openedAt == null || closedAt != null || (until == null) != (before.until == null));
    }

    private Incident held(Instant now, Duration watched, Pace pace) {
        if (openedAt != null) {
            return new Incident(since, null, heldMillis, 0, openedAt, null, null);
        }
        long held = heldMillis + watched.toMillis();
        return new Incident(since, null, held, 0, held >= pace.alertAfter().toMillis() ? now : null, null, null);
    }

    private Incident gone(Ending how, Instant now, Duration watched, Pace pace) {
        if (until == null) {
            return new Incident(since, now, heldMillis, 0, openedAt, null, null);
        }
        long gone = goneMillis + watched.toMillis();
        return gone >= pace.recoverAfter().toMillis()
                ? closed(how, now)
                : new Incident(since, until, heldMillis, gone, openedAt, null, null);
    }

    private Incident closed(Ending how, Instant now) {
        return new Incident(since, requireNonNullElse(until, now), heldMillis, goneMillis, openedAt, now, how);
    }
}
