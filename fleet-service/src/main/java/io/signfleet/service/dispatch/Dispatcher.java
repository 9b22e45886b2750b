package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.loop.OwnLoop;
import io.signfleet.service.node.Lease;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.value.ValueBoard;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Works in rounds, one at a time. A round does the chores that have come due, and then, in one transaction, records what the
 * agents have reported, takes screens and catches up with edits to them, and claims the tasks that can run. Whatever happens
 * during a round waits for the next, so batches grow with the load.
 */
@ApplicationScoped
class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Lets results that arrive together be recorded together. */
    private static final Duration GATHER = Duration.ofMillis(10);

    /** How soon progress is recorded, if nothing else needs a round. */
    private static final Duration PROGRESS = Duration.ofMillis(500);

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** The longest time between rounds, in case a notification is lost or the system clock is set. */
    private static final Duration IDLE = Duration.ofSeconds(10);

    private record Round(
            long nodeId, Roster.Edits edits, List<Work> work, List<Custody.Stray> strays, Ledger.Agenda agenda) {}

    private final Database database;
    private final Membership membership;
    private final Lease lease;
    private final Chores chores;
    private final Clock clock;
    private final SharedLinks shared;
    private final Context offLoop;
    private final Roster roster;
    private final Strays strays = new Strays();
    private final Alarm alarm;
    private final CompletableFuture<Void> joined = new CompletableFuture<>();

    private Report report = new Report();

    /** After a round that failed: screens may have been taken, and tasks claimed, without our knowing. */
    private boolean inDoubt;

    Dispatcher(
            Database database,
            Membership membership,
            Lease lease,
            Chores chores,
            ValueBoard values,
            Clock clock,
            SharedLinks shared,
            Settings settings) {
        this.database = database;
        this.membership = membership;
        this.lease = lease;
        this.chores = chores;
        this.clock = clock;
        this.shared = shared;
        Vertx vertx = shared.loop().owner();
        offLoop = OwnLoop.named("rounds", vertx);
        roster = new Roster(new Surroundings(
                vertx,
                shared.links(),
                clock,
                new PollTimes(settings.pollPeriod()),
                values,
                settings.flashWritesPerDay(),
                new Identities(database),
                this::openReport,
                this::noteProgress));
        alarm = new Alarm(vertx, this::round);
    }

    /** It goes first, as its heartbeat clears away any paused node that the rest of the start would wait for. */
    void start(@Observes @Priority(1) StartupEvent event, Changes changes, ValueBoard values) {
        values.start(changes);
        lease.onChange(this::leaseChanged);
        changes.topics().subscribe().with(topic -> shared.loop().runOnContext(ignored -> hear(topic)));
        shared.loop().runOnContext(ignored -> {
            membership.start(this::wake);
            wake();
        });
        joined.join();
    }

    /** Records what has been confirmed so far, so that the next node need not ask again. */
    void stop(@Observes ShutdownEvent event) {
        shared.onLoop(alarm::stop)
                .invoke(lease::end)
                .invoke(shared.links()::close)
                .chain(() -> membership.leave(report))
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

    /** Empty if the screen is not this node's. */
    Uni<Optional<List<FrameResource.Frame>>> framesOf(long screenId) {
        return shared.onLoop(() -> Uni.createFrom().item(roster.framesOf(screenId)));
    }

    private void hear(Topic topic) {
        if (topic == Topic.NODES) {
            strays.unsettle();
            membership.nodesChanged();
        } else if (topic == Topic.WORK) {
            wake();
        }
    }

    private void leaseChanged() {
        if (lease.current().isEmpty()) {
            roster.close();
        }
        wake();
    }

    private void wake() {
        alarm.ringWithin(Duration.ZERO);
    }

    private Report openReport() {
        alarm.ringWithin(GATHER);
        return report;
    }

    private void noteProgress(long taskId, int percent) {
        alarm.ringWithin(PROGRESS);
        report.progress.put(taskId, percent);
    }

    /** Gives the time until the next round is needed. */
    private Uni<Duration> round() {
        return lease.current()
                .map(term -> Uni.createFrom().item(term.nodeId()))
                .orElseGet(this::join)
                .call(membership::endExpiredIfDue)
                .call(() -> aside(chores.runDue()))
                .chain(this::exchange)
                .map(this::begin)
                .onFailure()
                .recoverWithItem(this::failed);
    }

    /** A term that has run out unnoticed, as during a pause, is ended first. */
    private Uni<Long> join() {
        lease.expire();
        return handIn(membership::join).invoke(() -> joined.complete(null));
    }

    private Uni<Round> exchange(long nodeId) {
        List<Long> stillRunning = inDoubt ? roster.runningTaskIds() : List.of();
        Instant now = clock.instant();
        return handIn(batch -> aside(database.record(tx -> lease.fence(tx)
                .call(() -> Ledger.record(tx, nodeId, batch, now))
                .call(() -> inDoubt
                        ? Claims.release(tx, nodeId, stillRunning)
                        : Uni.createFrom().voidItem())
                // What it has recorded may have brought a chore forward, and only a round would notice.
                .call(() -> chores.areOurs() || batch.screenIds().isEmpty()
                        ? Uni.createFrom().voidItem()
                        : tx.announce(Topic.WORK))
                .chain(() -> lookAhead(tx, nodeId, now)))));
    }

    /** On the links' loop, each statement would wait for a turn of all busy cards. The work must not touch an agent. */
    private <T> Uni<T> aside(Uni<T> work) {
        return work.runSubscriptionOn(MutinyHelper.executor(offLoop)).emitOn(MutinyHelper.executor(shared.loop()));
    }

    private Uni<Round> lookAhead(Transaction tx, long nodeId, Instant now) {
        return roster.findEdits(tx, nodeId, inDoubt)
                .chain(edits -> Claims.take(tx, nodeId, now)
                        .chain(work -> strays.find(tx, nodeId)
                                .chain(found -> Ledger.agenda(tx, nodeId, now)
                                        .map(agenda -> new Round(nodeId, edits, work, found, agenda)))));
    }

    /** Gives the report so far to a transaction, and takes it back if that fails. */
    private <T> Uni<T> handIn(Function<Report, Uni<T>> transaction) {
        Report batch = report;
        report = new Report();
        return transaction.apply(batch).onFailure().invoke(() -> report.absorb(batch));
    }

    private Duration begin(Round round) {
        if (inDoubt) {
            LOG.info("Dispatching again.");
        }
        inDoubt = false;
        if (!lease.isHeldAs(round.nodeId)) {
            round.work.forEach(work -> report.outcomes.put(work.task().id(), Outcome.notStarted(work.task())));
            return Duration.ZERO;
        }
        Instant choreAt = chores.note(round.agenda);
        roster.apply(round.edits);
        strays.sift(round.strays).forEach(roster::release);
        round.work.forEach(roster::start);
        if (round.work.size() == Claims.MAX || round.edits.moreToTake()) {
            return Duration.ZERO;
        }
        Instant now = clock.instant();
        Instant next = Collections.min(
                List.of(now.plus(IDLE), choreAt, requireNonNullElse(round.agenda.retryAt(), Instant.MAX)));
        return Duration.between(now, next);
    }

    private Duration failed(Throwable failure) {
        if (!inDoubt) {
            LOG.warn("Dispatching is held up, and is tried again every second. Signs keep what they show.", failure);
        }
        inDoubt = true;
        strays.unsettle();
        return AFTER_FAILURE;
    }
}
