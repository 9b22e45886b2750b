package io.signfleet.service.dispatch;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.Sighting;
import io.signfleet.drivers.search.Found;
import io.signfleet.service.screen.Hardware;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.value.ValueBoard;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Looks after one screen's card: runs its tasks, judges its polls, keeps its clock, and reports what changed. */
final class Agent implements Runs.Listener {
    private static final Logger LOG = Logger.getLogger(Agent.class);

    private final Surroundings around;
    private final Clock clock;
    private final Model model;
    private final Link link;
    private final Card card;
    private final Presence presence;
    private final Holdings holdings;
    private final Upkeep upkeep;
    private final Wear wear;
    private final Timekeeper timekeeper;
    private final ValueBoard.Watch values;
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
        clock = around.clock().withZone(hardware.timeZone());
        model = Models.named(hardware.model());
        presence = new Presence(state);
        holdings = new Holdings(screen);
        upkeep = new Upkeep(model, screen.confirmed());
        wear = new Wear(state, around.flashBudget(), clock);
        timekeeper = new Timekeeper(state);
        link = around.links().open(LinkAddress.parse(hardware.link()));
        card = model.attach(link, hardware.address(), hardware.panel(), clock);
        card.restore(state.cardMemory(), state.delivering());
        poller = new Poller(around, screen.id(), this::poll);
        refresher = new Refresher(card, around.vertx(), clock, this::unanswered);
        values = around.values().watch(screen.id(), refresher::valueChanged);
    }

    /** It is polled at once, as nobody may have watched it for a while, and again whenever its card dials in. */
    Agent startPolling() {
        link.onCall(() -> {
            poller.now();
            refreshIfIdle(refresher::resumeAtOnce);
        });
        poller.start();
        poller.now();
        return this;
    }

    /** For an edit that leaves the hardware as it is. */
    void edited(ScreenRow edit) {
        screen = edit;
    }

    void start(Work work) {
        Work.Claim task = work.task();
        if (presence.isOffline() && !task.wakes()) {
            outcome(Outcome.notStarted(task));
            batch().states.put(screen.id(), reported);
            return;
        }
        if (task.type() != TaskType.BRIGHTNESS) {
            refresher.pause();
        }
        runs.start(task, () -> {
            holdings.starting(task);
            if (task.delivers() && !batch().states.containsKey(screen.id())) {
                // The claim has stored that much, and no older state is waiting to undo it.
                reported = reported.whileDelivering();
            }
            report();
            return work.operation()
                    .runAt(new Work.Site(
                            card,
                            screen,
                            values,
                            wear.allowance(),
                            holdings.showsEmergency(),
                            percent -> around.progress().accept(task.id(), percent)));
        });
    }

    Stream<Long> runningTaskIds() {
        return runs.tasks().map(Work.Claim::id);
    }

    List<FrameResource.Frame> frames() {
        return link.recentTraffic().stream()
                .map(traffic -> FrameResource.Frame.of(traffic, model))
                .toList();
    }

    void close() {
        values.close();
        poller.stop();
        runs.abortAll();
        refresher.pause();
        report();
        link.close();
    }

    @Override
    public void succeeded(Work.Claim task, Optional<Record> result) {
        holdings.confirmed(task, model);
        upkeep.confirmed(task.type(), task.setting());
        if (result.orElse(null) instanceof Coverage coverage) {
            wear.delivered(coverage);
        }
        // It may have mended what made content fail, as a font does, or ended a standby.
        if (task.disturbs() || (task.setting() instanceof Setting.Power power && power.on())) {
            batch().revived.add(screen.id());
        }
        outcome(Outcome.done(task, result));
        answered();
        afterTask(task);
    }

    @Override
    public void failed(Work.Claim task, Throwable cause) {
        CardException failure = explain(cause);
        forgetIfUnsettled(task);
        if (task.delivers() && holdings.showsEmergency() && Outcome.isHopeless(failure)) {
            holdings.blanked();
        } else if (failure.kind() == CardException.Kind.OVER_BUDGET) {
            holdings.forgetContent();
        }
        outcome(Outcome.failed(task, failure, screen.name(), clock.instant(), wear.nextMidnight()));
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

    /** The card is asked at once how it is after maintenance, which may have changed anything, and whether an emergency can be seen. */
    private void afterTask(Work.Claim task) {
        report();
        if (task.type() != TaskType.BRIGHTNESS) {
            refreshIfIdle(refresher::resume);
        }
        if (task.type() == TaskType.MAINTENANCE
                || task.emergencyId() != null
                || task.setting() instanceof Setting.Dimmed) {
            poller.now();
        }
    }

    /** A delivery that touched the card and was not confirmed leaves us not knowing what it shows. */
    private void forgetIfUnsettled(Work.Claim unconfirmed) {
        if (unconfirmed.type() == TaskType.CONTENT && !card.isSettled()) {
            holdings.forgetContent();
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
                .call(reading -> judge(reading, quiet))
                .onFailure()
                .invoke(this::unanswered)
                .onFailure()
                .recoverWithNull();
    }

    /** A newcomer whose owner cannot be looked up just now is judged at the next poll. */
    private Uni<?> judge(Reading reading, BooleanSupplier quiet) {
        return holdings.newcomerIn(reading)
                .map(identity -> around.identities()
                        .ownerOf(identity, screen.id())
                        .onFailure()
                        .recoverWithNull())
                .orElse(Uni.createFrom().item(Optional.empty()))
                .onItem()
                .ifNotNull()
                .invoke(owner -> heard(reading, quiet.getAsBoolean(), owner));
    }

    /** Another card here is a replacement, unless it has an owner: then addresses have changed hands. */
    private void heard(Reading reading, boolean fresh, Optional<String> owner) {
        Optional<String> newcomer = holdings.newcomerIn(reading);
        if (owner.isPresent()) {
            meet(newcomer.orElseThrow(), owner.get());
        } else {
            newcomer.ifPresent(replacement -> welcome());
            holdings.note(reading, fresh);
            if (fresh) {
                compare(reading);
            } else {
                answered();
            }
            timekeeper.keep(card, reading.drift(), clock.instant());
        }
        report();
    }

    /** A new card has none of the old one's tables and timers, whatever it reads, and none of its wear. */
    private void welcome() {
        batch().revived.add(screen.id());
        upkeep.kept().forEach(type -> batch().lose(type, screen.id()));
        wear.startAfresh();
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
            batch().found.add(new Found(link.address(), sighting));
        }
        presence.lost(
                "%s has the card of %s on its link. Search for its own card, or correct the link."
                        .formatted(screen.name(), owner),
                clock.instant());
        standDown();
    }

    private void compare(Reading reading) {
        boolean emptied = holdings.losesContent(reading);
        if (emptied) {
            refresher.pause();
        }
        if (emptied || wear.canCatchUp()) {
            batch().lose(TaskType.CONTENT, screen.id());
        }
        upkeep.lostIn(reading, LocalTime.now(clock)).forEach(type -> batch().lose(type, screen.id()));
        answered(emptied ? presence::answeredEmpty : presence::answered);
    }

    private void unanswered(Throwable cause) {
        CardException failure = explain(cause);
        switch (failure.kind()) {
            case SILENT -> missed(failure.about(screen.name()));
            case TEMPORARY, OVER_BUDGET -> answered();
            case PERMANENT -> presence.answeredWrongly(failure.about(screen.name()), clock.instant());
        }
        report();
    }

    private void answered() {
        answered(presence::answered);
    }

    private void answered(Consumer<Instant> how) {
        boolean back = presence.isOffline();
        how.accept(clock.instant());
        if (back) {
            batch().revived.add(screen.id());
            refreshIfIdle(refresher::resumeAtOnce);
        }
    }

    private void missed(String reason) {
        boolean known = presence.isOffline();
        presence.missed(reason, clock.instant());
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
        batch().outcomes.put(outcome.id(), outcome);
    }

    /** A poll that finds nothing new costs no write. */
    private void report() {
        boolean delivering = runs.tasks().anyMatch(Work.Claim::delivers);
        wear.count(card.flashWrites(), screen.name());
        CardState state = holdings.toState(screen.id(), presence, wear, timekeeper, card.memory(), delivering);
        if (!state.equals(reported)) {
            reported = state;
            batch().states.put(screen.id(), state);
        }
    }

    private Report batch() {
        return around.report().get();
    }

    private CardException explain(Throwable failure) {
        if (failure instanceof CardException known) {
            return known;
        }
        LOG.errorf(failure, "The driver failed on screen %d", screen.id());
        return new CardException(CardException.Kind.PERMANENT, "met a fault in Signfleet. The service's log has it.");
    }
}
