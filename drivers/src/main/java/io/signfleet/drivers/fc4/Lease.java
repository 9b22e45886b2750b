package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.Effects;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A page that plays only for so long. A blank program follows it and never ends, so the card drops it by itself.
 *
 * @param until when its text is no longer true
 * @param ends when the card drops it
 */
record Lease(Content.Text content, Instant until, Instant ends) {
    /** Our time to replace the text before the zone goes dark. */
    static final Duration GRACE = Duration.ofSeconds(3);

    private static final long TICK_MILLIS = 10;
    private static final long LONGEST_STAY_MILLIS = Effects.LONGEST_STAY.toMillis();
    private static final int MAX_TIMES = Effects.FOREVER - 1;

    /** Whole passes, whose stay is stretched so that the last ends on time. Standing text makes as few as it can. */
    static Lease of(Page page, Instant until, Instant now) {
        var text = (Content.Text) page.content();
        Effects once = text.effects();
        long travel = page.length().minus(once.stay()).toMillis();
        long pass = travel == 0 ? LONGEST_STAY_MILLIS : page.length().toMillis();
        Instant latest = now.plusMillis(pass * MAX_TIMES);
        Instant end = until.isBefore(latest.minus(GRACE)) ? until.plus(GRACE) : latest;
        long total = end.isAfter(now) ? Duration.between(now, end).toMillis() : 0;
        long times = Math.max(1, travel == 0 ? (total + pass - 1) / pass : total / pass);
        long stay = Math.min(LONGEST_STAY_MILLIS, Math.max(0, total / times - travel)) / TICK_MILLIS * TICK_MILLIS;
        var effects = new Effects(
                once.entrance(),
                once.entranceSpeed(),
                Duration.ofMillis(stay),
                once.blink(),
                travel == 0 ? Effects.Exit.CLEAR : once.exit(),
                once.exitSpeed(),
                (int) times);
        return new Lease(
                new Content.Text(text.format(), effects, text.text()), until, now.plusMillis(times * (travel + stay)));
    }

    /** When the same text must be sent again, now that it is true until {@code wanted}, or for good. */
    Optional<Instant> renewAt(Optional<Instant> wanted) {
        if (wanted.filter(until::isAfter).isPresent()) {
            return Optional.of(Instant.EPOCH);
        }
        boolean lasts =
                wanted.filter(time -> time.isBefore(ends.minusSeconds(1))).isPresent();
        return lasts ? Optional.empty() : Optional.of(ends.minus(GRACE));
    }

    /** For one that reached the card late, and so would end late. It is due at once. */
    Lease overdue() {
        return new Lease(content, Instant.MAX, ends);
    }
}
