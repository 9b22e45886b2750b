package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What we have put in one card's flash and RAM, and whether it is still there. */
final class Holdings {
    private final CardType type;
    private final Panel panel;
    private final Clock clock;
    private final Emergency emergency = new Emergency();
    private final Set<Bytes> refused = ConcurrentHashMap.newKeySet();
    private volatile Rota live;

    /** The offset from UTC at which it was planned, unless it shows the same for ever. */
    private volatile Optional<ZoneOffset> plannedAt = Optional.empty();

    private volatile Inventory inventory = Inventory.NONE;

    Holdings(CardType type, Panel panel, Clock clock) {
        this.type = type;
        this.panel = panel;
        this.clock = clock;
        live = Rota.empty(type, clock);
    }

    Rota live() {
        return live;
    }

    Inventory inventory() {
        return inventory;
    }

    Uni<Coverage> show(Session session, Lineup lineup) {
        return Uni.createFrom().deferred(() -> {
            if (!emergency.isBegun()) {
                return deliver(session, lineup);
            }
            live = Rota.empty(type, clock);
            return emergency.end(session).chain(() -> deliver(session, lineup));
        });
    }

    Uni<Void> takeOver(Session session, TextZone text, Optional<Instant> until) {
        return Uni.createFrom()
                .deferred(() -> {
                    ZonedDateTime now = ZonedDateTime.now(clock);
                    Composition laid = Composition.of(Program.of(text), type, panel, now);
                    live = Rota.empty(type, clock);
                    return emergency.begin(
                            session,
                            new Scene(type, clock, Values.NONE, until.orElse(Instant.MAX)),
                            laid,
                            () -> PictureBlock.of(text, laid.blocks().get(0).box(), panel.colors(), now),
                            () -> deleteLibraries(session));
                })
                .invoke(cover -> live = cover)
                .onFailure(ContentException.class)
                .transform(CardException::cannotShow)
                .replaceWithVoid();
    }

    boolean isSettled() {
        return emergency.isBegun() ? emergency.isConfirmed() : inventory.programCount() != Inventory.UNSETTLED;
    }

    String memory() {
        return inventory.encode() + emergency.memory();
    }

    void restore(String memory, boolean outdated) {
        int end = (memory + Emergency.MARK).indexOf(Emergency.MARK);
        Inventory known = Inventory.decode(memory.substring(0, end));
        changing(outdated ? known.outdated() : known);
        emergency.restore(memory.substring(end));
    }

    /** Notes the end of the operator's lock, unless we changed something while the status was on its way. */
    Uni<Status> status(Session session) {
        return Uni.createFrom().deferred(() -> {
            Inventory known = inventory;
            return session.status().invoke(status -> {
                if (known.locking().holdsFile() && known.equals(inventory)) {
                    inventory = known.with(known.locking().seenIn(status, known));
                }
            });
        });
    }

    /** The hold is remembered, so that turns which we take, now or later, respect it. */
    Uni<?> lock(Session session, Maintenance maintenance, boolean locked) {
        Rota rota = live;
        if (rota.isDriven() && !emergency.isBegun()) {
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

    Uni<Void> clear(Maintenance maintenance) {
        changing(inventory.withoutFiles());
        return maintenance.clear(inventory.libraries());
    }

    /** A probe reads back only the file that plays, and would miss an operator's change to another. */
    void distrustFiles() {
        if (!inventory.equals(Inventory.NONE)) {
            inventory = inventory.outdated();
        }
    }

    /** Reads back one program each time, the one that plays, so that a probe costs the same however many there are. */
    Uni<Boolean> isIntact(Session session, Status status) {
        if (emergency.isBegun()) {
            return Uni.createFrom().item(emergency.isConfirmed() && live.showsIn(status));
        }
        Inventory known = inventory;
        if (known.equals(Inventory.NONE)) {
            return Uni.createFrom().item(true);
        }
        boolean tickersLost = known.ticks() && (live.isEmpty() || !live.survivesIn(status));
        if (!isSettled() || !known.agreesWith(status) || tickersLost || hourRepeats()) {
            return Uni.createFrom().item(false);
        }
        if (!known.readsBack()) {
            return Uni.createFrom().item(true);
        }
        Uni<Boolean> intact = Uni.createFrom().item(true);
        for (Inventory.Item item : known.sample(status)) {
            intact = intact.chain(
                    soFar -> soFar ? holds(session, item) : Uni.createFrom().item(false));
        }
        return intact;
    }

    /** Files that were planned for the first time through an hour may be wrong for the second. */
    private boolean hourRepeats() {
        ZonedDateTime now = ZonedDateTime.now(clock);
        return !now.equals(now.withEarlierOffsetAtOverlap())
                && plannedAt.filter(offset -> !offset.equals(now.getOffset())).isPresent();
    }

    private static Uni<Boolean> holds(Session session, Inventory.Item item) {
        return new ReadBack(session).compare(item.info()).map(verdict -> verdict != ReadBack.Verdict.DIFFERENT);
    }

    /** What others stored stays until something is to show in its place. An empty card can take its timetable at once. */
    private Uni<Coverage> deliver(Session session, Lineup lineup) {
        if (!lineup.programs().isEmpty() || !inventory.equals(Inventory.NONE)) {
            return replace(session, lineup);
        }
        Uni<Coverage> untouched = Uni.createFrom().item(Coverage.PLAIN);
        return lineup.timetable().isEmpty()
                ? untouched
                : session.status()
                        .chain(status -> status.programCount() == 0
                                        && status.dynamicAreas().isEmpty()
                                ? replace(session, lineup)
                                : untouched);
    }

    private Uni<Coverage> replace(Session session, Lineup lineup) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        Planning planning = Planning.of(lineup, type, panel, now);
        Agenda agenda = planning.agenda();
        var scene = new Scene(type, clock, lineup.values(), agenda.nextChange());
        return status(session)
                .chain(status -> new Delivery(
                                session, planning, scene, lineup.flashAllowance(), live, refused, this::changing)
                        .run(status, inventory))
                .map(outcome -> {
                    live = outcome.live();
                    plannedAt = Optional.of(now.getOffset())
                            .filter(offset -> !scene.end().equals(Instant.MAX));
                    return new Coverage(
                            Agenda.timetableOf(lineup, now.toInstant()).map(any -> outcome.coveredUntil()),
                            outcome.wantsFlash());
                })
                .onFailure(failure -> agenda.showing().stream().anyMatch(Composition::usesLargeFonts))
                .transform(Refusals::namingLargeFonts);
    }

    private Uni<?> deleteLibraries(Session session) {
        inventory = inventory.withoutLibraries();
        return session.deleteEach(inventory.libraries());
    }

    /** Once the card is being changed, the old timers must not be sent again. */
    private void changing(Inventory now) {
        inventory = now;
        live = Rota.empty(type, clock);
    }
}
