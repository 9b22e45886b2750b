package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.LastAck;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

final class BxkCard implements Card {
    private final Link link;
    private final CardType type;
    private final int address;
    private final Panel panel;
    private final Clock clock;
    private final Identities identities = new Identities();
    private final AtomicLong writes = new AtomicLong();
    private final LastAck lastAck;
    private final Holdings holdings;

    BxkCard(Link link, CardType type, int address, Panel panel, Clock clock) {
        this.clock = clock;
        this.link = link;
        this.type = type;
        this.address = address;
        this.panel = panel;
        lastAck = new LastAck(clock);
        holdings = new Holdings(type, panel, clock);
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        Session session = session(priority);
        return holdings.status(session)
                .chain(status -> holdings.isIntact(session(Asking.onceAnswered(priority)), status)
                        .chain(intact -> identities
                                .read(session, type, status)
                                .map(identity -> reading(status, identity, intact))));
    }

    @Override
    public Uni<Coverage> show(Lineup lineup, Priority priority) {
        return holdings.show(session(priority), lineup);
    }

    @Override
    public Uni<Void> takeOver(TextZone text, Optional<Instant> until) {
        return holdings.takeOver(session(Priority.EMERGENCY), text, until);
    }

    @Override
    public Uni<Void> setDimming(Dimming dimming, Priority priority) {
        return dimming instanceof Dimming.Table table
                ? Timekeeping.setTable(session(priority), clock, table)
                : Uni.createFrom()
                        .failure(Refusals.permanent("is a %s, which has no light sensor.".formatted(type.model())));
    }

    @Override
    public Uni<Void> setPower(boolean on, List<OnPeriod> hours, Priority priority) {
        return Timekeeping.timersFor(hours)
                .map(timers -> Timekeeping.setPower(session(priority), clock, on, timers))
                .orElseGet(() -> Uni.createFrom()
                        .failure(Refusals.permanent(
                                "keeps up to 3 periods of whole minutes, none of which may reach midnight.")));
    }

    @Override
    public long flashWrites() {
        return writes.get();
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        int level = BxkModel.BRIGHTNESS.toLevel(percent);
        return session(priority)
                .change(SetBrightness.fixed(level), status -> status.brightness() == level, "the brightness");
    }

    @Override
    public Optional<Instant> refreshAt() {
        return holdings.live().dueAt();
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return Uni.createFrom().deferred(() -> holdings.live().send(session(priority)));
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return Timekeeping.setClock(session(priority), clock, Instant.MIN);
    }

    @Override
    public Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress) {
        return Uni.createFrom()
                .deferred(() -> start(action, priority, progress))
                .onFailure(ContentException.class)
                .transform(failure -> Refusals.permanent("cannot take these settings: " + failure.getMessage() + "."));
    }

    @Override
    public boolean isSettled() {
        return holdings.isSettled();
    }

    @Override
    public String memory() {
        return holdings.memory();
    }

    @Override
    public void restore(String memory, boolean outdated) {
        holdings.restore(memory, outdated);
    }

    private Session session(Priority priority) {
        return new Session(link, type.deviceType(), address, priority, writes, lastAck);
    }

    private Uni<Optional<Record>> start(Action action, Priority priority, IntConsumer progress) {
        if (!new BxkModel(type).actions().contains(action.getClass())) {
            throw Refusals.permanent("is a %s, which has no %s."
                    .formatted(type.model(), action.getClass().getSimpleName()));
        }
        Session session = session(priority);
        var maintenance = new Maintenance(session, type, panel, holdings.live(), progress);
        if (action instanceof Action.Inspect) {
            return Inspection.of(session, type, holdings.inventory()).map(Optional::of);
        } else if (action instanceof Action.Command command) {
            return send(session, ActionRequests.command(command, type), command.repeatable());
        } else if (action instanceof Action.SetClock) {
            return setClock(priority).replaceWith(Optional.empty());
        } else if (action instanceof Action.Lock lock) {
            return holdings.lock(session, maintenance, lock.locked()).replaceWith(Optional.empty());
        } else if (action instanceof Action.Clear) {
            return holdings.clear(maintenance).replaceWith(Optional.empty());
        }
        return maintenance.perform(action).replaceWith(Optional.empty());
    }

    private Uni<Optional<Record>> send(Session session, Request<?> request, boolean repeatable) {
        boolean setsAddress = request instanceof SetupCommands.SetAddress;
        if (setsAddress && !link.address().bauds().isEmpty() && address != Frame.ANY_CARD) {
            throw Refusals.permanent("may share its line, and every card on it would take the new address. "
                    + "Connect it alone, and give its screen the address 65534 meanwhile.");
        }
        if (request instanceof FileCommands.DeleteFiles || request instanceof FileCommands.StartWrite) {
            holdings.distrustFiles();
        }
        Session to = setsAddress || request instanceof SetupCommands.ReadAddress ? session.toAnyCard() : session;
        return to.command(request, repeatable).map(reply -> Optional.of((Record) reply));
    }

    private Reading reading(Status status, Optional<String> identity, boolean intact) {
        return new Reading(
                identity,
                Optional.of(status.on()),
                OptionalInt.of(BxkModel.BRIGHTNESS.toPercent(status.brightness())),
                Timekeeping.drift(status, clock),
                intact);
    }
}
