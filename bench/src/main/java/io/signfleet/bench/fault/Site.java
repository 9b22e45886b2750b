package io.signfleet.bench.fault;

import static java.util.Objects.requireNonNull;

import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Timing;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A service on a small pool of database connections, its signs, an operator, and the verdict on them all. */
final class Site implements AutoCloseable {
    static final int POOL = 4;

    interface Layout {
        List<Sign> lay(Simulator simulator, int dialInPort);
    }

    final Postgres postgres = new Postgres();
    final Service service;
    final List<Sign> signs;
    final Editor editor;
    final Leaks leaks;

    private final Simulator simulator = new Simulator();
    private final Insistent api;
    private long lastJudgedJob;

    Site(Layout layout, int pollSeconds, Duration replyTimeout, long seed) throws IOException {
        int httpPort = Ports.free();
        int dialInPort = Ports.free();
        service = new Service(Map.of(
                "SIGNFLEET_DB_URL", postgres.url(),
                "SIGNFLEET_DB_POOL", "" + POOL,
                "SIGNFLEET_HTTP_PORT", "" + httpPort,
                "SIGNFLEET_DIAL_IN_HOST", "127.0.0.1",
                "SIGNFLEET_DIAL_IN_PORT", "" + dialInPort,
                "SIGNFLEET_POLL_SECONDS", "" + pollSeconds,
                "SIGNFLEET_REPLY_TIMEOUT_MILLIS", "" + replyTimeout.toMillis(),
                "SIGNFLEET_FLASH_WRITES_PER_DAY", "100000"));
        api = new Insistent(service.api());
        signs = layout.lay(simulator, dialInPort);
        Map<SimulatedSign, String> models =
                signs.stream().collect(Collectors.toMap(sign -> sign.hardware, sign -> sign.model.name()));
        service.api().add(signs.stream().map(sign -> sign.hardware).toList(), sign -> requireNonNull(models.get(sign)));
        editor = new Editor(api, signs.size(), seed);
        awaitShowing();
        Timing.await(
                "every link is open",
                () -> signs.stream()
                        .allMatch(sign -> sign.link.link().startsWith("udp:") || sign.link.connections() > 0));
        leaks = new Leaks(() -> service.usage().process(), httpPort, postgres.port);
    }

    /** Waits until every card shows what the model says, and the service's timeline and state agree. */
    void awaitShowing() {
        Wishes wishes = editor.wishes();
        Timing.awaitNone(() -> signs.stream()
                .filter(sign -> !sign.shows(wishes.textOn(sign.id)))
                .findFirst()
                .map(sign -> "%s shows %s instead of \"%s\""
                                .formatted(sign, sign.hardware.card().texts(), wishes.textOn(sign.id))
                        + ": " + api.get("screens/" + sign.id).getValue("state"))
                .or(() -> api.list("screens").stream()
                        .filter(screen -> !agrees(screen, wishes))
                        .findFirst()
                        .map(screen -> "the service still says " + screen)));
    }

    Stream<Sign> offline() {
        return api.list("screens").stream()
                .filter(screen ->
                        screen.getJsonObject("state").getString("connection").equals("offline"))
                .map(screen -> signs.get(screen.getInteger("id") - 1));
    }

    /** Fails unless all has ended well. Gives how many tasks were called done since the last verdict. */
    int judge() {
        awaitShowing();
        editor.checkStored();
        int done = 0;
        for (JsonObject job : api.list("jobs").stream()
                .filter(job -> job.getLong("id") > lastJudgedJob)
                .toList()) {
            done += checkDoneTasks(job);
            lastJudgedJob = Math.max(lastJudgedJob, job.getLong("id"));
        }
        Timing.awaitNone(leaks::complaint);
        if (service.output().contains("The driver failed")) {
            throw new IllegalStateException("A driver met a fault of its own: " + service.output());
        }
        return done;
    }

    @Override
    public void close() throws IOException {
        try (postgres;
                simulator) {
            service.close();
        }
    }

    private static boolean agrees(JsonObject screen, Wishes wishes) {
        JsonObject state = screen.getJsonObject("state");
        return state.getString("sync").equals("in-sync")
                && state.getJsonArray("campaignIds")
                        .encode()
                        .equals("[" + wishes.winnerOn(screen.getInteger("id")).id() + "]");
    }

    /** Between the job's start and a task's end, the card must have spoken while it showed what the job was for. */
    private int checkDoneTasks(JsonObject job) {
        if (!job.getString("type").equals("content")) {
            return 0;
        }
        Instant start = job.getInstant("createdAt");
        List<Wishes> meant = editor.wishesAt(start);
        List<JsonObject> done = api.list("jobs/" + job.getLong("id") + "/tasks").stream()
                .filter(task -> task.getString("status").equals("done"))
                .toList();
        for (JsonObject task : done) {
            Sign sign = signs.get(task.getInteger("screenId") - 1);
            if (meant.stream()
                    .noneMatch(wishes -> sign.showed(wishes.textOn(sign.id), start, task.getInstant("finishedAt")))) {
                throw new IllegalStateException(
                        "%s never showed what is called done: %s of %s".formatted(sign, task, job));
            }
        }
        return done.size();
    }
}
