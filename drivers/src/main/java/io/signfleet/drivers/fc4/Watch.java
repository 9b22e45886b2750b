package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.ZoneCommands.CountZones;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Reads a card back, to tell whether it still holds what it confirmed. */
final class Watch {
    /** What is read during a change of our own says nothing. */
    private static final class Changes {
        private final AtomicInteger begun = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();

        <T> Uni<T> during(Supplier<Uni<T>> work) {
            return Uni.createFrom()
                    .item(begun::incrementAndGet)
                    .chain(work::get)
                    .onTermination()
                    .invoke(ended::incrementAndGet);
        }

        /** Tells later whether any has been under way since now. */
        Supplier<Boolean> fromNow() {
            int before = ended.get();
            return () -> begun.get() != before;
        }
    }

    private final AtomicInteger probes = new AtomicInteger();
    private final Changes changes = new Changes();
    private final Changes refreshes = new Changes();
    private volatile boolean suspect;

    <T> Uni<T> changing(Supplier<Uni<T>> work) {
        return changes.during(work);
    }

    /** For a change that leaves the flash alone. */
    <T> Uni<T> refreshing(Supplier<Uni<T>> work) {
        return refreshes.during(work);
    }

    /** Whether the next probe reads everything back, rather than a sample. */
    void suspect(boolean doubt) {
        suspect = doubt;
    }

    /** Values may change all through every probe, so what is in flash is judged apart from them. */
    Uni<Boolean> isIntact(Session session, List<Imprint> zones) {
        Supplier<Boolean> changed = changes.fromNow();
        Supplier<Boolean> refreshed = refreshes.fromNow();
        int round = probes.getAndIncrement() & Integer.MAX_VALUE;
        List<Imprint> inFlash = zones.stream().filter(Imprint::permanent).toList();
        Uni<Boolean> counted = session.call(new CountZones()).map(found -> found.count() == zones.size());
        return Imprint.and(counted, () -> holds(session, zones, round, suspect))
                .chain(same -> !same && refreshed.get()
                        ? holds(session, inFlash, round, true)
                        : Uni.createFrom().item(same))
                .invoke(same -> suspect = !same)
                .map(same -> same || changed.get());
    }

    /** Reads one zone and one of its programs back, a different one each round, so that a probe stays short. */
    private static Uni<Boolean> holds(Session session, List<Imprint> zones, int round, boolean all) {
        Uni<Boolean> same = Uni.createFrom().item(true);
        for (int i = 0; i < zones.size(); i++) {
            Imprint zone = zones.get(i);
            int visit = round / zones.size();
            if (all || i == round % zones.size()) {
                List<Integer> sample = zone.numbers().stream()
                        .filter(number ->
                                all || number == visit % zone.programs().size())
                        .toList();
                same = Imprint.and(same, () -> zone.isOn(session, sample));
            }
        }
        return same;
    }
}
