package io.signfleet.drivers.fc4;

import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.Request;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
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
 * @param began when the turn was up
 */
record Showing(Playlist playlist, Pictures pictures, int turn, Instant began, List<Pane> panes) implements Display {
    static Showing of(Playlist playlist, Pictures pictures, int turn, ZonedDateTime now) {
        List<Pane> panes = new ArrayList<>();
        for (Part part : playlist.turn(turn, now)) {
            var slot = Slot.empty(panes.size() + 1, part.box(), playlist.isInFlash(part));
            panes.add(Pane.of(slot, part, part.fill().flatMap(Fill::until), pictures, now.toInstant()));
        }
        return new Showing(playlist, pictures, turn, now.toInstant(), panes);
    }

    /** A turn is counted from when it is up, as that takes a while on a slow link. */
    Showing begunAt(Instant now) {
        return new Showing(playlist, pictures, turn, now, panes);
    }

    /** As {@link #begunAt}, after a delivery, whose pictures may have kept a value waiting. */
    Showing deliveredAt(Instant now) {
        boolean late = now.isAfter(began.plus(Lease.GRACE));
        return new Showing(
                playlist,
                pictures,
                turn,
                now,
                late ? panes.stream().map(Pane::overdue).toList() : panes);
    }

    @Override
    public Optional<Instant> dueAt(Instant now) {
        return Stream.concat(panes.stream().flatMap(pane -> dues(pane, now)), turnEnds().stream())
                .min(Comparator.naturalOrder());
    }

    @Override
    public boolean isLive() {
        return playlist.isLive();
    }

    @Override
    public List<Imprint> imprints() {
        return slots().stream().map(Slot::imprint).toList();
    }

    @Override
    public Uni<Display> refresh(Session session, boolean known, Clock clock) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        if (turnEnds().filter(end -> !now.toInstant().isBefore(end)).isPresent()) {
            Showing next = of(playlist, pictures, (turn + 1) % playlist.turns().size(), now);
            return next.deliverToRam(session).map(done -> next.begunAt(clock.instant()));
        }
        return known
                ? tick(session, now)
                        .onFailure(failure -> !Asking.isSilence(failure))
                        .recoverWithUni(() -> resend(session, clock))
                : resend(session, clock);
    }

    /** A drawing lies in an empty zone in RAM, whose loss tells of a restart. */
    @Override
    public Uni<Void> draw(Session session) {
        return draw(session, List.of());
    }

    List<Slot> slots() {
        return panes.stream().map(Pane::slot).toList();
    }

    /** Sends what has changed within the turn. It fails if the card has lost the zones. */
    private Uni<Display> tick(Session session, ZonedDateTime now) {
        List<Part> parts = playlist.turn(turn, now);
        List<Pane> next = new ArrayList<>();
        List<Request<?>> requests = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            next.add(panes.get(i).at(part, part.fill().flatMap(Fill::until), pictures, now.toInstant()));
            requests.addAll(next.get(i).changesFrom(panes.get(i)));
        }
        return session.callEach(requests).replaceWith(new Showing(playlist, pictures, turn, began, next));
    }

    private Uni<Display> resend(Session session, Clock clock) {
        Showing anew = of(playlist, pictures, turn, ZonedDateTime.now(clock));
        return anew.deliverToRam(session).replaceWith(anew.begunAt(began));
    }

    /** For a card whose flash is right already. */
    private Uni<Void> deliverToRam(Session session) {
        var delivery = new Delivery(session, slots(), true);
        return delivery.prune().chain(delivery::fill).chain(() -> draw(session));
    }

    /** @param up what the card is known to show */
    Uni<Void> draw(Session session, List<Pane> up) {
        return Asking.inTurn(
                panes,
                pane -> session.callEach(pane.draw(up.stream()
                        .anyMatch(old ->
                                old.slot().equals(pane.slot()) && old.drawing().equals(pane.drawing())))));
    }

    private Stream<Instant> dues(Pane pane, Instant now) {
        return pane.part()
                .fill()
                .map(sent -> sent.ifUnchanged(playlist.values(), now)
                        .map(fresh -> Stream.concat(fresh.asked().staleAt().stream(), pane.dues(fresh.until())))
                        .orElseGet(() -> Stream.of(Instant.EPOCH)))
                .orElseGet(() -> pane.dues(Optional.empty()));
    }

    private Optional<Instant> turnEnds() {
        return playlist.turns().size() > 1
                ? Optional.of(began.plus(Playlist.lengthOf(panes.stream().map(Pane::part))))
                : Optional.empty();
    }
}
