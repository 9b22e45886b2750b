package io.signfleet.drivers.fc4;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Drift;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.SystemCommands.ReadClock;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

final class Fc4Card implements Card {
    /** In a memory, between what is known of the content and of the power. */
    private static final String DIVIDER = "|";

    private final Link link;
    private final int gid;
    private final Panel panel;
    private final Clock clock;
    private final Gate gate = new Gate();
    private final Meter meter = new Meter();
    private final Watch watch = new Watch();
    private final Keeper keeper;
    private final Pace pace;
    private final Power power;

    Fc4Card(Link link, int gid, Panel panel, Clock clock) {
        this.link = link;
        this.gid = gid;
        this.panel = panel;
        this.clock = clock;
        keeper = new Keeper(panel, clock);
        pace = new Pace(link.address(), meter, clock);
        power = new Power(clock, () -> {
            keeper.doubtRam();
            watch.suspect(true);
        });
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        Session session = session(priority);
        var question = new ReadUid();
        return session.ask(question)
                .onItemOrFailure()
                .invoke((reply, failure) -> power.probed(failure == null && reply.error() != CardError.IGNORED))
                .chain(reply -> reply.error() == CardError.IGNORED
                        ? Uni.createFrom()
                                .item(new Reading(
                                        Optional.empty(),
                                        Optional.of(false),
                                        OptionalInt.empty(),
                                        Drift.UNKNOWN,
                                        isSettled()))
                        : read(
                                session(Asking.onceAnswered(priority)),
                                Session.granted(question, reply).uid()));
    }

    @Override
    public Uni<Coverage> show(Lineup lineup, Priority priority) {
        return changing(() -> keeper.show(session(priority), lineup)).invoke(this::delivered);
    }

    @Override
    public Uni<Void> takeOver(TextZone text, Optional<Instant> until) {
        return changing(() -> keeper.takeOver(session(Priority.EMERGENCY), text, until))
                .invoke(this::delivered);
    }

    @Override
    public Optional<Instant> refreshAt() {
        return keeper.dueAt().map(pace::allow);
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return explaining(pace.keep(watch.refreshing(() -> keeper.refresh(session(priority)))));
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        int level = Fc4Model.BRIGHTNESS.toLevel(percent);
        Session session = session(priority);
        return session.call(new SetBrightness(level))
                .chain(() -> session.call(new ReadBrightness()))
                .invoke(read -> Refusals.confirm(read.level() == level, "the brightness"))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> setDimming(Dimming dimming, Priority priority) {
        return Uni.createFrom()
                .failure(Refusals.permanent("has no brightness table and no light sensor. Set a percentage."));
    }

    @Override
    public Uni<Void> setPower(boolean on, List<OnPeriod> hours, Priority priority) {
        return Uni.createFrom().deferred(() -> power.set(session(priority), on, hours));
    }

    @Override
    public long flashWrites() {
        return meter.flashWrites();
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return Maintenance.setClock(session(priority), clock);
    }

    @Override
    public Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress) {
        Session session = session(priority);
        return changing(() -> {
            Maintenance.Task task = Maintenance.prepare(action, panel);
            if (action instanceof Action.Command) {
                power.forget();
            }
            return keeper.disturb(session, action, () -> task.run(new Maintenance.Job(session, clock, progress)))
                    .invoke(() -> {
                        if (action instanceof Action.Power switched) {
                            power.turned(switched.on());
                        }
                    })
                    .onTermination()
                    .invoke(() -> watch.suspect(true));
        });
    }

    @Override
    public boolean isSettled() {
        return keeper.memory().isSettled();
    }

    @Override
    public String memory() {
        String ofPower = power.memory();
        return keeper.memory().encode() + (ofPower.isEmpty() ? "" : DIVIDER + ofPower);
    }

    @Override
    public void restore(String text, boolean outdated) {
        int divider = text.indexOf(DIVIDER);
        Memory restored = Memory.decode(divider < 0 ? text : text.substring(0, divider));
        keeper.restore(outdated ? restored.outdated() : restored);
        power.restore(divider < 0 || outdated ? "" : text.substring(divider + 1));
    }

    private Session session(Priority priority) {
        return new Session(link, gid, priority, true, gate, meter);
    }

    private void delivered() {
        watch.suspect(false);
        pace.rest(0);
    }

    private <T> Uni<T> changing(Supplier<Uni<T>> work) {
        return explaining(watch.changing(work));
    }

    private static <T> Uni<T> explaining(Uni<T> work) {
        return work.onFailure(ContentException.class)
                .transform(failure -> Refusals.permanent("cannot take that: " + failure.getMessage() + "."));
    }

    private Uni<Reading> read(Session session, String uid) {
        return session.call(new ReadBrightness())
                .chain(brightness -> session.call(new ReadClock())
                        .map(read -> Clocks.drift(read.time(), ChronoUnit.SECONDS, clock))
                        .chain(drift -> keeper.isIntact(session, uid, watch)
                                .map(intact -> new Reading(
                                        Optional.of(uid),
                                        Optional.of(true),
                                        OptionalInt.of(Fc4Model.BRIGHTNESS.toPercent(brightness.level())),
                                        drift,
                                        intact))));
    }
}
