package io.signfleet.drivers.bxk;

import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.DisplayCommands.Deletion;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps each source current in the dynamic area of its number. An area expires soon after it goes stale, and at the
 * end of its slot.
 */
final class LiveAreas {
    /** What an area's timeout can say. An area that is to last longer is set again in time. */
    static final Duration LONGEST_LIFE = Duration.ofSeconds(0xFFFF);

    /** The manual's shortest time between two updates. A ticker keeps to it by itself. */
    private static final Duration REFRESH_LIMIT = Duration.ofSeconds(1);

    /**
     * What the card has confirmed for one area.
     *
     * @param present false if it was deleted
     * @param expires or up to a second sooner, as a timeout is in whole seconds
     */
    private record Sent(Object text, boolean present, Instant expires, Duration cycle) {}

    private final Scene scene;
    private final List<Source> sources;
    private final boolean covers;
    private final Map<Integer, Sent> sent = new ConcurrentHashMap<>();
    private volatile Instant notBefore = Instant.MIN;
    private volatile boolean displaced = true;

    /** @param covers whether the areas hide the programs */
    LiveAreas(Scene scene, List<Source> sources, boolean covers) {
        this.scene = scene;
        this.sources = sources;
        this.covers = covers;
    }

    /** Tells these sources from others, also after a restart. */
    Bytes digest() {
        String text = identities().stream().sorted().collect(Collectors.joining("\n"));
        return Inventory.digestOf(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    List<Integer> ids() {
        return IntStream.range(0, sources.size()).boxed().toList();
    }

    boolean isEmpty() {
        return sources.isEmpty();
    }

    /** Goes on where the same areas left off, if the card still has them, so that they do not blink. */
    void follow(LiveAreas earlier, Status status) {
        if (!earlier.displaced
                && covers == earlier.covers
                && identities().equals(earlier.identities())
                && earlier.areAloneIn(status)) {
            earlier.sent.forEach((id, area) -> {
                if (area.present == status.dynamicAreas().contains(id)) {
                    sent.put(id, area);
                }
            });
            notBefore = earlier.notBefore;
            displaced = false;
        }
    }

    /** {@link Instant#MAX} for never. */
    Instant dueAt() {
        ZonedDateTime now = scene.now();
        Instant due = ids().stream()
                .map(id -> dueAt(id, faceOf(id, now), now.toInstant()))
                .reduce(Instant.MAX, Scene::earlier);
        return due.isBefore(notBefore) ? notBefore : due;
    }

    boolean hasTickerDue() {
        ZonedDateTime now = scene.now();
        return ids().stream()
                .anyMatch(id -> sources.get(id) instanceof Ticker && isDue(id, faceOf(id, now), now.toInstant()));
    }

    /** About how long the slowest takes to show all that it has. */
    Duration cycle() {
        return sent.values().stream()
                .map(Sent::cycle)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    /** Whether the card has all that it should have, or lacks them only because we put something else in their place. */
    boolean areIn(Status status) {
        Instant soon = scene.clock().instant().plusSeconds(1);
        return sent.entrySet().stream()
                .filter(area ->
                        area.getValue().present && area.getValue().expires.isAfter(soon))
                .allMatch(area -> status.dynamicAreas().contains(area.getKey()));
    }

    boolean areAloneIn(Status status) {
        return areIn(status) && ids().containsAll(status.dynamicAreas());
    }

    /** Whether the card may have other areas than these. */
    boolean isDisplaced() {
        return displaced;
    }

    /** Something else is about to take their place. The next {@link #send} removes it. */
    void displace() {
        displaced = true;
        sent.clear();
    }

    /** Sends those that are due, in as few requests as the card's buffer allows. */
    Uni<Void> send(Session session) {
        return Uni.createFrom().deferred(() -> {
            ZonedDateTime now = scene.now();
            Map<Integer, Sent> changes = new HashMap<>();
            List<Area> areas = new ArrayList<>();
            List<Integer> dark = new ArrayList<>();
            for (int id : ids()) {
                Source.Face face = faceOf(id, now);
                if (isDue(id, face, now.toInstant())) {
                    Optional<Block> block = face.block().get();
                    Instant expires = expiry(id, face, now.toInstant());
                    areaOf(id, block, now.toInstant(), expires).ifPresentOrElse(areas::add, () -> dark.add(id));
                    Duration cycle = block.map(Areas::cycle).orElse(Duration.ZERO);
                    changes.put(id, new Sent(face.text(), !dark.contains(id), expires, cycle));
                    notBefore = sources.get(id) instanceof LiveText
                            ? now.toInstant().plus(REFRESH_LIMIT)
                            : notBefore;
                }
            }
            // Until the card confirms, it may have the old text or the new.
            sent.keySet().removeAll(changes.keySet());
            List<UpdateDynamicAreas> requests = changes.isEmpty()
                    ? List.of()
                    : Areas.updates(displaced ? Deletion.ALL : new Deletion(false, dark), areas, scene.type());
            return Asking.inTurn(requests, request -> covers ? session.cover(request) : session.call(request))
                    .invoke(() -> {
                        sent.putAll(changes);
                        displaced = false;
                    });
        });
    }

    private boolean isDue(int id, Source.Face face, Instant now) {
        return !dueAt(id, face, now).isAfter(now);
    }

    private Instant dueAt(int id, Source.Face face, Instant now) {
        Sent last = sent.get(id);
        Instant deadline = deadline(id, face);
        if (last == null || !last.text.equals(face.text()) || (last.present && deadline.isBefore(last.expires))) {
            return now;
        }
        return last.present && deadline.isAfter(last.expires)
                ? Scene.earlier(
                        face.staleAt(), last.expires.minus(sources.get(id).grace()))
                : face.staleAt();
    }

    /** When the card should drop it, or {@link Instant#MAX}. */
    private Instant deadline(int id, Source.Face face) {
        Duration grace = sources.get(id).grace();
        return Scene.earlier(face.staleAt(), scene.end().minus(grace)).plus(grace);
    }

    private Instant expiry(int id, Source.Face face, Instant now) {
        Instant deadline = deadline(id, face);
        return deadline.equals(Instant.MAX) ? deadline : Scene.earlier(deadline, now.plus(LONGEST_LIFE));
    }

    /** A cover lasts only while it has an area, so there a dark zone keeps one. */
    private Optional<Area> areaOf(int id, Optional<Block> block, Instant now, Instant expires) {
        OptionalInt seconds = expires.equals(Instant.MAX)
                ? OptionalInt.empty()
                : OptionalInt.of(
                        (int) Math.max(1, Duration.between(now, expires).toSeconds()));
        return block.map(shown -> Areas.dynamic(
                        shown, scene.type(), id, seconds, sources.get(id).library()))
                .or(() -> covers ? Optional.of(Areas.unseen(id, seconds)) : Optional.empty());
    }

    private Source.Face faceOf(int id, ZonedDateTime now) {
        return sources.get(id).faceAt(now, scene.values());
    }

    private List<String> identities() {
        return sources.stream().map(Source::identity).toList();
    }
}
