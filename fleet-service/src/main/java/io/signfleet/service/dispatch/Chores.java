package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.discovery.Sightings;
import io.signfleet.service.job.Rollouts;
import io.signfleet.service.node.Lease;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What comes due for the fleet as a whole: boundaries, waves, and screens that have moved or have no node. Each runs under the
 * edit lock, so the first node to get there does it, and any other finds nothing left. None waits for a leader that has died.
 */
@Singleton
class Chores {
    /** A large boundary is planned in slices, so that cards change while the rest is worked out, and edits get their turn. */
    private static final int FIRST_SLICE = 100;

    private static final int LATER_SLICES = Claims.MAX;

    private final Database database;
    private final Planner planner;
    private final Rollouts rollouts;
    private final Lease lease;
    private final Clock clock;
    private final boolean serialNode;

    private Instant planAt = Instant.MIN;
    private Instant rolloutAt = Instant.MAX;
    private boolean midBoundary;
    private boolean screenMoved;
    private boolean unserved;

    Chores(Database database, Planner planner, Rollouts rollouts, Lease lease, Clock clock, Settings settings) {
        this.database = database;
        this.planner = planner;
        this.rollouts = rollouts;
        this.lease = lease;
        this.clock = clock;
        serialNode = settings.node().isSerialNode();
    }

    /** A serial node may be a small machine, and leaves them to the replicas if there are any. */
    boolean areOurs() {
        return !serialNode || lease.leads();
    }

    Uni<?> runDue() {
        Instant now = clock.instant();
        return when(midBoundary || !now.isBefore(planAt), Topic.SCREENS, this::planSlice)
                .chain(() -> when(!now.isBefore(rolloutAt), Topic.JOBS, rollouts::advance))
                .chain(() -> when(screenMoved, Topic.SCREENS, Sightings::moveScreen))
                .chain(() -> when(unserved, Topic.SCREENS, tx -> Custody.markUnserved(tx, now)));
    }

    /** Gives when the next is due. */
    Instant note(Ledger.Agenda agenda) {
        planAt = requireNonNullElse(agenda.planAt(), Instant.MAX);
        rolloutAt = Optional.ofNullable(agenda.rolloutMillis())
                .map(clock.instant()::plusMillis)
                .orElse(Instant.MAX);
        screenMoved = agenda.screenMoved();
        unserved = agenda.unserved();
        if (!areOurs()) {
            return Instant.MAX;
        }
        return midBoundary || screenMoved || unserved ? clock.instant() : Collections.min(List.of(planAt, rolloutAt));
    }

    private Uni<?> planSlice(Transaction tx) {
        return planner.planDue(tx, midBoundary ? LATER_SLICES : FIRST_SLICE).invoke(more -> midBoundary = more);
    }

    private Uni<?> when(boolean due, Topic topic, Function<Transaction, Uni<?>> chore) {
        return due && areOurs()
                ? database.edit(topic, tx -> chore.apply(tx).replaceWithVoid())
                : Uni.createFrom().voidItem();
    }
}
