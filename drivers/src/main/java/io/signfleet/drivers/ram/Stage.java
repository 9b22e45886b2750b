package io.signfleet.drivers.ram;

import io.signfleet.content.Box;
import io.signfleet.drivers.support.Asking;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dynamic areas of one card: which it may hold, and when they need sending again. */
final class Stage {
    private record Rest(Instant from, Instant until) {}

    private final Remote remote;
    private final Composer composer;
    private final Clock clock;
    private final Pacing pacing;
    private final Courier courier;

    /** By id, all areas that the card may hold. Null when it may hold any. */
    private volatile @Nullable List<Box> boxes;

    private volatile Scene scene = Scene.EMPTY;
    private volatile Rest rest = new Rest(Instant.EPOCH, Instant.EPOCH);

    Stage(Remote remote, Composer composer, Clock clock, Pacing pacing) {
        this.remote = remote;
        this.composer = composer;
        this.clock = clock;
        this.pacing = pacing;
        courier = new Courier(remote, new Cues(remote, composer, clock), pacing);
    }

    /** Throws what {@link #fill} would, and sends nothing. */
    void rehearse(List<Tile> tiles) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        tiles.forEach(
                tile -> remote.pack(List.of(new Remote.Area(tile.id(), composer.look(tile, now), Optional.empty()))));
    }

    /** Makes these all of the card's areas. One that keeps its box is replaced without going dark. */
    Uni<Sent> fill(Scene wanted, Priority priority) {
        return makeRoom(wanted, priority)
                .chain(() -> courier.send(wanted.tiles(), wanted, priority))
                .onTermination()
                .invoke(() -> restAfter(0));
    }

    /** Sends the clocks, timers and live zones that are due. */
    Uni<Void> redraw(Priority priority) {
        Instant now = clock.instant();
        List<Tile> due = scene.tiles().stream()
                .filter(tile -> dueAt(tile, now).anyMatch(time -> !time.isAfter(now)))
                .toList();
        return courier.send(due, scene, priority)
                .onTermination()
                .invoke((sent, failure, cancelled) -> restAfter(sent == null ? 0 : sent.bytes()))
                .replaceWithVoid();
    }

    /** When an area is next due, or else {@code latest}. Either waits until the card and the link have rested. */
    Instant nextAt(Instant latest) {
        Instant now = clock.instant();
        Instant due = scene.tiles().stream()
                .flatMap(tile -> dueAt(tile, now))
                .min(Comparator.naturalOrder())
                .filter(latest::isAfter)
                .orElse(latest);
        Rest last = rest;
        boolean clockWasSetBack = now.isBefore(last.from);
        return due.isBefore(last.until) && !clockWasSetBack ? last.until : due;
    }

    Uni<Void> empty(Priority priority) {
        forget();
        return makeRoom(Scene.EMPTY, priority);
    }

    /** Deletes the first areas, and leaves any that others have set. */
    Uni<Void> withdraw(int count, Priority priority) {
        forget();
        scene = Scene.EMPTY;
        return remote.delete(IntStream.range(0, count).boxed().toList(), priority)
                .replaceWithVoid();
    }

    /** From now on the card may hold anything. */
    void forget() {
        boxes = null;
    }

    /** Shows a program in the last areas, which others are least likely to use, and then deletes those. */
    Uni<Void> flash(List<Tile> tiles, Duration time, Link link, Priority priority) {
        forget();
        ZonedDateTime now = ZonedDateTime.now(clock);
        int first = Tile.MAX_AREAS - tiles.size();
        List<Integer> ids = tiles.stream().map(tile -> first + tile.id()).toList();
        List<Remote.Parcel> parcels = tiles.stream()
                .map(tile -> new Remote.Area(
                        first + tile.id(), composer.look(tile, now), Optional.of(Lifetimes.generous(time))))
                .map(area -> remote.pack(List.of(area)))
                .toList();
        return Asking.inTurn(parcels, parcel -> parcel.send().apply(priority))
                .chain(() -> link.pause(time))
                .call(() -> remote.delete(ids, priority));
    }

    private Stream<Instant> dueAt(Tile tile, Instant now) {
        return courier.heldIn(tile).dueAt(scene.values(), now).stream();
    }

    /** The link gets as long a rest as the bytes took, and the card what its family asks for. */
    private void restAfter(long bytes) {
        Instant now = clock.instant();
        Duration wire = pacing.onTheWire(bytes);
        rest = new Rest(now, now.plus(wire.compareTo(remote.refreshGap()) > 0 ? wire : remote.refreshGap()));
    }

    /** Areas must never overlap, so those that move or go are deleted first. */
    private Uni<Void> makeRoom(Scene next, Priority priority) {
        List<Box> wanted = next.tiles().stream().map(Tile::box).toList();
        List<Box> held = boxes;
        boxes = null;
        courier.forget();
        scene = next;
        Uni<?> deleting = held == null ? remote.deleteAll(priority) : deleteMoved(held, wanted, priority);
        return deleting.invoke(() -> boxes = wanted).replaceWithVoid();
    }

    private Uni<?> deleteMoved(List<Box> held, List<Box> wanted, Priority priority) {
        List<Integer> ids = IntStream.range(0, held.size())
                .filter(id -> id >= wanted.size() || !held.get(id).equals(wanted.get(id)))
                .boxed()
                .toList();
        return ids.isEmpty() ? Uni.createFrom().voidItem() : remote.delete(ids, priority);
    }
}
