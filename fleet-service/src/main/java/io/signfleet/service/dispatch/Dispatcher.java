package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.discovery.Sightings;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.job.Rollouts;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.value.ValueBoard;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Works in rounds, one at a time. A round plans what has come due and advances rollouts, and then, in one transaction, records what the
 * agents have reported, catches up with edits to screens, and claims the tasks that can run. Whatever happens during
 * a round waits for the next, so batches grow with the load.
 */
@ApplicationScoped
class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Lets results that arrive together be recorded together. */
    private static final Duration GATHER = Duration.ofMillis(10);

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** The longest time between rounds, in case a notification is lost or the system clock is set. */
    private static final Duration IDLE = Duration.ofSeconds(10);

    private record Round(Roster.Edits edits, List<Work> work, Ledger.Agenda agenda) {}

    private final Database database;
    private final Planner planner;
    private final Rollouts rollouts;
    private final ValueBoard values;
    private final Clock clock;
    private final SharedLinks shared;
    private final Roster roster;
    private final Alarm alarm;

    private Report report = new Report();
    private Instant planAt = Instant.MIN;
    private Instant rolloutAt = Instant.MAX;
    private Instant watchingNotedAt = Instant.MIN;
    private boolean screenMoved;

    /** At the start, and after a round that failed: tasks may have been claimed without our knowing. */
    private boolean inDoubt = true;

    private boolean failing;

    Dispatcher(
            Database database,
            Planner planner,
            Rollouts rollouts,
            ValueBoard values,
            Clock clock,
            SharedLinks shared,
            Settings settings) {
        this.rollouts = rollouts;
        this.values = values;
        this.database = database;
        this.planner = planner;
        this.clock = clock;
        this.shared = shared;
        Vertx vertx = shared.loop().owner();
        roster = new Roster(new Surroundings(
                vertx,
                shared.links(),
                clock,
                new PollTimes(settings.pollPeriod()),
                values,
                settings.flashWritesPerDay(),
                this::openReport));
        alarm = new Alarm(vertx, this::round);
    }

    void start(@Observes StartupEvent event, Changes changes) {
        database.record(tx -> Chronicle.resume(tx, clock.instant())).await().indefinitely();
        values.start(changes);
        changes.topics().filter(Topic.WORK::equals).subscribe().with(topic -> wake());
        wake();
    }

    /** Records what has been confirmed so far, so that the next start need not ask again. */
    void stop(@Observes ShutdownEvent event) {
        shared.onLoop(alarm::stop)
                .invoke(roster::close)
                .invoke(shared.links()::close)
                .chain(() -> database.record(tx -> Ledger.record(tx, report, clock.instant())
                        .call(() -> Chronicle.noteWatching(tx, clock.instant()))))
                .ifNoItem()
                .after(IDLE)
                .fail()
                .onFailure()
                .invoke(failure -> LOG.warnf("The last results were not recorded: %s", failure))
                .onFailure()
                .recoverWithNull()
                .await()
                .indefinitely();
    }

    Uni<List<FrameResource.Frame>> framesOf(long screenId) {
        return shared.onLoop(() -> Uni.createFrom().item(roster.framesOf(screenId)));
    }

    private void wake() {
        shared.loop().runOnContext(ignored -> alarm.ringWithin(Duration.ZERO));
    }

    private Report openReport() {
        alarm.ringWithin(GATHER);
        return report;
    }

    /** Gives the time until the next round is needed. */
    private Uni<Duration> round() {
        return noteOutage()
                .chain(this::planIfDue)
                .chain(this::advanceIfDue)
                .chain(this::moveIfDue)
                .chain(this::exchange)
                .map(this::begin)
                .onFailure()
                .recoverWithItem(this::failed);
    }

    private Uni<?> noteOutage() {
        return !failing
                ? Uni.createFrom().voidItem()
                : database.record(tx -> Chronicle.resumeAfterOutage(tx, clock.instant()))
                        .invoke(gap -> {
                            if (gap) {
                                roster.unwatch();
                            }
                        });
    }

    private Uni<?> advanceIfDue() {
        return clock.instant().isBefore(rolloutAt)
                ? Uni.createFrom().voidItem()
                : database.edit(Topic.JOBS, rollouts::advance);
    }

    private Uni<?> noteWatchingIfDue(Transaction tx, Instant now) {
        return now.isBefore(watchingNotedAt.plus(Chronicle.HEARTBEAT))
                ? Uni.createFrom().voidItem()
                : Chronicle.noteWatching(tx, now).invoke(() -> watchingNotedAt = now);
    }

    private Uni<?> planIfDue() {
        return clock.instant().isBefore(planAt)
                ? Uni.createFrom().voidItem()
                : database.edit(Topic.SCREENS, planner::planDue);
    }

    private Uni<Void> moveIfDue() {
        return screenMoved
                ? database.edit(Topic.SCREENS, Sightings::moveScreen)
                : Uni.createFrom().voidItem();
    }

    private Uni<Round> exchange() {
        Report batch = report;
        report = new Report();
        Optional<List<Long>> stillRunning = inDoubt ? Optional.of(roster.runningTaskIds()) : Optional.empty();
        Instant now = clock.instant();
        return database.record(tx -> Ledger.record(tx, batch, now)
                        .call(() -> noteWatchingIfDue(tx, now))
                        .call(() -> stillRunning
                                .map(ids -> Claims.release(tx, ids))
                                .orElse(Uni.createFrom().item(0)))
                        .chain(() -> roster.findEdits(tx))
                        .chain(edits -> Claims.take(tx, now)
                                .chain(work -> Ledger.agenda(tx, now).map(agenda -> new Round(edits, work, agenda)))))
                .onFailure()
                .invoke(() -> report.absorb(batch));
    }

    private Duration begin(Round round) {
        if (failing) {
            LOG.info("Dispatching again.");
        }
        failing = false;
        inDoubt = false;
        planAt = requireNonNullElse(round.agenda.planAt(), Instant.MAX);
        rolloutAt = Optional.ofNullable(round.agenda.rolloutMillis())
                .map(clock.instant()::plusMillis)
                .orElse(Instant.MAX);
        screenMoved = round.agenda.screenMoved();
        roster.apply(round.edits);
        round.work.forEach(roster::start);
        if (round.work.size() == Claims.MAX || screenMoved) {
            return Duration.ZERO;
        }
        Instant now = clock.instant();
        Instant next = Collections.min(
                List.of(now.plus(IDLE), planAt, rolloutAt, requireNonNullElse(round.agenda.retryAt(), Instant.MAX)));
        return Duration.between(now, next);
    }

    private Duration failed(Throwable failure) {
        if (!failing) {
            LOG.warn("Dispatching is held up, and is tried again every second. Signs keep what they show.", failure);
        }
        failing = true;
        inDoubt = true;
        return AFTER_FAILURE;
    }
}
