package io.signfleet.bench.fault;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import io.signfleet.drivers.Models;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.Simulator;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Each trial makes trouble at a site, and ends it. The site then has to pass its verdict. */
public final class Trials {
    /** How much of each trouble there is. */
    record Size(int signs, int pollSeconds, int kills, int outageSeconds, int steps) {}

    private interface Trial {
        void run() throws IOException;
    }

    private static final Size FULL = new Size(1000, 5, 20, 60, 200);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int STORM_SIGNS = Integer.getInteger("signs", 10_000);
    private static final int DASHBOARDS = 20;

    /** Short, as each lost frame costs one. */
    private static final Duration REPLY_TIMEOUT = Duration.ofMillis(400);

    /** Beside its pool, a node has one for notifications and one for its lease. */
    private static final int MAX_CONNECTIONS = Site.POOL + 2;

    private final Site site;
    private final Size size;
    private final Random random = new Random(SEED);

    Trials(Site site, Size size) {
        this.site = site;
        this.size = size;
    }

    static Site mixedSite(Size size) throws IOException {
        return new Site(
                (simulator, port) -> Way.layAll(simulator, port, size.signs), size.pollSeconds, REPLY_TIMEOUT, SEED);
    }

    public static void run(Table table) throws IOException {
        try (Site site = mixedSite(FULL)) {
            var trials = new Trials(site, FULL);
            trials.report(table, "Bad lines", trials::badLines);
            trials.report(table, "Blows in mid-transfer", trials::blowsInMidTransfer);
            trials.report(table, "Stalled and busy dashboards", trials::dashboards);
            trials.report(table, "PostgreSQL restarted, and away for " + FULL.outageSeconds + " s", trials::outages);
            trials.report(table, "PostgreSQL frozen", trials::freeze);
            trials.report(table, FULL.kills + " kills", trials::kills);
            trials.report(table, FULL.steps + " random steps", trials::randomSteps);
        }
    }

    /** With the default poll period and timeout. */
    public static void storm(Table table) throws IOException {
        try (Site site = new Site(Trials::callers, 30, Duration.ofSeconds(2), SEED)) {
            var trials = new Trials(site, FULL);
            trials.report(table, "All dial in at once", trials::allCallAtOnce);
        }
    }

    /** The lines stay bad until every card has it right. */
    void badLines() {
        site.signs.forEach(sign -> sign.hardware.faults(badLine()));
        for (int round = 0; round < 2; round++) {
            site.editor.editAtRandom();
            site.editor.changeAll();
            site.awaitShowing();
        }
        site.signs.forEach(sign -> sign.hardware.faults(Faults.NONE));
    }

    /** Every sign gets each blow, when its card has just carried out a change and the host waits for the reply. */
    void blowsInMidTransfer() {
        for (Blow blow : Blow.values()) {
            List<CompletableFuture<Void>> ends = site.signs.stream()
                    .map(sign -> strikeInTransfer(sign, blow))
                    .toList();
            site.editor.changeAll();
            ends.forEach(CompletableFuture::join);
            site.awaitShowing();
        }
    }

    /** Some never read their events, and as many keep asking for the list. */
    void dashboards() throws IOException {
        Api api = site.service.api();
        List<EventStream> stalled = new ArrayList<>();
        for (int i = 0; i < DASHBOARDS; i++) {
            stalled.add(new EventStream(api));
        }
        for (int round = 0; round < 10; round++) {
            var lists =
                    Stream.generate(() -> api.ask("screens")).limit(DASHBOARDS).toList();
            site.editor.editAtRandom();
            long connections = site.leaks.databaseConnections();
            require(connections <= MAX_CONNECTIONS, "The service has " + connections + " connections to the database");
            lists.forEach(CompletableFuture::join);
        }
        EventStream.awaitNews(site);
        site.awaitShowing();
        for (EventStream stream : stalled) {
            stream.close();
        }
    }

    void outages() throws IOException {
        whileEditing(() -> {
            Timing.pause(1);
            site.postgres.stop();
            site.postgres.start();
            Timing.pause(1);
            site.postgres.stop();
            site.signs.forEach(sign -> sign.hardware.card().wipePrograms());
            for (double end = Timing.now() + size.outageSeconds; Timing.now() < end; Timing.pause(0.5)) {
                requireUnavailable(site.service.api().ask("screens"));
                requireUnavailable(site.service.api().send("POST", "groups", "{'name': 'Never'}"));
                requireUnavailable(site.service.api().ask("/q/health/ready"));
            }
            site.postgres.start();
        });
        site.awaitShowing();
        EventStream.awaitNews(site);
    }

