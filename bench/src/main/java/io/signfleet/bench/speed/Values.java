package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stream of live values, each for one sign, from a feed that has a token of its own. */
public final class Values {
    private static final int SIGNS = Publishing.SIGNS / 2;
    private static final int A_SECOND = SIGNS / 5;
    private static final int A_REQUEST = 20;
    /** On a small machine the JVM needs this long to compile the path, and takes a core to do it. */
    private static final int WARMING = 40 * A_SECOND;

    private static final int ALL = WARMING + 20 * A_SECOND;

    /** A value is its own number. */
    private static final Pattern VALUE = Pattern.compile("no (\\d+);");

    private Values() {}

    public static void run(Table table) throws IOException {
        try (var signs = Signs.onTcp(Signs.BX_K, SIGNS);
                var service = new Service()) {
            Api api = service.api();
            api.publish("no {{n}};", signs.addTo(api), SIGNS);
            var feed = new Api(
                    api.service(),
                    api.post("tokens", "{'name': 'Feed', 'role': 'values'}").getString("token"));
            var arrivals = new AtomicReferenceArray<Double>(ALL);
            signs.all.forEach(sign -> sign.tap(bytes -> {
                Matcher value = VALUE.matcher(new String(bytes.toArray(), ISO_8859_1));
                if (value.find()) {
                    arrivals.compareAndSet(Integer.parseInt(value.group(1)), null, Timing.now());
                }
            }));

            double start = Timing.now();
            List<CompletableFuture<String>> answers = new ArrayList<>();
            for (int first = 0; first < ALL; first += A_REQUEST) {
                Timing.pauseUntil(start + sentAt(first));
                answers.add(feed.send("PUT", "values", batchFrom(first)));
            }
            answers.forEach(CompletableFuture::join);
            Timing.await(
                    "the last values show",
                    () -> signs.all.get((ALL - 1) % SIGNS).card().texts().contains("no " + (ALL - 1) + ";"));
            Timing.pause(1);

            List<Double> delays = new ArrayList<>();
            for (int i = 0; i < ALL; i++) {
                Double arrival = arrivals.get(i);
                // One that a newer has overtaken counts as late.
                delays.add((arrival == null ? Timing.now() : arrival) - start - sentAt(i));
            }
            List<Double> steady = delays.subList(WARMING, ALL);
            table.row(
                    "%s values a second over %s signs".formatted(count(A_SECOND), count(SIGNS)),
                    describe(steady),
                    "100 ms",
                    Timing.percentile(steady, 99) <= 0.1);
            table.row("The same in its first " + WARMING / A_SECOND + " s", describe(delays.subList(0, WARMING)));
        }
    }

    private static String describe(List<Double> delays) {
        return "99%% within %s, half within %s"
                .formatted(time(Timing.percentile(delays, 99)), time(Timing.median(delays)));
    }

    private static double sentAt(int number) {
        return (double) (number - number % A_REQUEST) / A_SECOND;
    }

    private static String batchFrom(int first) {
        var items = new StringJoiner(",", "{'items': [", "]}");
        for (int i = first; i < first + A_REQUEST; i++) {
            items.add("{'name': 'n', 'screenId': " + (i % SIGNS + 1) + ", 'value': '" + i + "', 'ttlSeconds': 300}");
        }
        return items.toString();
    }
}
