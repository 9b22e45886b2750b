package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What we keep in a card's RAM. A dynamic area stays through the card's own turns, so programs with different tickers
 * get their turns from us: the program's file is locked beside its tickers, or they cover all files if it has none.
 * Without us, the locked program stays and its tickers expire. A power cut ends both at once.
 */
final class Rota {
    private record Turn(Optional<Inventory.Item> file, LiveAreas areas, Duration length) {
        Bytes fileDigest() {
            return file.map(Inventory.Item::digest).orElse(Bytes.EMPTY);
        }
    }

    private final Clock clock;
    private final List<Turn> turns;
    private final boolean driven;
    private volatile int turn;
    private volatile boolean held;

    /** Whether the card has confirmed this turn. */
    private volatile boolean entered;

    /** Empty until the turn has begun. */
    private volatile Optional<Instant> ends = Optional.empty();

    private volatile Optional<Instant> due = Optional.empty();

    private Rota(Clock clock, List<Turn> turns, boolean driven) {
        this.clock = clock;
        this.turns = turns;
        this.driven = driven;
    }

    static Rota empty(CardType type, Clock clock) {
        var idle = new Turn(Optional.empty(), new LiveAreas(type, clock, List.of(), false), Duration.ZERO);
        return new Rota(clock, List.of(idle), false);
    }

    /** @param files those of the playlist's stored programs, in their order */
    static Rota of(Playlist playlist, List<CardFile> files, CardType type, Clock clock) {
        List<Inventory.Item> programs = files.stream()
                .filter(file -> file.name().isProgram())
                .map(Inventory.Item::of)
                .toList();
        List<Turn> turns = playlist.turns().stream()
                .map(entry -> new Turn(
                        entry.stored().map(programs::get),
                        new LiveAreas(
                                type,
                                clock,
                                entry.tickers(),
                                playlist.driven() && entry.stored().isEmpty()),
                        entry.length()))
                .toList();
        return turns.isEmpty() ? empty(type, clock) : new Rota(clock, turns, playlist.driven());
    }

    /**
     * Starts at the program that the operator holds, if it is still there. Otherwise the turns go on where they were,
     * or content that changes often would keep the first program up for ever.
     */
    void follow(Rota earlier, Locking locking) {
        List<Turn> sameFile = turns.stream()
                .filter(one -> one.fileDigest().equals(locking.file()))
                .toList();
        Optional<Turn> kept = sameFile.stream()
                .filter(one -> one.areas.digest().equals(locking.tickers()))
                .findFirst()
                .or(() -> sameFile.stream().filter(one -> locking.holdsFile()).findFirst());
        held = kept.isPresent();
        if (kept.isPresent()) {
            turn = turns.indexOf(kept.get());
        } else if (driven && earlier.driven) {
            turn = earlier.turn % turns.size();
            ends = earlier.ends;
        }
    }

    /** Whether the turns are ours to take. */
    boolean isDriven() {
        return driven;
    }

    boolean isEmpty() {
        return !driven && areas().isEmpty();
    }

    Locking locking() {
        return held
                ? new Locking(driven, turns.get(turn).fileDigest(), areas().digest())
                : Locking.NONE.withOurs(driven);
    }

    /** Those of the present turn. */
    LiveAreas areas() {
        return turns.get(turn).areas;
    }

    Optional<CardFile> library() {
        return LiveAreas.library(turns.stream().map(Turn::areas).toList());
    }

    Optional<Instant> dueAt() {
        return driven ? due : areas().dueAt();
    }

    /** Whether the card can do without a delivery. A turn that it has lost needs only a {@link #send}, which falls due. */
    boolean survivesIn(Status status) {
        if (driven && !isShownIn(status)) {
            due = Optional.of(clock.instant());
        }
        return driven || areas().areIn(status);
    }

    /** Something else is about to take the place of the tickers. The next {@link #send} removes it. */
    void displace() {
        areas().displace();
        entered = false;
        due = Optional.of(clock.instant());
    }

    Uni<Void> send(Session session) {
        return Uni.createFrom().deferred(() -> {
            if (!driven) {
                return areas().send(session);
            }
            if (!held && ends.filter(end -> !clock.instant().isBefore(end)).isPresent()) {
                turn = (turn + 1) % turns.size();
                ends = Optional.empty();
                entered = false;
            }
            return play(session);
        });
    }

    /** Stops the turns that we take at the present one, or lets them go on. */
    Uni<Void> hold(Session session, boolean locked) {
        return play(session).invoke(() -> {
            held = locked;
            plan();
        });
    }

    /** The status comes first: after a power cut the lock is gone, and tickers would lie over other programs. */
    private Uni<Void> play(Session session) {
        return session.status()
                .chain(status -> entered && isShownIn(status) ? areas().send(session) : enter(session, status))
                .invoke(() -> {
                    entered = true;
                    ends = ends.or(() -> Optional.of(clock.instant().plus(turns.get(turn).length)));
                    plan();
                });
    }

    private Uni<Void> enter(Session session, Status before) {
        entered = false;
        // Tickers that cover the files replace the old ones in one request, so that no file shows in between.
        areas().displace();
        Uni<?> ready = turns.get(turn)
                .file
                .<Uni<?>>map(file -> lock(session, before, file))
                .orElse(Uni.createFrom().voidItem());
        return ready.chain(() -> areas().send(session))
                .chain(() -> session.confirm(this::isShownIn, "the program's turn"));
    }

    private static Uni<?> lock(Session session, Status before, Inventory.Item file) {
        Uni<?> bare = before.dynamicAreas().isEmpty()
                ? Uni.createFrom().voidItem()
                : session.call(UpdateDynamicAreas.deleteAll());
        return bare.chain(() -> Locking.set(session, file.name(), true)).invoke(found -> {
            if (!found) {
                throw Refusals.unconfirmed("the program's turn");
            }
        });
    }

    private void plan() {
        due = Stream.concat(areas().dueAt().stream(), ends.filter(end -> !held).stream())
                .min(Comparator.naturalOrder());
    }

    /** A card that is switched off plays nothing. */
    private boolean isShownIn(Status status) {
        Turn now = turns.get(turn);
        return Set.copyOf(status.dynamicAreas()).equals(Set.copyOf(now.areas.ids()))
                && (now.file.isEmpty() || !status.on() || status.playing().equals(now.file.map(Inventory.Item::name)));
    }
}
