package io.signfleet.drivers.ram;

import io.signfleet.content.Box;
import io.signfleet.drivers.support.Asking;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The dynamic areas of one card: which it may hold, and when those that show the time go stale. */
final class Stage {
    /** What a delivery cost, and how long its slowest area takes to show every page. */
    record Sent(long bytes, Duration cycle) {}

    private final Remote remote;
    private final Composer composer;
    private final Clock clock;
    private final Pacing pacing;
    private final Map<Tile, Instant> staleAt = new ConcurrentHashMap<>();

    /** By id, all areas that the card may hold. Null when it may hold any. */
    private volatile @Nullable List<Box> boxes;

    private volatile Instant restUntil = Instant.MIN;

    Stage(Remote remote, Composer composer, Clock clock, Pacing pacing) {
        this.remote = remote;
        this.composer = composer;
        this.clock = clock;
        this.pacing = pacing;
    }

    /** Throws what {@link #fill} would, and sends nothing. */
    void rehearse(List<Tile> tiles) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        tiles.forEach(tile -> remote.pack(tile.id(), composer.look(tile, now), Optional.empty()));
    }

    /** Makes these all of the card's areas. One that keeps its box is replaced without going dark. */
    Uni<Sent> fill(List<Tile> tiles, Priority priority) {
        return makeRoom(tiles.stream().map(Tile::box).toList(), priority).chain(() -> send(tiles, priority));
    }

    /** Sends the clocks and timers that have gone stale. The link then gets as long a rest as that took. */
    Uni<Void> redraw(Priority priority) {
        Instant now = clock.instant();
        List<Tile> stale = staleAt.entrySet().stream()
                .filter(area -> !area.getValue().isAfter(now))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(Tile::id))
                .toList();
        return send(stale, priority)
                .invoke(sent -> restUntil = clock.instant().plus(pacing.onTheWire(sent.bytes)))
                .replaceWithVoid();
    }

    Optional<Instant> redrawAt() {
        return staleAt.values().stream()
                .min(Comparator.naturalOrder())
                .map(stale -> stale.isBefore(restUntil) ? restUntil : stale);
    }

    Uni<Void> empty(Priority priority) {
        forget();
        return makeRoom(List.of(), priority);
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
                .map(tile ->
                        remote.pack(first + tile.id(), composer.look(tile, now), Optional.of(Pacing.lifetime(time))))
                .toList();
        return Asking.inTurn(parcels, parcel -> parcel.send().apply(priority))
                .chain(() -> link.pause(time))
                .call(() -> remote.delete(ids, priority));
    }

    /** Areas must never overlap, so those that move or go are deleted first. */
    private Uni<Void> makeRoom(List<Box> wanted, Priority priority) {
        List<Box> held = boxes;
        boxes = null;
        staleAt.clear();
        restUntil = Instant.MIN;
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

    private Uni<Sent> send(List<Tile> tiles, Priority priority) {
        return Multi.createFrom()
                .iterable(tiles)
                .onItem()
                .transformToUniAndConcatenate(tile -> send(tile, priority))
                .collect()
                .with(Collectors.reducing(
                        new Sent(0, Look.STEP),
                        (one, other) ->
                                new Sent(one.bytes + other.bytes, Collections.max(List.of(one.cycle, other.cycle)))));
    }

    /** Each area is drawn when its moment comes, as those before it may have taken a while. */
    private Uni<Sent> send(Tile tile, Priority priority) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        Look look = composer.look(tile, now);
        Optional<Duration> lifetime =
                look.staleAt().map(stale -> Pacing.lifetime(Duration.between(now.toInstant(), stale)));
        Remote.Parcel parcel = remote.pack(tile.id(), look, lifetime);
        return parcel.send()
                .apply(priority)
                .invoke(() ->
                        look.staleAt().ifPresentOrElse(stale -> staleAt.put(tile, stale), () -> staleAt.remove(tile)))
                .replaceWith(new Sent(parcel.bytes(), look.cycle()));
    }
}
