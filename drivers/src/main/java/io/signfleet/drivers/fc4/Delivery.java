package io.signfleet.drivers.fc4;

import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.CountZones;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZoneId;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Brings a card's zones from whatever they hold to exactly the wanted ones, writing only what differs. What has to go
 * is deleted first, so a delivery that fails leaves no outdated message in flash.
 */
final class Delivery {
    private final Session session;
    private final List<Slot> wanted;
    private final boolean sparesFlash;
    private final Set<Slot> kept = new HashSet<>();

    /** The numbers of the programs that are right already, by zone. */
    private final Map<Integer, Set<Integer>> right = new HashMap<>();

    /** @param sparesFlash leaves the zones in flash as they are, and fails if one is not as wanted */
    Delivery(Session session, List<Slot> wanted, boolean sparesFlash) {
        this.session = session;
        this.wanted = wanted;
        this.sparesFlash = sparesFlash;
    }

    /** Zones mostly have the ids from 1, which saves asking for those. */
    static Uni<Map<Integer, ZoneInfo>> zonesOn(Session session) {
        Map<Integer, ZoneInfo> zones = new TreeMap<>();
        return session.call(new CountZones())
                .call(all -> Session.each(
                        all.count(),
                        i -> session.find(new ReadZone(i + 1))
                                .invoke(found -> found.ifPresent(info -> zones.put(i + 1, info)))))
                .chain(all -> Session.each(
                        zones.size() == all.count() ? 0 : all.count(),
                        i -> session.call(new ReadZoneId(i))
                                .call(id -> session.call(new ReadZone(id.zone()))
                                        .invoke(info -> zones.put(id.zone(), info)))))
                .replaceWith(zones);
    }

    Uni<Void> prune() {
        return zonesOn(session)
                .chain(this::deleteZones)
                .chain(() ->
                        Asking.inTurn(ours().stream().filter(kept::contains).toList(), this::prune));
    }

    /** How many {@link #fill} needs, once the card is pruned. */
    int flashWrites() {
        return ours().stream()
                .filter(Slot::permanent)
                .mapToInt(slot -> (kept.contains(slot) ? 0 : 1) + missing(slot).size())
                .sum();
    }

    Uni<Void> fill() {
        return Asking.inTurn(ours(), slot -> create(slot).chain(() -> write(slot)))
                .chain(() -> session.call(new CountZones()))
                .invoke(zones -> Refusals.confirm(zones.count() == wanted.size(), "the program's zones"))
                .replaceWithVoid();
    }

    private List<Slot> ours() {
        return wanted.stream().filter(slot -> !sparesFlash || !slot.permanent()).toList();
    }

    private Uni<Void> deleteZones(Map<Integer, ZoneInfo> zones) {
        wanted.stream()
                .filter(slot -> slot.place().equals(zones.get(slot.id())))
                .forEach(kept::add);
        Map<Integer, ZoneInfo> stale = new TreeMap<>(zones);
        kept.forEach(slot -> stale.remove(slot.id()));
        Refusals.confirm(!sparesFlash || stale.values().stream().noneMatch(ZoneInfo::permanent), "the program's zones");
        // The manual does not say that a zone takes its pixels with it.
        List<? extends Request<?>> blanking = kept.isEmpty()
                ? List.of(new ClearScreen())
                : stale.values().stream()
                        .flatMap(zone -> Drawing.blank(zone.box()).stream())
                        .toList();
        return Asking.inTurn(List.copyOf(stale.keySet()), id -> session.delete(new DeleteZone(id)))
                .chain(() -> session.callEach(blanking));
    }

    /** What covers a zone goes last, so that nothing outdated comes to light. */
    private Uni<Void> prune(Slot slot) {
        Uni<Void> uncover = slot.permanent()
                ? Imprint.list(session, slot.id(), false)
                        .chain(numbers -> Asking.inTurn(numbers, number -> delete(slot, Storage.TEMPORARY, number)))
                : Uni.createFrom().voidItem();
        return Imprint.list(session, slot.id(), slot.permanent())
                .chain(numbers -> Asking.inTurn(numbers, number -> keepOrDelete(slot, number)))
                .chain(() -> uncover);
    }

    private Uni<?> keepOrDelete(Slot slot, int number) {
        if (number >= slot.contents().size()) {
            return delete(slot, slot.permanent() ? Storage.PERMANENT : Storage.TEMPORARY, number);
        }
        return slot.imprint().holds(session, number).call(same -> {
            if (same && !(slot.lapses() && number == 0)) {
                right.computeIfAbsent(slot.id(), id -> new HashSet<>()).add(number);
            }
            // One in RAM is overwritten in place, so that a changing value does not blink.
            return !same && slot.permanent()
                    ? delete(slot, Storage.PERMANENT, number)
                    : Uni.createFrom().voidItem();
        });
    }

    private Uni<Void> delete(Slot slot, Storage storage, int number) {
        return session.delete(new DeletePrograms(
                slot.id(), storage, number > ProgramCommands.MAX_NUMBER ? ProgramCommands.ALL_PROGRAMS : number));
    }

    private Uni<Void> create(Slot slot) {
        return session.callEach(kept.contains(slot) ? List.of() : List.of(slot.create()));
    }

    private List<Integer> missing(Slot slot) {
        return slot.numbersBut(right.getOrDefault(slot.id(), Set.of()));
    }

    private Uni<Void> write(Slot slot) {
        Imprint imprint = slot.imprint();
        List<Integer> missing = missing(slot);
        return Asking.inTurn(missing, number -> session.call(slot.play(number)))
                .chain(() -> imprint.isOn(session, missing))
                .invoke(same -> Refusals.confirm(same, "the program"))
                .replaceWithVoid();
    }
}
