package io.signfleet.service.demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** The town's barriers, buses and counters, which report every few seconds. One car park's barrier is broken. */
final class Sensors {
    private static final Logger LOG = Logger.getLogger(Sensors.class);
    private static final int PERIOD_SECONDS = 3;
    private static final int TTL_SECONDS = 60;
    private static final Place BROKEN = Place.RIVERSIDE;

    private final ApiClient api;
    private final Random random = new Random(1);
    private final Map<String, Integer> counts = new HashMap<>();
    private int round;

    Sensors(ApiClient api) {
        this.api = api;
    }

    /** They run until the process ends. */
    @SuppressWarnings("FutureReturnValueIgnored") // A report logs its own failure.
    void start() {
        report();
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
            var thread = new Thread(work, "demo-sensors");
            thread.setDaemon(true);
            return thread;
        });
        timer.scheduleWithFixedDelay(this::report, PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    private void report() {
        List<Map<String, ?>> items = new ArrayList<>();
        for (Place place : Place.values()) {
            if (place != BROKEN || round == 0) {
                items.add(item(place.value("free"), "" + wander(place.value("free"), 240), "?"));
            }
            items.add(item(place.value("level"), "" + wander(place.value("level"), 40), "?"));
            int made = counts.merge(
                    place.value("made"),
                    300 + place.route() * 9,
                    (before, first) -> (before + random.nextInt(2)) % 1200);
            items.add(item(place.value("made"), "" + made, "--"));
            int minutes = Math.floorMod(place.route() - round * PERIOD_SECONDS / 60, 12);
            items.add(item(place.value("bus"), minutes == 0 ? "due" : minutes + " min", ""));
        }
        round++;
        try {
            api.send("PUT", "values", Map.of("items", items));
        } catch (RuntimeException e) {
            LOG.debug("The service is stopping, or the next report will do", e);
        }
    }

    private int wander(String name, int most) {
        return counts.merge(
                name,
                random.nextInt(most),
                (before, first) -> Math.max(0, Math.min(most, before + random.nextInt(3) - 1)));
    }

    private static Map<String, ?> item(String name, String value, String fallback) {
        return Map.of("name", name, "value", value, "fallback", fallback, "ttlSeconds", TTL_SECONDS);
    }
}