    /** An edit that is refused meanwhile must not be stored when the database goes on. */
    void freeze() throws IOException {
        Api api = site.service.api();
        whileEditing(() -> {
            Timing.pause(1);
            site.postgres.freeze();
            try {
                site.signs.forEach(sign -> sign.hardware.card().wipePrograms());
                requireUnavailable(api.send("POST", "groups", "{'name': 'Never'}"));
                requireUnavailable(api.ask("screens"));
            } finally {
                site.postgres.thaw();
            }
        });
        site.awaitShowing();
        EventStream.awaitNews(site);
        require(!api.ask("groups").join().contains("Never"), "An edit that was refused has been stored");
    }

    void kills() throws IOException {
        whileEditing(() -> {
            for (int kill = 0; kill < size.kills; kill++) {
                Timing.pause(random.nextDouble(0.5, 4));
                site.service.crash();
            }
        });
    }

    void randomSteps() {
        List<Blow> blows = List.of(Blow.values());
        List<CompletableFuture<Void>> ends = new ArrayList<>();
        var blackout = new Blackout(site);
        for (int step = 0; step < size.steps; step++) {
            int kind = random.nextInt(8);
            List<Sign> some = random.ints(site.signs.size() / 10, 0, site.signs.size())
                    .mapToObj(site.signs::get)
                    .toList();
            if (kind < blows.size()) {
                for (Sign sign : some) {
                    if (blows.get(kind) == Blow.UNPLUG || sign.model.holdsTimetable()) {
                        ends.add(blows.get(kind).strike(sign, aWhile()));
                    } else {
                        blackout.begin(sign);
                    }
                }
                blackout.endWhereNoticed();
            } else if (kind == blows.size()) {
                some.forEach(sign -> sign.hardware.faults(random.nextBoolean() ? badLine() : Faults.NONE));
            } else {
                site.editor.editAtRandom();
            }
            Timing.pause(random.nextDouble(0.2));
        }
        ends.forEach(CompletableFuture::join);
        Timing.await("every power cut is noticed", blackout::endWhereNoticed);
        site.signs.forEach(sign -> sign.hardware.faults(Faults.NONE));
    }

    /** As when the mains come back to a town. They have all missed an edit. */
    void allCallAtOnce() {
        site.signs.forEach(sign -> sign.hardware.powerOff());
        site.editor.changeAll();
        site.signs.forEach(sign -> sign.hardware.powerOn());
    }

    private static List<Sign> callers(Simulator simulator, int port) {
        List<Sign> signs = new ArrayList<>();
        while (signs.size() < STORM_SIGNS) {
            Way.DIAL_IN.lay(Models.named("BX-6K2"), simulator, port, signs);
        }
        return signs;
    }

    private void report(Table table, String name, Trial trial) throws IOException {
        int before = site.editor.count();
        trial.run();
        double end = Timing.now();
        site.awaitShowing();
        double recovery = Timing.now() - end;
        int done = site.judge();
        table.row(
                name + ", " + count(site.signs.size()) + " signs",
                "%d edits, %s tasks done; all right %s after"
                        .formatted(site.editor.count() - before, count(done), time(recovery)),
                "Nothing lost",
                true);
    }

    private void whileEditing(Trial trouble) throws IOException {
        var over = new AtomicBoolean();
        var editing = CompletableFuture.runAsync(
                () -> {
                    while (!over.get()) {
                        site.editor.editAtRandom();
                        Timing.pause(0.1);
                    }
                },
                work -> new Thread(work).start());
        try {
            trouble.run();
        } finally {
            over.set(true);
        }
        editing.join();
    }

    /** A change may be of one request or of many, so the blow comes with the first, or with a later one if the sign has flash. */
    private CompletableFuture<Void> strikeInTransfer(Sign sign, Blow blow) {
        var struck = new CompletableFuture<Boolean>();
        var toSpare = new AtomicInteger(sign.model.holdsTimetable() ? random.nextInt(3) : 0);
        Duration length = aWhile();
        sign.hardware.script(
                Mishap.LOSE_REPLY,
                request -> sign.isChangedBy(request) && toSpare.getAndDecrement() == 0 && struck.complete(true));
        return struck.thenCompose(now -> blow.strike(sign, length))
                .orTimeout(Timing.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    private Faults badLine() {
        return Faults.seeded(random.nextLong())
                .withLoss(0.1)
                .withCorruption(0.02)
                .withOddReplies(0.05)
                .withLateness(REPLY_TIMEOUT.multipliedBy(random.nextInt(11, 30)).dividedBy(10));
    }

    private Duration aWhile() {
        return Duration.ofMillis(random.nextInt(100, 2000));
    }

    private static void requireUnavailable(CompletableFuture<String> answer) {
        Throwable failure = answer.handle((body, cause) -> cause).join();
        require(
                failure != null && failure.getCause() instanceof Api.Refusal refusal && refusal.status == 503,
                "Without its database, the service gave " + failure + " instead of 503");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
