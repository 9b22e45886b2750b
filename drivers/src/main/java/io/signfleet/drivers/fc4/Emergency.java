package io.signfleet.drivers.fc4;

import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A text in RAM that hides all else. A temporary zone would erase a permanent one with its id, so the permanent zones
 * stay, and temporary programs cover theirs. The text plays in one that is large enough, or is drawn across them all.
 *
 * @param covers the zones that are only blanked
 * @param across whether the text is drawn over those, and has no zone of its own
 * @param sentAt when the card last had it
 */
record Emergency(EmergencyOrder order, List<Slot> covers, Pane pane, boolean across, Instant sentAt)
        implements Display {
    /** A zone's program may wipe the points over it when it repeats. */
    private static final Duration REDRAW = Duration.ofSeconds(10);

    private static final Request<?> UNCOVER =
            new DeletePrograms(ZoneCommands.ALL_ZONES, Storage.TEMPORARY, ProgramCommands.ALL_PROGRAMS);

    /** A card that refuses to cover its zones, as one with no font does, has them deleted instead. */
    static Uni<Display> putUp(Session session, EmergencyOrder order, Clock clock) {
        return Delivery.zonesOn(session).chain(zones -> {
            Map<Integer, ZoneInfo> stored = new TreeMap<>(zones);
            stored.values().removeIf(zone -> !zone.permanent());
            Emergency plan = order.plan(stored, ZonedDateTime.now(clock));
            return deleteTemporary(session, zones)
                    .chain(() -> stored.isEmpty() ? plan.replace(session) : plan.coverOrReplace(session, clock));
        });
    }

    /** Takes any emergency off, and leaves what is in flash. */
    static Uni<Void> lift(Session session) {
        return Delivery.zonesOn(session)
                .chain(zones -> deleteTemporary(session, zones))
                .chain(() -> session.call(new ClearScreen()))
                .chain(() -> session.delete(UNCOVER));
    }

    @Override
    public Optional<Instant> dueAt(Instant now) {
        return Stream.concat(pane.dues(order.until()), across ? Stream.of(sentAt.plus(REDRAW)) : Stream.empty())
                .min(Comparator.naturalOrder());
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public List<Imprint> imprints() {
        return Stream.concat(across ? Stream.empty() : Stream.of(pane.slot()), covers.stream())
                .map(Slot::imprint)
                .toList();
    }

    @Override
    public Uni<Display> refresh(Session session, boolean known, Clock clock) {
        Uni<Boolean> up = known
                ? imprints().get(0).isOn(session, List.of())
                : Uni.createFrom().item(false);
        return up.chain(still -> still ? tick(session, clock.instant()) : putUp(session, order, clock));
    }

    @Override
    public Uni<Void> draw(Session session) {
        return session.callEach(pane.draw(false));
    }

    private static Uni<Void> deleteTemporary(Session session, Map<Integer, ZoneInfo> zones) {
        return Asking.inTurn(
                zones.entrySet().stream()
                        .filter(zone -> !zone.getValue().permanent())
                        .toList(),
                zone -> session.delete(new DeleteZone(zone.getKey())));
    }

    private Uni<Display> coverOrReplace(Session session, Clock clock) {
        List<Request<?>> blanking = covers.stream()
                .limit(1)
                .<Request<?>>map(cover -> Slot.play(
                        ZoneCommands.ALL_ZONES, 0, false, cover.contents().get(0)))
                .toList();
        return session.delete(UNCOVER)
                .chain(() -> session.callEach(blanking))
                .map(done -> true)
                .onFailure(Refusals::isPermanent)
                .recoverWithItem(false)
                .chain(covered -> covered ? send(session) : afterRefusal(session, clock));
    }

    /** Nothing is deleted only because we went by a font that the card no longer has. */
    private Uni<Display> afterRefusal(Session session, Clock clock) {
        return CardFonts.on(session)
                .chain(fonts -> fonts.equals(order.fonts())
                        ? session.delete(new DeleteZone(ZoneCommands.ALL_ZONES))
                                .chain(() -> order.plan(Map.of(), ZonedDateTime.now(clock))
                                        .replace(session))
                        : putUp(session, new EmergencyOrder(order.text(), order.until(), order.panel(), fonts), clock));
    }

    private Uni<Display> replace(Session session) {
        return session.call(pane.slot().create()).chain(() -> send(session));
    }

    private Uni<Display> send(Session session) {
        return session.call(new ClearScreen())
                .chain(() -> session.callEach(pane.slot().playAllBut(Set.of())))
                .chain(() -> session.callEach(pane.draw(true)))
                .replaceWith(this);
    }

    private Uni<Display> tick(Session session, Instant now) {
        Pane next = pane.at(pane.part(), order.until(), Pictures.NONE, now);
        List<Request<?>> changes = next.changesFrom(pane);
        return session.callEach(changes.isEmpty() ? next.draw(true) : changes)
                .replaceWith(new Emergency(order, covers, next, across, now));
    }
}
