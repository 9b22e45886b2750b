package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Reading;
import io.signfleet.service.job.JobType;
import io.signfleet.service.screen.Connection;
import io.signfleet.service.screen.Hardware;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Looks after one screen's card: runs its tasks, polls it, keeps its clock, and reports what changed. */
final class Agent {
    private static final Logger LOG = Logger.getLogger(Agent.class);

    /** What all agents share. Asking for the report means that there is something to put in it. */
    record Surroundings(Vertx vertx, Links links, Clock clock, PollTimes pollTimes, Supplier<Report> report) {}

    private static final class Run {
        final Work.Claim task;
        Cancellable subscription = () -> {};

        Run(Work.Claim task) {
            this.task = task;
        }
    }

    private final Surroundings around;
    private final Model model;
    private final Link link;
    private final Card card;
    private final Presence presence;
    private final Map<JobType, Run> running = new EnumMap<>(JobType.class);

    private ScreenRow screen;
    private CardState reported;
    private @Nullable String identity;
    private @Nullable Boolean panelOn;
    private @Nullable Integer brightness;
    private @Nullable String shown;

    /** Counts tasks, so that a poll can tell whether one overlapped it and made its reading stale. */
    private long tasksStarted;

    private long pollTimer = -1;
    private boolean polling;
    private boolean closed;

    Agent(ScreenRow screen, Surroundings around) {
        CardState state = screen.state();
        Hardware hardware = screen.hardware();
        this.around = around;
        this.screen = screen;
        reported = state;
        presence = new Presence(state.connection(), state.connectionSince(), state.problem());
        identity = state.identity();
        panelOn = state.panelOn();
        brightness = state.brightness();
        shown = state.delivering() ? null : state.shown();
        model = Models.named(hardware.model());
        link = around.links.open(LinkAddress.parse(hardware.link()));
        card = model.attach(link, hardware.address(), hardware.panel());
        card.restore(state.cardMemory(), state.delivering());
    }

    /** A screen that was never asked is polled at once, any other at its moment in the period. */
    Agent startPolling() {
        if (presence.connection() == Connection.UNKNOWN) {
            poll();
        }
        schedulePoll();
        return this;
    }

    /** The agent for the edited screen: this one, or a new one if the hardware has changed. */
    Agent edited(ScreenRow edit) {
        if (edit.hardware().equals(screen.hardware())) {
            boolean moved = !edit.timeZone().equals(screen.timeZone());
            screen = edit;
            if (moved) {
                poll();
            }
            return this;
        }
        close();
        var blank =
                new CardState(edit.id(), Connection.UNKNOWN, null, null, null, null, null, null, card.memory(), false);
        around.report.get().states.put(edit.id(), blank);
        var row = new ScreenRow(edit.id(), edit.revision(), edit.name(), edit.hardware(), edit.timeZone(), blank);
        return new Agent(row, around).startPolling();
    }

    /** Starts a task, in place of any that it supersedes. */
    void start(Work work) {
        Work.Claim task = work.task();
        abort(task.type());
        tasksStarted++;
        var run = new Run(task);
        running.put(task.type(), run);
        report();
        if (presence.isOffline()) {
            abort(task.type());
            report();
            return;
        }
        run.subscription = Uni.createFrom()
                .deferred(() -> work.runOn(card))
                .subscribe()
                .with(done -> succeeded(task), failure -> failed(task, explain(failure)));
    }

    Stream<Long> runningTaskIds() {
        return running.values().stream().map(run -> run.task.id());
    }

    void close() {
        closed = true;
        abortAll();
        report();
        around.vertx.cancelTimer(pollTimer);
        link.close();
    }

    private void succeeded(Work.Claim task) {
        running.remove(task.type());
        switch (task.type()) {
            case CONTENT -> shown = task.content();
            case BRIGHTNESS -> brightness = model.nearestBrightness(requireNonNull(task.percent()));
        }
        outcome(Outcome.done(task));
        answered();
        report();
    }

    private void failed(Work.Claim task, CardException failure) {
        ended(task);
        outcome(Outcome.failed(task, failure, screen.name(), around.clock.instant()));
        if (failure.kind() == CardException.Kind.SILENT) {
            missed(failure);
        }
        report();
    }

