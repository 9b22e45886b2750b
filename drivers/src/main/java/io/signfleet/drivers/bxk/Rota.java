package io.signfleet.drivers.bxk;

import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What we keep in a card's RAM. A dynamic area stays through the card's own turns, so programs with different ones get
 * their turns from us: the program's file is locked beside its areas, or they cover all files if it has none. The same
 * hides files that would play out of turn. Without us, the locked program stays. A power cut ends lock and areas at once.
 */
final class Rota {
    private record Turn(Playlist.Entry entry, LiveAreas areas) {}

    private final Scene scene;
    private final Playlist playlist;
    private final List<Turn> turns;

    /** The moment that it was planned for, on the card's clock, which can be just ahead of ours. */
    private final long start;

    private volatile int turn;
    private volatile boolean held;

    /** Whether the card has confirmed this turn. */
    private volatile boolean entered;

    /** Whether a status has since said otherwise. */
    private volatile boolean doubted;

    /** Empty until the turn has begun. */
    private volatile Optional<Instant> ends = Optional.empty();

    /** When the locked file stops playing, and another of the same program takes its place. */
    private volatile Instant fileEnds = Instant.MAX;

    Rota(Playlist playlist, Scene scene, long start) {
        this.scene = scene;
        this.playlist = playlist;
        this.start = start;
        List<Playlist.Entry> entries =
                playlist.turns().isEmpty() ? List.of(Playlist.Entry.covering(List.of())) : playlist.turns();
        turns = entries.stream()
                .map(entry -> new Turn(
                        entry,
                        new LiveAreas(
                                scene,
                                entry.sources(),
                                playlist.driven() && entry.files().isEmpty())))
                .toList();
    }

    static Rota empty(CardType type, Clock clock) {
        return new Rota(Playlist.EMPTY, new Scene(type, clock, Values.NONE, Instant.MAX), 0);
    }

    /**
     * Starts at the program that the operator holds, if it is still there. Otherwise the turns go on where they were,
     * or content that changes often would keep the first program up for ever.
     */
    void follow(Rota earlier, Locking locking, Status status) {
        List<Turn> sameFile = turns.stream()
                .filter(one -> digestOf(one).equals(locking.file()))
                .toList();
        Optional<Turn> kept = sameFile.stream()
                .filter(one -> one.areas.digest().equals(locking.tickers()))
                .findFirst()
                .or(() -> sameFile.stream().filter(one -> locking.holdsFile()).findFirst());
        held = kept.isPresent();
        if (kept.isPresent()) {
            turn = turns.indexOf(kept.get());
        } else if (rotates() && earlier.rotates()) {
            turn = earlier.turn % turns.size();
            ends = earlier.ends;
        }
        areas().follow(earlier.areas(), status);
    }

    /** Whether the turns are ours to take. */
    boolean isDriven() {
        return playlist.driven();
    }

    boolean isEmpty() {
        return !isDriven() && areas().isEmpty();
    }

    Locking locking() {
        return held
                ? new Locking(playlist.locks(), digestOf(turns.get(turn)), areas().digest())
                : Locking.NONE.withOurs(playlist.locks());
    }

    /** The one file that the card plays, if we or the operator have locked it. */
    Optional<Item> lockedFile() {
        return fileOf(turns.get(turn)).filter(file -> held || isDriven());
    }

    /** Those of the present turn. */
    LiveAreas areas() {
        return turns.get(turn).areas;
    }

    Optional<Instant> dueAt() {
        Instant due = areas().dueAt();
        if (isDriven()) {
            Instant change =
                    Scene.earlier(fileEnds, ends.filter(end -> rotates()).orElse(Instant.MAX));
            due = entered && !doubted
                    ? Scene.earlier(due, change)
                    : scene.clock().instant();
        }
        return Optional.of(due).filter(at -> at.isBefore(scene.end()) && !scene.isOver());
    }

    /** Whether the card can do without a delivery. A turn that it has lost needs only a {@link #send}, which falls due. */
    boolean survivesIn(Status status) {
        doubted |= isDriven() && !isShownIn(status);
        return isDriven() || areas().areIn(status);
    }

