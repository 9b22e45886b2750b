package io.signfleet.drivers.fc4;

import io.signfleet.content.Pixels;
import io.signfleet.content.TickingZone;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A part in one of a card's zones, as it is sent at one moment.
 *
 * @param page which of the part's drawings is up, since {@code pageBegan}
 */
record Pane(Slot slot, Part part, Optional<Lease> lease, int page, Instant pageBegan) {
    /** @param until when the card is to drop it, if it can */
    static Pane of(Slot empty, Part part, Optional<Instant> until, Pictures pictures, Instant now) {
        Optional<Lease> lease = until.filter(time -> part.canLapse())
                .map(time -> Lease.of(part.pages().get(0), time, now));
        List<Content> contents = new ArrayList<>();
        part.pages().forEach(page -> contents.add(page.resolve(part.pages().size() == 1, pictures::idOf)));
        lease.ifPresent(leased -> contents.set(0, leased.content()));
        // A live zone has the blank even while it needs none, so that any next value is one request.
        if (part.canLapse() && (lease.isPresent() || part.fill().isPresent())) {
            contents.add(
                    Page.blank(((Content.Text) contents.get(0)).format().font()).content());
        }
        return new Pane(empty.with(contents, lease.isPresent()), part, lease, 0, now);
    }

    /** What the zone should hold now that the part reads so. What is still good stays as it was sent. */
    Pane at(Part next, Optional<Instant> until, Pictures pictures, Instant now) {
        if (!next.pages().equals(part.pages())
                || !next.drawings().equals(part.drawings())
                || hasCome(renewAt(until), now)) {
            return of(slot, next, until, pictures, now);
        }
        return hasCome(pageEnds(), now)
                ? new Pane(slot, next, lease, (page + 1) % part.drawings().size(), now)
                : new Pane(slot, next, lease, page, pageBegan);
    }

    Pane overdue() {
        return new Pane(slot, part, lease.map(Lease::overdue), page, pageBegan);
    }

    /** The times at which it must be looked at again, if its text stays true until this one. */
    Stream<Instant> dues(Optional<Instant> until) {
        return Stream.of(part.staleAt(), pageEnds(), renewAt(until)).flatMap(Optional::stream);
    }

    Optional<Pixels> drawing() {
        return part.drawings().stream().skip(page).findFirst();
    }

    /** Draws it, if it is drawn. With no blanking, and so no blink, where it is only repeated. */
    List<Request<?>> draw(boolean repeated) {
        return drawing()
                .map(pixels -> repeated ? Drawing.over(part.box(), pixels, pixels) : Drawing.whole(part.box(), pixels))
                .orElse(List.of());
    }

    /** The fewest requests that bring a zone in RAM here from an earlier moment. */
    List<Request<?>> changesFrom(Pane before) {
        List<Request<?>> requests = new ArrayList<>();
        if (before.drawing().isPresent() && drawing().isEmpty()) {
            requests.addAll(Drawing.blank(slot.place().box()));
        }
        requests.addAll(slot.changesFrom(before.slot, !lease.equals(before.lease)));
        drawing()
                .filter(pixels -> !drawing().equals(before.drawing()))
                .map(pixels -> before.drawing().map(old -> redraw(old, pixels)).orElseGet(() -> draw(false)))
                .ifPresent(requests::addAll);
        return requests;
    }

    /** A clock sends only the points that differ, which is right only if its zone shows that there was no restart. */
    private List<Request<?>> redraw(Pixels old, Pixels pixels) {
        if (!(part.placed().zone() instanceof TickingZone)) {
            return Drawing.over(part.box(), old, pixels);
        }
        List<Request<?>> requests = new ArrayList<>(List.of(new ReadZone(slot.id())));
        requests.addAll(Drawing.changes(part.box(), old, pixels));
        return requests;
    }

    private Optional<Instant> renewAt(Optional<Instant> until) {
        return lease.map(leased -> leased.renewAt(until))
                .orElseGet(() -> until.filter(time -> part.canLapse()).map(time -> Instant.EPOCH));
    }

    private Optional<Instant> pageEnds() {
        return part.drawings().size() > 1 ? Optional.of(pageBegan.plus(part.hold())) : Optional.empty();
    }

    private static boolean hasCome(Optional<Instant> time, Instant now) {
        return time.filter(due -> !now.isBefore(due)).isPresent();
    }
}
