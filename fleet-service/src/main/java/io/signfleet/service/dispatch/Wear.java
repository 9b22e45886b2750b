package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.service.screen.Flash;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Counts the writes to one card's flash against its budget, which renews at the screen's own midnight. */
final class Wear {
    private static final Logger LOG = Logger.getLogger(Wear.class);

    private final int budget;
    private final Clock clock;
    private long writes;
    private int writesToday;
    private @Nullable Instant renewsAt;

    /** How many of the driver's writes are in those. */
    private long counted;

    /** Whether the budget has kept something out of flash. */
    private boolean wanting;

    /** @param clock in the screen's time zone */
    Wear(CardState stored, int budget, Clock clock) {
        this.budget = budget;
        this.clock = clock;
        writes = stored.flashWrites();
        writesToday = stored.flashWritesToday();
        renewsAt = stored.flashRenewsAt();
        wanting = stored.wantsFlash();
    }

    /** Catches up with {@link Card#flashWrites}. */
    void count(long driversWrites, String screenName) {
        int more = (int) (driversWrites - counted);
        if (more == 0) {
            return;
        }
        int before = spent();
        counted = driversWrites;
        writes += more;
        writesToday = before + more;
        renewsAt = nextMidnight();
        if (new Flash(writes, writesToday, budget).warning() && !new Flash(writes, before, budget).warning()) {
            LOG.warnf("%s has had %d of its %d writes to flash today.", screenName, writesToday, budget);
        }
    }

    int allowance() {
        return Math.max(0, budget - spent());
    }

    void delivered(Coverage coverage) {
        wanting = coverage.wantsFlash();
    }

    /** True once, when the budget has renewed for something that it kept out of flash. */
    boolean canCatchUp() {
        boolean can = wanting && spent() == 0;
        wanting &= !can;
        return can;
    }

    /** Another card has taken its place. */
    void startAfresh() {
        writes = 0;
        writesToday = 0;
    }

    Instant nextMidnight() {
        return LocalDate.now(clock).plusDays(1).atStartOfDay(clock.getZone()).toInstant();
    }

    long writes() {
        return writes;
    }

    int writesToday() {
        return writesToday;
    }

    @Nullable
    Instant renewsAt() {
        return renewsAt;
    }

    int budget() {
        return budget;
    }

    boolean isWanting() {
        return wanting;
    }

    private int spent() {
        return renewsAt != null && clock.instant().isBefore(renewsAt) ? writesToday : 0;
    }
}
