package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.Sighting;
import io.signfleet.drivers.search.Found;
import io.signfleet.service.job.TaskType;
import io.signfleet.service.screen.Connection;
import io.signfleet.service.screen.Hardware;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Looks after one screen's card: runs its tasks, judges its polls, keeps its clock, and reports what changed. */
final class Agent implements Runs.Listener {
    private static final Logger LOG = Logger.getLogger(Agent.class);

    /**
     * What all agents share.
     *
     * @param report asking for it means that there is something to put in it
     * @param ownerOf the name of the screen whose card has an identity
     */
    record Surroundings(
            Vertx vertx,
            Links links,
            Clock clock,
            PollTimes pollTimes,
            Supplier<Report> report,
            Function<String, Optional<String>> ownerOf) {}

    private final Surroundings around;
    private final Model model;
    private final Link link;
    private final Card card;
    private final Presence presence;
    private final Holdings holdings;
    private final Runs runs = new Runs(this);
    private final Poller poller;
    private final Refresher refresher;

    private ScreenRow screen;
    private CardState reported;

    Agent(ScreenRow screen, Surroundings around) {
        CardState state = screen.state();
        Hardware hardware = screen.hardware();
        this.around = around;
        this.screen = screen;
        reported = state;
        presence = new Presence(state.connection(), state.connectionSince(), state.problem());
        holdings = new Holdings(state);
        model = Models.named(hardware.model());
        link = around.links.open(LinkAddress.parse(hardware.link()));
        card = model.attach(link, hardware.address(), hardware.panel(), around.clock.withZone(hardware.timeZone()));
        card.restore(state.cardMemory(), state.delivering());
        poller = new Poller(around, screen.id(), this::poll);
        refresher = new Refresher(card, around.vertx, around.clock, this::unanswered);
    }

    /** A screen that was never asked is polled at once, as is one whose card dials in. */
    Agent startPolling() {
        link.onCall(() -> {
            poller.now();
            refreshIfIdle(refresher::resumeAtOnce);
        });
        poller.start();
        if (presence.connection() == Connection.UNKNOWN) {
            poller.now();
        }
        return this;
    }

    /** The agent for the edited screen: this one, or a new one if the hardware has changed. */
    Agent edited(ScreenRow edit) {
        if (edit.hardware().equals(screen.hardware())) {
            screen = edit;
            return this;
        }
        close();
        CardState blank = CardState.unknown(edit.id(), card.memory());
        around.report.get().states.put(edit.id(), blank);
        return new Agent(new ScreenRow(edit.id(), edit.revision(), edit.name(), edit.hardware(), blank), around)
                .startPolling();
    }

    void start(Work work) {
        Work.Claim task = work.task();
        if (presence.isOffline() && !task.wakes()) {
            outcome(Outcome.notStarted(task));
            around.report.get().states.put(screen.id(), reported);
            return;
        }
        if (task.type() != TaskType.BRIGHTNESS) {
            refresher.pause();
        }
        runs.start(task, () -> {
            report();
            return work.operation()
                    .runOn(card, screen, percent -> around.report.get().progress.put(task.id(), percent));
        });
    }

    Stream<Long> runningTaskIds() {
        return runs.tasks().map(Work.Claim::id);
    }

    /** Its screen's name, if its card has this identity. */
    Optional<String> ownerOf(String other) {
        return holdings.is(other) ? Optional.of(screen.name()) : Optional.empty();
    }

    List<FrameResource.Frame> frames() {
        return link.recentTraffic().stream()
                .map(traffic -> FrameResource.Frame.of(traffic, model))
                .toList();
    }

    void close() {
        poller.stop();
        runs.abortAll();
        refresher.pause();
        report();
        link.close();
    }

    @Override
    public void succeeded(Work.Claim task, Optional<Record> result) {
        switch (task.type()) {
            case CONTENT -> holdings.content(task.content());
            case BRIGHTNESS -> holdings.brightness(model.nearestBrightness(requireNonNull(task.percent())));
            // It may have mended what made content fail, as a font does.
            case MAINTENANCE -> around.report.get().revived.add(screen.id());
        }
        outcome(Outcome.done(task, result));
        answered();
        afterTask(task);
    }

    @Override
    public void failed(Work.Claim task, Throwable cause) {
        CardException failure = explain(cause);
        forgetIfUnsettled(task);
        outcome(Outcome.failed(task, failure, screen.name(), around.clock.instant()));
        if (failure.kind() == CardException.Kind.SILENT) {
            missed(failure.about(screen.name()));
        }
        afterTask(task);
    }

    @Override
    public void interrupted(Work.Claim task) {
        forgetIfUnsettled(task);
        outcome(Outcome.interrupted(task));
    }

