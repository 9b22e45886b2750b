package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One turn of a playlist at one moment.
 *
 * @param turnEnds of no meaning where there is only one turn
 */
record Showing(Playlist playlist, Pictures pictures, int turn, Instant turnEnds, List<Part> parts) {
    static Showing of(Playlist playlist, Pictures pictures, int turn, ZonedDateTime now) {
        return new Showing(
                playlist, pictures, turn, now.toInstant().plus(playlist.lengthOf(turn)), playlist.turn(turn, now));
    }

    /** What should show at this time instead. */
    Showing at(ZonedDateTime now) {
        return takesTurns() && !now.toInstant().isBefore(turnEnds)
                ? of(playlist, pictures, (turn + 1) % playlist.turns().size(), now)
                : new Showing(playlist, pictures, turn, turnEnds, playlist.turn(turn, now));
    }

    /** The turn is counted from when it is up, as that takes a while on a slow link. */
    Showing begunAt(Instant now) {
        return new Showing(playlist, pictures, turn, now.plus(playlist.lengthOf(turn)), parts);
    }

    Optional<Instant> refreshAt() {
        return Stream.concat(
                        parts.stream().flatMap(part -> part.staleAt().stream()),
                        takesTurns() ? Stream.of(turnEnds) : Stream.empty())
                .min(Comparator.naturalOrder());
    }

    List<Imprint> imprints() {
        return slots().stream().map(Slot::imprint).toList();
    }

    /** Puts it on a card that may hold anything. */
    Uni<Void> deliver(Session session) {
        var delivery = new Delivery(session, slots(), false);
        return delivery.prune()
                .chain(() -> pictures.update(session))
                .chain(delivery::fill)
                .chain(() -> draw(session));
    }

    /** As {@link #deliver}, for a card whose flash is right already. */
    Uni<Void> deliverToRam(Session session) {
        var delivery = new Delivery(session, slots(), true);
        return delivery.prune().chain(delivery::fill).chain(() -> draw(session));
    }

    /** Sends what has changed since an earlier moment of the same turn. It fails if the card has lost that. */
    Uni<Void> tickFrom(Showing before, Session session) {
        List<Slot> slots = slots();
        List<Request<?>> requests = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Part earlier = before.parts.get(i);
            if (!part.pages().equals(earlier.pages())) {
                requests.add(slots.get(i).play(0));
            } else if (!part.drawing().equals(earlier.drawing())) {
                requests.add(new ReadZone(slots.get(i).id()));
                requests.addAll(Drawing.changes(
                        part.box(),
                        earlier.drawing().orElseThrow(),
                        part.drawing().orElseThrow()));
            }
        }
        return session.callEach(requests);
    }

    /** A drawing cannot be read back. It lies in an empty zone in RAM, whose loss tells of a restart. */
    Uni<Void> draw(Session session) {
        return session.callEach(parts.stream()
                .flatMap(part -> part.drawing().stream().flatMap(pixels -> Drawing.whole(part.box(), pixels).stream()))
                .toList());
    }

    private boolean takesTurns() {
        return playlist.turns().size() > 1;
    }

    private List<Slot> slots() {
        return Slot.of(parts, playlist.inRam(), pictures);
    }
}
