package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

final class BxkCard implements Card {
    private final Link link;
    private final CardType type;
    private final int address;
    private final Panel panel;
    private final Clock clock;
    private final Identities identities = new Identities();
    private volatile Rota live;
    private volatile Inventory inventory = Inventory.NONE;

    BxkCard(Link link, CardType type, int address, Panel panel, Clock clock) {
        this.clock = clock;
        this.link = link;
        this.type = type;
        this.address = address;
        this.panel = panel;
        live = Rota.empty(type, clock);
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        Session session = session(priority);
        return status(session)
                .chain(status -> isIntact(session, status)
                        .chain(intact -> identities
                                .read(session, type, status)
                                .map(identity -> reading(status, identity, intact))));
    }

    @Override
    public Uni<Void> show(List<Program> programs, Priority priority) {
        Session session = session(priority);
        return Uni.createFrom().deferred(() -> {
            if (programs.isEmpty() && inventory.equals(Inventory.NONE)) {
                return Uni.createFrom().voidItem();
            }
            Playlist playlist = Playlist.of(programs, type, panel, ZonedDateTime.now(clock));
            return status(session)
                    .chain(status -> deliver(session, status, playlist))
                    .onFailure(failure -> playlist.usesLargeFonts())
                    .transform(Refusals::namingLargeFonts);
        });
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        int level = BxkModel.BRIGHTNESS.toLevel(percent);
        return session(priority)
                .change(SetBrightness.fixed(level), status -> status.brightness() == level, "the brightness");
    }

    @Override
    public Optional<Instant> refreshAt() {
        return live.dueAt();
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return Uni.createFrom().deferred(() -> live.send(session(priority)));
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return Uni.createFrom()
                .deferred(() -> session(priority).call(new SetClock(LocalDateTime.now(clock))))
                .replaceWithVoid();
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
        return new Session(link, type.deviceType(), address, priority);
    }

    /** Notes the end of the operator's lock, unless we changed something while the status was on its way. */
    private Uni<Status> status(Session session) {
        return Uni.createFrom().deferred(() -> {
            Inventory known = inventory;
            return session.status().invoke(status -> {
                if (known.locking().holdsFile() && known.equals(inventory)) {
                    inventory = known.with(known.locking().seenIn(status, known));
                }
            });
        });
    }

    private Uni<Void> deliver(Session session, Status status, Playlist playlist) {
        List<CardFile> files = Naming.files(playlist.stored(), inventory);
        Rota next = Rota.of(playlist, files, type, clock);
        next.follow(live, inventory.locking());
        return new Delivery(session, status, files, next, inventory, this::changing)
                .run(type)
                .invoke(() -> live = next);
    }

    /** The hold is remembered, so that turns which we take, now or later, respect it. */
    private Uni<?> lock(Session session, Maintenance maintenance, boolean locked) {
        Rota rota = live;
        if (rota.isDriven()) {
            return rota.hold(session, locked).invoke(() -> inventory = inventory.with(rota.locking()));
        }
        return maintenance.lock(locked).invoke(name -> {
            Locking now = inventory
                    .named(name)
                    .filter(item -> locked)
                    .map(item -> new Locking(false, item.digest(), rota.areas().digest()))
                    .orElse(Locking.NONE);
            inventory = inventory.with(now.withOurs(inventory.locking().ours()));
        });
    }

    /** Once the card is being changed, the old timers must not be sent again. */
    private void changing(Inventory now) {
        inventory = now;
        live = Rota.empty(type, clock);
    }

    private Uni<Optional<Record>> start(Action action, Priority priority, IntConsumer progress) {
        if (!new BxkModel(type).actions().contains(action.getClass())) {
            throw Refusals.permanent("is a %s, which has no %s."
                    .formatted(type.model(), action.getClass().getSimpleName()));
        }
        Session session = session(priority);
        var maintenance = new Maintenance(session, type, panel, live, progress);
        if (action instanceof Action.Inspect) {
            return Inspection.of(session, type, inventory).map(Optional::of);
        } else if (action instanceof Action.Command command) {
            return send(session, ActionRequests.command(command, type), command.repeatable());
        } else if (action instanceof Action.SetClock) {
            return setClock(priority).replaceWith(Optional.empty());
        } else if (action instanceof Action.Lock lock) {
            return lock(session, maintenance, lock.locked()).replaceWith(Optional.empty());
        } else if (action instanceof Action.Clear) {
            changing(inventory.withoutFiles());
            return maintenance.clear(inventory.libraries()).replaceWith(Optional.empty());
        }
        return maintenance.perform(action).replaceWith(Optional.empty());
    }

    private Uni<Optional<Record>> send(Session session, Request<?> request, boolean repeatable) {
        boolean setsAddress = request instanceof SetupCommands.SetAddress;
        if (setsAddress && !link.address().bauds().isEmpty() && address != Frame.ANY_CARD) {
            throw Refusals.permanent("may share its line, and every card on it would take the new address. "
                    + "Connect it alone, and give its screen the address 65534 meanwhile.");
        }
        // A probe reads back only the file that plays, and would miss a change to another.
        boolean touchesFiles =
                request instanceof FileCommands.DeleteFiles || request instanceof FileCommands.StartWrite;
        if (touchesFiles && !inventory.equals(Inventory.NONE)) {
            inventory = inventory.outdated();
        }
        Session to = setsAddress || request instanceof SetupCommands.ReadAddress ? session.toAnyCard() : session;
        return to.command(request, repeatable).map(reply -> Optional.of((Record) reply));
    }

    /** Reads back one program each time, the one that plays, so that a probe costs the same however many there are. */
    private Uni<Boolean> isIntact(Session session, Status status) {
        Inventory known = inventory;
        if (known.equals(Inventory.NONE)) {
            return Uni.createFrom().item(true);
        }
        boolean tickersLost = known.ticks() && (live.isEmpty() || !live.survivesIn(status));
        if (!isSettled() || !known.agreesWith(status) || tickersLost) {
            return Uni.createFrom().item(false);
        }
        if (!known.readsBack()) {
            return Uni.createFrom().item(true);
        }
        Stream<FileName> playing =
                status
                        .playing()
                        .flatMap(known::named)
                        .or(() -> known.programs().stream().findFirst())
                        .stream()
                        .flatMap(program -> Stream.of(program.name(), Libraries.of(program.name())));
        Uni<Boolean> intact = Uni.createFrom().item(true);
        for (Inventory.Item item : Stream.concat(playing, Stream.of(Libraries.TICKERS))
                .flatMap(name -> known.named(name).stream())
                .toList()) {
            intact = intact.chain(
                    soFar -> soFar ? holds(session, item) : Uni.createFrom().item(false));
        }
        return intact;
    }

    private static Uni<Boolean> holds(Session session, Inventory.Item item) {
        return new ReadBack(session).compare(item.info()).map(verdict -> verdict != ReadBack.Verdict.DIFFERENT);
    }

    private Reading reading(Status status, Optional<String> identity, boolean intact) {
        return new Reading(
                identity,
                Optional.of(status.on()),
                OptionalInt.of(BxkModel.BRIGHTNESS.toPercent(status.brightness())),
                status.clock()
                        .filter(time -> Clocks.agree(time, ChronoUnit.MINUTES, clock))
                        .isPresent(),
                intact);
    }
}
