package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;
import static io.signfleet.bench.rig.Table.times;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import io.signfleet.bench.rig.Usage;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** A message to all signs, each on its own connection. */
public final class Publishing {
    static final int SIGNS = Integer.getInteger("signs", 10_000);

    private static final int ROUNDS = 6;
    private static final int WATCHED_ROUNDS = 2;
    private static final double BETWEEN_VIEWS = 0.05;

    /** The times of some rounds, and what the process had needed by their end. */
    private record Rounds(List<Double> times, long megabytes, long threads) {
        Rounds(List<Double> times, Usage usage) {
            this(times, usage.peakMegabytes(), usage.threads());
        }

        /** The first runs code that is not compiled yet. */
        double median() {
            return Timing.median(times.subList(1, times.size()));
        }

        String describe() {
            return "%s (the first %s), %s MB, %s threads"
                    .formatted(time(median()), time(times.get(0)), count(megabytes), count(threads));
        }
    }

    private Publishing() {}

    public static void run(Table table) throws IOException {
        List<List<Bytes>> script = new ArrayList<>();
        Rounds ours;
        List<Double> views = new ArrayList<>();
        try (var signs = Signs.onTcp(Signs.BX_K, SIGNS);
                var service = new Service()) {
            String all = signs.addTo(service.api());
            ours = publish(service, signs, all, script);
            for (int round = ROUNDS; round < ROUNDS + WATCHED_ROUNDS; round++) {
                views.addAll(viewsWhilePublishing(service.api(), all, textOf(round)));
            }
        }
        Rounds floor = replay(Replayer.Way.FLOOR, script);
        double ratio = ours.median() / floor.median();
        table.row("The floor", floor.describe());
        table.row("The usual way", replay(Replayer.Way.USUAL, script).describe());
        table.row(
                "Publish to " + count(SIGNS) + " signs",
                ours.describe() + ": " + times(ratio),
                "3 × the floor",
                ratio <= 3);
        double slow = Timing.percentile(views, 99);
        table.row(
                "Screen list and page meanwhile",
                "99%% of %d within %s, half within %s".formatted(views.size(), time(slow), time(Timing.median(views))),
                "250 ms",
                slow <= 0.25);
    }

    public static void growth(Table table) throws IOException {
        List<Rounds> sizes = new ArrayList<>();
        for (int size = SIGNS / 100; size <= SIGNS; size *= 10) {
            try (var signs = Signs.onTcp(Signs.BX_K, size);
                    var service = new Service()) {
                Rounds now = publish(service, signs, signs.addTo(service.api()), new ArrayList<>());
                String what = "Growth: " + count(size) + " signs";
                if (sizes.isEmpty()) {
                    table.row(what, now.describe());
                } else {
                    Rounds tenth = sizes.get(sizes.size() - 1);
                    boolean met = now.median() <= 10 * tenth.median() && now.megabytes <= 10 * tenth.megabytes;
                    table.row(what, now.describe(), "10 × the row above", met);
                }
                sizes.add(now);
            }
        }
    }

    /** @param script gets each round's requests */
    private static Rounds publish(Service service, Signs signs, String all, List<List<Bytes>> script) {
        var recorder = new Recorder(signs.all);
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            recorder.take();
            times.add(service.api().publish(textOf(round), all, signs.all.size()));
            script.add(recorder.take().requests());
            signs.checkShowing(textOf(round));
        }
        return new Rounds(times, service.usage());
    }

    private static Rounds replay(Replayer.Way way, List<List<Bytes>> script) throws IOException {
        try (var signs = Signs.onTcp(Signs.BX_K, SIGNS);
                var baseline = new Baseline(way, signs)) {
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                times.add(baseline.send(script.get(round)));
                signs.checkShowing(textOf(round));
            }
            return new Rounds(times, baseline.usage());
        }
    }

    /** Asks at a steady rate, whether or not the last answer has come, so that a stall counts for all of its length. */
    private static List<Double> viewsWhilePublishing(Api api, String all, String text) {
        var random = new Random(1);
        var publishing = CompletableFuture.supplyAsync(() -> api.publish(text, all, SIGNS));
        List<CompletableFuture<Double>> views = new ArrayList<>();
        for (double due = Timing.now(); !publishing.isDone(); due += BETWEEN_VIEWS) {
            Timing.pauseUntil(due);
            int screen = random.nextInt(SIGNS);
            double asked = due;
            views.add(api.ask(views.size() % 2 == 0 ? "screens?offset=" + screen : "screens/" + (screen + 1))
                    .thenApply(answer -> Timing.now() - asked));
        }
        publishing.join();
        return views.stream().map(CompletableFuture::join).toList();
    }

    private static String textOf(int round) {
        return "欢迎光临 Round " + round;
    }
}
