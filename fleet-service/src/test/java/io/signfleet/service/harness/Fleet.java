package io.signfleet.service.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.simulator.SimulatedCard;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The packaged service with simulated signs, and the steps that tests take with them. */
public class Fleet implements AutoCloseable {
    public static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);

    /** A screen, and the simulated sign behind it. */
    public record Sign(long id, SimulatedSign hardware) {
        public SimulatedCard card() {
            return hardware.card();
        }

        public String path() {
            return "screens/" + id;
        }
    }

    private final Simulator simulator = new Simulator();
    private final Map<String, String> settings = new HashMap<>();
    private final AtomicInteger names = new AtomicInteger();
    private Launched service;
    private Client api;

    public Fleet(Map<String, String> more) {
        settings.putAll(Map.of(
                "SIGNFLEET_ADMIN_TOKEN",
                Client.TOKEN,
                "SIGNFLEET_POLL_SECONDS",
                "1",
                "SIGNFLEET_DIAL_IN_HOST",
                "127.0.0.1",
                "SIGNFLEET_DIAL_IN_PORT",
                "0"));
        settings.putAll(more);
        start();
    }

    public static ConditionFactory eventually() {
        return Awaitility.await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofMillis(50));
    }

    public final void start() {
        service = new Launched(settings, "serve");
        api = new Client(service.awaitAddress());
    }

    public Launched service() {
        return service;
    }

    public int dialInPort() {
        return Integer.parseInt(service.awaitLine("dial in on 127.0.0.1:(\\d+)"));
    }

    public Client api() {
        return api;
    }

    public Simulator simulator() {
        return simulator;
    }

    public SimulatedSign plugIn(String model) {
        return simulator.start(model, PANEL);
    }

    /** Adds a screen for the sign. More of its fields may be given, each after a comma. */
    public Sign add(SimulatedSign sign, String model, String more) {
        String body = "{'name': 'Gate %d', 'model': '%s', 'link': '%s', 'width': 128, 'height': 32%s}";
        String address = more.contains("'address'") ? "" : ", 'address': " + sign.address();
        return new Sign(
                api.create("screens", body.formatted(names.incrementAndGet(), model, sign.link(), address + more))
                        .get("id")
                        .asLong(),
                sign);
    }

    /** A new sign, once it is online. */
    public Sign sign() {
        return sign("BX-6K2");
    }

    public Sign sign(String model) {
        Sign sign = add(plugIn(model), model, "");
        awaitState(sign, "connection", "online");
        return sign;
    }

    public long program(String text) {
        return api.create("programs", programOf(text)).get("id").asLong();
    }

    public static String programOf(String text) {
        return "{'name': 'Program', 'zones': [{'type': 'text', 'text': '%s'}]}".formatted(text);
    }

    public static String targetOf(Sign... signs) {
        return "{'screenIds': %s}".formatted(Stream.of(signs).map(Sign::id).toList());
    }

    /** A campaign. More of its fields may be given, each after a comma. */
    public JsonNode publish(String text, String target, String more) {
        String body = "{'name': 'Campaign', 'programId': %d, 'target': %s%s}";
        return api.create("campaigns", body.formatted(program(text), target, more));
    }

    public JsonNode publish(String text, Sign... signs) {
        return publish(text, targetOf(signs), "");
    }

    public JsonNode setBrightness(int percent, Sign... signs) {
        return api.create(
                "jobs", "{'type': 'brightness', 'percent': %d, 'target': %s}".formatted(percent, targetOf(signs)));
    }

    /** A maintenance job. More of its fields may be given, each after a comma. */
    public JsonNode maintain(String type, String more, Sign... signs) {
        return api.create("jobs", "{'type': '%s', 'target': %s%s}".formatted(type, targetOf(signs), more))
                .get("id");
    }

    /** Posts to a route that acts and takes no body, such as {@code jobs/1/pause}. */
    public JsonNode act(String path) {
        return Client.expect(200, api.send("POST", path, ""));
    }

    /** Gives the problem's detail. */
    public String refusal(int status, String method, String path, String body) {
        return Client.expect(status, api.send(method, path, body)).get("detail").asText();
    }

    /** Deletes the screens, so that they burden no later test. */
    public void remove(Sign... signs) {
        Stream.of(signs).forEach(sign -> api.delete(sign.path()));
    }

    /** A time zone in which it is this hour now. */
    public static String zoneAt(int hour) {
        return ZoneOffset.ofHours(
                        Math.floorMod(hour - LocalTime.now(ZoneOffset.UTC).getHour() + 12, 24) - 12)
                .getId();
    }

    /** A window that begins and ends so many seconds from now, for a screen in UTC. */
    public static String windowFromNow(int fromSeconds, int toSeconds) {
        LocalTime now = LocalTime.now(ZoneOffset.UTC).withNano(0);
        return "{'from': '%s', 'to': '%s'}".formatted(now.plusSeconds(fromSeconds), now.plusSeconds(toSeconds));
    }

    public JsonNode firstTask(JsonNode jobId) {
        return api.get("jobs/" + jobId + "/tasks").at("/items/0");
    }

    /** Gives the stored file's id. */
    public String upload(byte[] bytes) {
        var request = api.authorized("files")
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(bytes));
        return Client.expect(201, Client.send(request)).get("id").asText();
    }

    /** The picture of what the screen has confirmed. */
    public Pixels previewOf(Sign sign) throws IOException {
        var request = api.authorized(state(sign).get("preview").asText());
        BufferedImage image = ImageIO.read(
                Client.send(request, HttpResponse.BodyHandlers.ofInputStream()).body());
        var pixels = new Pixels(new Panel(image.getWidth(), image.getHeight(), Colors.RGB));
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                pixels.set(x, y, image.getRGB(x, y) & 0xFFFFFF);
            }
        }
        return pixels;
    }

    /** Waits until the screen has confirmed something, and its panel looks like the preview of that. */
    public void awaitLikeItsPreview(Sign sign) {
        eventually().untilAsserted(() -> {
            JsonNode state = state(sign);
            assertThat(state.get("sync").asText().equals("in-sync") && state.hasNonNull("preview"))
                    .as("%s", state)
                    .isTrue();
            assertThat(sign.card().panel()).isEqualTo(previewOf(sign)).matches(panel -> !panel.isDark());
        });
    }

    /** Sends back what a GET gave, with one field changed. */
    public JsonNode edit(String path, String field, String value) {
        var thing = (ObjectNode) api.get(path);
        return api.put(
                path, thing.set(field, Client.json(value.replace('\'', '"'))).toString());
    }

    public JsonNode state(Sign sign) {
        return api.get(sign.path()).get("state");
    }

    public void awaitState(Sign sign, String field, String value) {
        eventually().untilAsserted(() -> {
            JsonNode state = state(sign);
            assertThat(state.get(field).asText()).as("%s", state).isEqualTo(value);
        });
    }

    /** Waits until the card shows exactly these texts, and the service knows that. */
    public void awaitShowing(Sign sign, String... texts) {
        eventually().untilAsserted(() -> assertThat(sign.card().texts()).containsExactlyInAnyOrder(texts));
        awaitState(sign, "sync", "in-sync");
    }

    /** As {@link #awaitShowing}, also for a card that has only pixels: it looks as this text does on a screen of its own. */
    public void awaitLooking(Sign sign, String text) {
        String model = api.get(sign.path()).get("model").asText();
        Pixels expected = Models.named(model)
                .preview(Program.of(TextZone.of(text, Color.RED)), PANEL, ZonedDateTime.now(ZoneOffset.UTC));
        eventually()
                .untilAsserted(() -> assertThat(sign.card().panel())
                        .as("%s on %s", text, model)
                        .isEqualTo(expected));
    }

    /** Gives the job once it has this status. */
    public JsonNode awaitJob(JsonNode id, String status) {
        return eventually()
                .until(
                        () -> api.get("jobs/" + id),
                        job -> job.get("status").asText().equals(status));
    }

    /** Waits for three more status requests, so that whatever a poll would set off has had its chance. */
    public void awaitPolls(Sign sign) {
        for (int i = 0; i < 3; i++) {
            Object seen = lastStatusRequest(sign);
            eventually().until(() -> lastStatusRequest(sign) != seen);
        }
    }

    @Override
    public void close() throws IOException {
        service.close();
        simulator.close();
    }

    private static Object lastStatusRequest(Sign sign) {
        return sign.card().requests().stream()
                .filter(ReadStatus.class::isInstance)
                .reduce(null, (earlier, later) -> later);
    }
}
