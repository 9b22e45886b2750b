package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

final class BxkCard implements Card {
    private final Link link;
    private final CardType type;
    private final int address;
    private final Panel panel;
    private final Clock clock;
    private volatile Inventory inventory = Inventory.NONE;

    BxkCard(Link link, CardType type, int address, Panel panel, Clock clock) {
        this.clock = clock;
        this.link = link;
        this.type = type;
        this.address = address;
        this.panel = panel;
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        Session session = session(priority);
        return session.status().chain(status -> isIntact(session, status).map(intact -> reading(status, intact)));
    }

    @Override
    public Uni<Void> show(List<Program> programs, Priority priority) {
        Session session = session(priority);
        return Uni.createFrom().deferred(() -> {
            if (programs.isEmpty() && inventory.equals(Inventory.NONE)) {
                return Uni.createFrom().voidItem();
            }
            List<Bytes> bodies = fileBodies(programs);
            return session.status()
                    .chain(status -> new Delivery(session, status, bodies, inventory, now -> inventory = now).run());
        });
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        int level = BxkModel.BRIGHTNESS.toLevel(percent);
        return change(SetBrightness.fixed(level), status -> status.brightness() == level, "the brightness", priority);
    }

    @Override
    public Optional<Instant> refreshAt() {
        return Optional.empty();
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return Uni.createFrom().voidItem();
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return Uni.createFrom()
                .deferred(() -> session(priority).call(new SetClock(LocalDateTime.now(clock))))
                .replaceWithVoid();
    }

    @Override
    public Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress) {
        boolean on = ((Action.Power) action).on();
        return change(new SetPower(on), status -> status.on() == on, "being switched " + (on ? "on" : "off"), priority)
                .replaceWith(Optional.empty());
    }

    @Override
    public boolean isSettled() {
        return inventory.programCount() != Inventory.UNSETTLED;
    }

    @Override
    public String memory() {
        return inventory.encode();
    }

    @Override
    public void restore(String memory, boolean outdated) {
        inventory = outdated ? Inventory.decode(memory).outdated() : Inventory.decode(memory);
    }

    private Session session(Priority priority) {
        return new Session(link, type, address, priority);
    }

    /** An ACK does not say what it acknowledges, so the status has to show the change. */
    private Uni<Void> change(Request<?> request, Predicate<Status> shows, String what, Priority priority) {
        Session session = session(priority);
        return session.call(request)
                .chain(session::status)
                .invoke(status -> {
                    if (!shows.test(status)) {
                        throw Refusals.unconfirmed(what);
                    }
                })
                .replaceWithVoid();
    }

    private List<Bytes> fileBodies(List<Program> programs) {
        List<Bytes> bodies;
        try {
            bodies = programs.stream()
                    .map(program -> Composition.of(program, type, panel).fileBody())
                    .distinct()
                    .toList();
        } catch (ContentException e) {
            throw new CardException(Kind.PERMANENT, "cannot show the program: " + e.getMessage() + ".");
        }
        if (bodies.size() > CardType.MAX_PROGRAMS) {
            throw new CardException(
                    Kind.PERMANENT,
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(CardType.MAX_PROGRAMS, bodies.size()));
        }
        return bodies;
    }

    /** Reads back one file each time, the one that plays, so that a probe costs the same however many there are. */
    private Uni<Boolean> isIntact(Session session, Status status) {
        Inventory known = inventory;
        if (known.equals(Inventory.NONE)) {
            return Uni.createFrom().item(true);
        }
        if (!isSettled() || !known.agreesWith(status)) {
            return Uni.createFrom().item(false);
        }
        if (!known.readsBack()) {
            return Uni.createFrom().item(true);
        }
        Inventory.Item item =
                status.playing().flatMap(known::named).orElse(known.items().get(0));
        return new ReadBack(session).compare(item.info()).map(verdict -> verdict != ReadBack.Verdict.DIFFERENT);
    }

    private Reading reading(Status status, boolean intact) {
        return new Reading(
                status.barcode().filter(barcode -> !barcode.isBlank()),
                Optional.of(status.on()),
                OptionalInt.of(BxkModel.BRIGHTNESS.toPercent(status.brightness())),
                status.clock()
                        .filter(time -> Clocks.agree(time, ChronoUnit.MINUTES, clock))
                        .isPresent(),
                intact);
    }
}