    /** Maintenance may have changed anything, so the card is asked at once how it is now. */
    private void afterTask(Work.Claim task) {
        report();
        if (task.type() != TaskType.BRIGHTNESS) {
            refreshIfIdle(refresher::resume);
        }
        if (task.type() == TaskType.MAINTENANCE) {
            poller.now();
        }
    }

    /** A delivery that touched the card and was not confirmed leaves us not knowing what it shows. */
    private void forgetIfUnsettled(Work.Claim unconfirmed) {
        if (unconfirmed.type() == TaskType.CONTENT && !card.isSettled()) {
            holdings.content(null);
        }
    }

    private void refreshIfIdle(Runnable resume) {
        if (runs.isMainLaneFree() && !presence.isOffline() && holdings.hasContent()) {
            resume.run();
        }
    }

    private Uni<?> poll() {
        BooleanSupplier quiet = runs.watchForQuiet();
        return Uni.createFrom()
                .deferred(() -> card.probe(Priority.POLL))
                .invoke(reading -> heard(reading, quiet.getAsBoolean()))
                .onFailure()
                .invoke(this::unanswered)
                .onFailure()
                .recoverWithNull();
    }

    /** Another card here is a replacement, unless it is another screen's: then addresses have changed hands. */
    private void heard(Reading reading, boolean fresh) {
        Optional<String> newcomer = holdings.newcomerIn(reading);
        Optional<String> owner = newcomer.flatMap(around.ownerOf);
        if (owner.isPresent()) {
            meet(newcomer.orElseThrow(), owner.get());
        } else {
            newcomer.ifPresent(replacement -> around.report.get().revived.add(screen.id()));
            holdings.note(reading);
            answered();
            if (fresh) {
                compare(reading);
            }
            keepClock(reading);
        }
        report();
    }

    private void keepClock(Reading reading) {
        if (!reading.clockRight()) {
            card.setClock(Priority.SCHEDULE)
                    .subscribe()
                    .with(
                            done -> {},
                            failure -> LOG.debugf(failure, "The next poll tries %s's clock again", screen.name()));
        }
    }

    private void meet(String otherIdentity, String owner) {
        if (!presence.isOffline()) {
            var sighting = new Sighting(
                    model.name(),
                    screen.hardware().address(),
                    Optional.of(otherIdentity),
                    OptionalInt.empty(),
                    OptionalInt.empty(),
                    Optional.empty(),
                    Optional.empty());
            around.report.get().found.add(new Found(link.address(), sighting));
        }
        presence.lost(
                "%s has the card of %s on its link. Search for its own card, or correct the link."
                        .formatted(screen.name(), owner),
                around.clock.instant());
        standDown();
    }

    private void compare(Reading reading) {
        if (holdings.losesContent(reading)) {
            refresher.pause();
            around.report.get().lostContent.add(screen.id());
        }
        if (holdings.losesBrightness(reading)) {
            around.report.get().lostBrightness.add(screen.id());
        }
    }

    private void unanswered(Throwable cause) {
        CardException failure = explain(cause);
        switch (failure.kind()) {
            case SILENT -> missed(failure.about(screen.name()));
            case TEMPORARY, OVER_BUDGET -> answered();
            case PERMANENT -> presence.answeredWrongly(failure.about(screen.name()), around.clock.instant());
        }
        report();
    }

    private void answered() {
        boolean back = presence.isOffline();
        presence.answered(around.clock.instant());
        if (back) {
            around.report.get().revived.add(screen.id());
            refreshIfIdle(refresher::resumeAtOnce);
        }
    }

    private void missed(String reason) {
        boolean known = presence.isOffline();
        presence.missed(reason, around.clock.instant());
        if (presence.isOffline() && !known) {
            standDown();
        }
    }

    /** Nothing runs on an offline screen, so what is superseded while it is away never reaches it. */
    private void standDown() {
        runs.abortAll();
        refresher.pause();
    }

    private void outcome(Outcome outcome) {
        around.report.get().outcomes.put(outcome.id(), outcome);
    }

    /** A poll that finds nothing new costs no write. */
    private void report() {
        boolean delivering = runs.tasks().anyMatch(task -> task.type() == TaskType.CONTENT);
        CardState state = holdings.toState(screen.id(), presence, card.memory(), delivering);
        if (!state.equals(reported)) {
            reported = state;
            around.report.get().states.put(screen.id(), state);
        }
    }

    private CardException explain(Throwable failure) {
        if (failure instanceof CardException known) {
            return known;
        }
        LOG.errorf(failure, "The driver failed on screen %d", screen.id());
        return new CardException(CardException.Kind.PERMANENT, "met a fault in Signfleet. The service's log has it.");
    }
}
