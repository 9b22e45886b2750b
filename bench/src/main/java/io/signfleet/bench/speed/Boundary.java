package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Many campaigns that all begin at one instant. The cards are BX-Y, as a BX-K would change by its own clock, with no frame. */
public final class Boundary {
    private static final int SIGNS_A_CAMPAIGN = 10;
    private static final int CAMPAIGNS = Publishing.SIGNS / SIGNS_A_CAMPAIGN;
    private static final int TRIALS = 50;

    private Boundary() {}

    public static void run(Table table) throws IOException {
        try (var signs = Signs.onTcp("BX-Y", Publishing.SIGNS);
                var service = new Service()) {
            Api api = service.api();
            String all = signs.addTo(api);
            api.awaitDone(campaign(api, program(api, "Closed"), all, "'priority': 0"), Publishing.SIGNS);
            long open = program(api, "Open");
            Instant boundary = Instant.now().plus(timeToCreateAll(api, open)).truncatedTo(ChronoUnit.SECONDS);
            for (int i = 0; i < CAMPAIGNS; i++) {
                campaign(api, open, targetOf(i), windowFrom(boundary));
            }

            var first = new CompletableFuture<Instant>();
            signs.all.forEach(sign -> sign.tap(bytes -> {
                if (!first.isDone() && sign.card().texts().contains("Open")) {
                    first.complete(Instant.now());
                }
            }));
            if (Instant.now().plusSeconds(1).isAfter(boundary)) {
                throw new IllegalStateException("The campaigns were not all there in time");
            }
            double delay = secondsFrom(
                    boundary,
                    first.orTimeout(Timing.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                            .join());
            Timing.await(
                    "all show it",
                    () -> signs.all.stream()
                            .allMatch(sign -> sign.card().texts().equals(List.of("Open"))));
            table.row(
                    "A boundary on %s signs with %s campaigns".formatted(count(Publishing.SIGNS), count(CAMPAIGNS)),
                    "On the first card after %s, on the last after %s"
                            .formatted(time(delay), time(secondsFrom(boundary, Instant.now()))),
                    "250 ms",
                    0 <= delay && delay <= 0.25);
        }
    }

    /** Judged by a few that will not begin for hours, with time to spare. */
    private static Duration timeToCreateAll(Api api, long program) {
        Instant start = Instant.now();
        for (int i = 0; i < TRIALS; i++) {
            campaign(api, program, targetOf(i % CAMPAIGNS), windowFrom(start.plus(Duration.ofHours(12))));
        }
        return Duration.between(start, Instant.now())
                .multipliedBy(CAMPAIGNS)
                .dividedBy(TRIALS)
                .plusSeconds(10);
    }

    private static long program(Api api, String text) {
        return api.post("programs", "{'name': '%1$s', 'zones': [{'type': 'text', 'text': '%1$s'}]}".formatted(text))
                .getLong("id");
    }

    /** Gives its job, or 0 if it needs none. */
    private static long campaign(Api api, long program, String target, String more) {
        Long job = api.post(
                        "campaigns",
                        "{'name': 'Hours', 'programId': %d, 'target': %s, %s}".formatted(program, target, more))
                .getLong("jobId");
        return job == null ? 0 : job;
    }

    private static String targetOf(int campaign) {
        int first = campaign * SIGNS_A_CAMPAIGN + 1;
        return "{'screenIds': %s}"
                .formatted(
                        IntStream.range(first, first + SIGNS_A_CAMPAIGN).boxed().toList());
    }

    private static String windowFrom(Instant start) {
        LocalTime from = LocalTime.ofInstant(start, ZoneOffset.UTC).withNano(0);
        return "'priority': 1, 'schedule': {'windows': [{'from': '%s', 'to': '%s'}]}"
                .formatted(from, from.plusHours(1));
    }

    private static double secondsFrom(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }
}
