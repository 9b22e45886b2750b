package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;

import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import io.signfleet.bench.rig.Usage;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A fleet that shows a message and is only polled, and a restart beside it. */
public final class Resting {
    private static final int POLL_SECONDS = 30;

    private Resting() {}

    public static void run(Table table) throws IOException {
        int size = Publishing.SIGNS;
        try (var signs = Signs.onTcp(Signs.BX_K, size);
                var service = new Service()) {
            service.api().publish("Welcome", signs.addTo(service.api()), size);
            Timing.pause(POLL_SECONDS);

            Usage usage = service.usage();
            double cpu = usage.cpuSeconds();
            awaitPolls(signs);
            double share = (usage.cpuSeconds() - cpu) / POLL_SECONDS;
            table.row(
                    count(size) + " idle signs",
                    "%d MB, %d%% of a core, %d threads"
                            .formatted(usage.residentMegabytes(), Math.round(100 * share), usage.threads()),
                    "512 MB, 10%, 60",
                    usage.residentMegabytes() < 512 && share < 0.1 && usage.threads() < 60);

            long before = flashWrites(signs);
            double ready = service.restart();
            awaitPolls(signs);
            long writes = flashWrites(signs) - before;
            table.row(
                    "Start to ready with " + count(size) + " screens",
                    time(ready) + ", then " + count(writes) + " flash writes",
                    "10 s, none",
                    ready < 10 && writes == 0);
        }
    }

    /** Waits for a period. A service that has stopped polling would look thrifty, so nearly all must have been asked. */
    private static void awaitPolls(Signs signs) {
        double end = Timing.now() + POLL_SECONDS;
        Set<Object> asked = ConcurrentHashMap.newKeySet();
        signs.all.forEach(sign -> sign.tap(bytes -> asked.add(sign)));
        Timing.pauseUntil(end);
        if (asked.size() < 0.9 * signs.all.size()) {
            throw new IllegalStateException("Only " + asked.size() + " signs were polled in a period");
        }
    }

    private static long flashWrites(Signs signs) {
        return signs.all.stream().mapToLong(sign -> sign.card().flashWrites()).sum();
    }
}