    /** Whether it is up, or on its way there. */
    boolean showsIn(Status status) {
        return !isEmpty() && !scene.isOver() && (areas().isDisplaced() || isShownIn(status));
    }

    /** Something else is about to take the place of the areas. The next {@link #send} removes it. */
    void displace() {
        areas().displace();
        entered = false;
    }

    Uni<Void> send(Session session) {
        return Uni.createFrom().deferred(() -> {
            if (scene.isOver()) {
                return Uni.createFrom().voidItem();
            }
            if (!isDriven()) {
                return areas().send(session);
            }
            Instant now = scene.clock().instant();
            if (rotates() && ends.filter(end -> !now.isBefore(end)).isPresent()) {
                turn = (turn + 1) % turns.size();
                ends = Optional.empty();
                displace();
            }
            entered &= now.isBefore(fileEnds);
            return play(session);
        });
    }

    /** Stops the turns that we take at the present one, or lets them go on. */
    Uni<Void> hold(Session session, boolean locked) {
        doubted = true;
        return play(session).invoke(() -> held = locked);
    }

    private boolean rotates() {
        return isDriven() && !held && turns.size() > 1;
    }

    /** Before a ticker comes the status: after a power cut the lock is gone, and it would lie over other programs. */
    private Uni<Void> play(Session session) {
        if (!entered) {
            return enter(session);
        }
        if (!doubted && (lockedFile().isEmpty() || !areas().hasTickerDue())) {
            return areas().send(session);
        }
        return session.status().chain(status -> {
            doubted = false;
            if (!isShownIn(status)) {
                displace();
            }
            return entered ? areas().send(session) : enter(session);
        });
    }

    /** Areas that cover the files replace the old ones in one request, so that no file shows in between. */
    private Uni<Void> enter(Session session) {
        Optional<Item> file = lockedFile();
        Uni<?> ready =
                file.isPresent() ? lock(session, file.get()) : Uni.createFrom().voidItem();
        return ready.chain(() -> areas().send(session))
                .chain(() -> session.confirm(this::isShownIn, "the program's turn"))
                .invoke(() -> {
                    entered = true;
                    doubted = false;
                    fileEnds = file.map(this::endOf).orElse(Instant.MAX);
                    ends = ends.or(() -> Optional.of(scene.clock().instant().plus(length())));
                });
    }

    private Uni<?> lock(Session session, Item file) {
        Uni<?> bare = areas().isDisplaced()
                ? session.call(UpdateDynamicAreas.deleteAll())
                : Uni.createFrom().voidItem();
        return bare.chain(() -> Locking.set(session, file.name(), true)).invoke(found -> {
            if (!found) {
                throw Refusals.unconfirmed("the program's turn");
            }
        });
    }

    private Duration length() {
        Duration least = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);
        return Collections.max(List.of(least, turns.get(turn).entry.length(), areas().cycle()));
    }

    private Instant endOf(Item file) {
        long now = wallNow();
        long horizon = now + Plays.startOf(Timetable.DAYS);
        long end = file.plays().between(now, horizon).edgeAfter(now);
        // A second later the card's clock has got there too.
        return end < horizon ? scene.clock().instant().plusSeconds(end - now + 1) : Instant.MAX;
    }

    /** A card that is switched off plays nothing. */
    private boolean isShownIn(Status status) {
        Optional<FileName> file = lockedFile().map(Item::name);
        return areas().areAloneIn(status)
                && (file.isEmpty() || !status.on() || status.playing().equals(file));
    }

    private Optional<Item> fileOf(Turn one) {
        return one.entry.fileAt(wallNow());
    }

    private Bytes digestOf(Turn one) {
        return fileOf(one).map(Item::digest).orElse(Bytes.EMPTY);
    }

    private long wallNow() {
        ZonedDateTime now = scene.now();
        long second = Plays.secondOf(now);
        return second < start && start - second <= Agenda.SLACK_SECONDS ? start : second;
    }
}
