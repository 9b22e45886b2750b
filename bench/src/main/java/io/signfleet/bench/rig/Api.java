package io.signfleet.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.simulator.SimulatedSign;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The service's API. In bodies, single quotes stand for double ones.  */
public record Api(URI service, String token) {
    /** Of every sign. */
    public static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);

    private static final double SECONDS_A_TASK = 50e-6;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer that is no success. */
    public static final class Refusal extends RuntimeException {
        public final int status;

        private Refusal(HttpResponse<String> answer) {
            super(answer.request() + " answered " + answer.body());
            status = answer.statusCode();
        }
    }

    public JsonObject get(String path) {
        return new JsonObject(ask(path).join());
    }

    public CompletableFuture<String> ask(String path) {
        return send("GET", path, "application/json", BodyPublishers.noBody());
    }

    public JsonObject post(String path, String body) {
        return new JsonObject(send("POST", path, body).join());
    }

    public JsonObject upload(String path, byte[] file) {
        return new JsonObject(send("POST", path, "application/octet-stream", BodyPublishers.ofByteArray(file))
                .join());
    }

    public CompletableFuture<String> send(String method, String path, String body) {
        return send(method, path, "application/json", BodyPublishers.ofString(body.replace('\'', '"')));
    }

    /** Adds the signs to an empty service, which numbers them from 1, and waits until all have been asked. */
    public void add(List<SimulatedSign> signs, Function<SimulatedSign, String> modelOf) {
        var sheet = new StringBuilder("name,model,link,address,width,height,tags\n");
        for (int i = 0; i < signs.size(); i++) {
            SimulatedSign sign = signs.get(i);
            sheet.append("Sign %d,%s,%s,%d,%d,%d,all\n"
                    .formatted(i + 1, modelOf.apply(sign), sign.link(), sign.address(), PANEL.width(), PANEL.height()));
        }
        upload("screens/import", sheet.toString().getBytes(UTF_8));
        awaitGauge("screens{connection=\"unknown\"}", 0);
    }

    /** Gives the target of the screens that have this tag. Each has the tag {@code all} at first. */
    public String group(String tag) {
        return "{'groupIds': [%d]}"
                .formatted(post("groups", "{'name': '%1$s', 'tags': ['%1$s']}".formatted(tag))
                        .getLong("id"));
    }

    /** Sends a message, and gives the time until this many screens' confirmations were stored. */
    public double publish(String text, String target, int screens) {
        return publish(text, target, screens, 0);
    }

    /** For one that is sure to take the {@code least} time, in which asking about the job would only be a load of our own. */
    public double publish(String text, String target, int screens, double least) {
        double start = Timing.now();
        JsonObject campaign =
                post("messages", "{'zones': [{'type': 'text', 'text': '%s'}], 'target': %s}".formatted(text, target));
        Timing.pauseUntil(start + least);
        awaitDone(campaign.getLong("jobId"), screens);
        return Timing.now() - start;
    }

    public void awaitDone(long jobId, int tasks) {
        Timing.await("job " + jobId + " is done", () -> {
            // An answer counts all tasks, so it is asked for less often while many are open.
            int open = tasks - get("jobs/" + jobId).getJsonObject("counts").getInteger("done");
            Timing.pause(open * SECONDS_A_TASK);
            return open == 0;
        });
    }

    /** Waits until a gauge of the fleet, such as {@code screens{connection="online"}}, has this value. */
    public void awaitGauge(String name, int value) {
        Pattern line = Pattern.compile(Pattern.quote("signfleet_" + name) + " (\\d+)");
        Timing.await(name + " is " + value, () -> {
            Timing.pause(0.25);
            Matcher found = line.matcher(ask("/q/metrics").join());
            return found.find() && Integer.parseInt(found.group(1)) == value;
        });
    }

    private CompletableFuture<String> send(String method, String path, String type, BodyPublisher body) {
        HttpRequest request = HttpRequest.newBuilder(service.resolve(path.startsWith("/") ? path : "/api/v1/" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .timeout(Timing.PATIENCE)
                .method(method, body)
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).thenApply(answer -> {
            if (answer.statusCode() >= 300) {
                throw new Refusal(answer);
            }
            return answer.body();
        });
    }
}