    private void abortAll() {
        List.copyOf(running.keySet()).forEach(this::abort);
    }

    private void abort(JobType type) {
        Run run = running.get(type);
        if (run != null) {
            run.subscription.cancel();
            ended(run.task);
            outcome(Outcome.interrupted(run.task));
        }
    }

    /** A delivery that touched the card and was not confirmed leaves us not knowing what it shows. */
    private void ended(Work.Claim unconfirmed) {
        running.remove(unconfirmed.type());
        if (unconfirmed.type() == JobType.CONTENT && !card.isSettled()) {
            shown = null;
        }
    }

    private void schedulePoll() {
        Duration wait = around.pollTimes.untilNext(screen.id(), around.clock.instant());
        pollTimer = around.vertx.setTimer(wait.toMillis(), id -> {
            schedulePoll();
            poll();
        });
    }

    private void poll() {
        if (polling) {
            return;
        }
        polling = true;
        long tasksBefore = running.isEmpty() ? tasksStarted : -1;
        card.probe(Priority.POLL)
                .onTermination()
                .invoke(() -> polling = false)
                .subscribe()
                .with(reading -> heard(reading, tasksStarted == tasksBefore), failure -> pollFailed(explain(failure)));
    }

    private void heard(Reading reading, boolean fresh) {
        if (closed) {
            return;
        }
        String nowIdentity = reading.identity().orElse(null);
        if (identity != null && !identity.equals(nowIdentity)) {
            around.report.get().revived.add(screen.id());
        }
        identity = nowIdentity;
        panelOn = reading.on();
        answered();
        if (fresh) {
            compare(reading);
        }
        keepClock(reading);
        report();
    }

    /** Each loss is reported once: from then on there is nothing confirmed to lose. */
    private void compare(Reading reading) {
        if (shown != null && !reading.intact()) {
            shown = null;
            around.report.get().lostContent.add(screen.id());
        }
        if (brightness != null && brightness != reading.brightnessPercent()) {
            around.report.get().lostBrightness.add(screen.id());
        }
        brightness = reading.brightnessPercent();
    }

    private void keepClock(Reading reading) {
        LocalDateTime now = LocalDateTime.ofInstant(around.clock.instant(), ZoneId.of(screen.timeZone()));
        if (!reading.clockAgreesWith(now)) {
            card.setClock(now, Priority.SCHEDULE)
                    .subscribe()
                    .with(
                            done -> {},
                            failure -> LOG.debugf(failure, "The next poll tries %s's clock again", screen.name()));
        }
    }

    private void pollFailed(CardException failure) {
        if (closed) {
            return;
        }
        switch (failure.kind()) {
            case SILENT -> missed(failure);
            case TEMPORARY -> answered();
            case PERMANENT -> presence.answeredWrongly(failure.about(screen.name()), around.clock.instant());
        }
        report();
    }

    private void answered() {
        if (presence.isOffline()) {
            around.report.get().revived.add(screen.id());
        }
        presence.answered(around.clock.instant());
    }

    /** Nothing runs on an offline screen, so what is superseded while it is away never reaches it. */
    private void missed(CardException failure) {
        presence.missed(failure.about(screen.name()), around.clock.instant());
        if (presence.isOffline()) {
            abortAll();
        }
    }

    private void outcome(Outcome outcome) {
        around.report.get().outcomes.put(outcome.id(), outcome);
    }

    /** A poll that finds nothing new costs no write. */
    private void report() {
        CardState state = state();
        if (!state.equals(reported)) {
            reported = state;
            around.report.get().states.put(screen.id(), state);
        }
    }

    private CardState state() {
        return new CardState(
                screen.id(),
                presence.connection(),
                presence.since(),
                presence.problem(),
                identity,
                panelOn,
                brightness,
                shown,
                card.memory(),
                running.containsKey(JobType.CONTENT));
    }

    private CardException explain(Throwable failure) {
        if (failure instanceof CardException known) {
            return known;
        }
        LOG.errorf(failure, "The driver failed on screen %d", screen.id());
        return new CardException(CardException.Kind.PERMANENT, "met a fault in Signfleet. The service's log has it.");
    }
}
