package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Mailbox;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.harness.Receiver;
import io.signfleet.simulator.bxk.BxkCard;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A service with short waits, a small flash budget, a mail server and JSON logs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AlertIT {
    private final Mailbox mailbox = new Mailbox();
    private Postgres postgres;
    private Fleet fleet;
    private Receiver receiver;
    private String webhook;

    @BeforeAll
    void start() {
        postgres = new Postgres();
        fleet = new Fleet(Map.of(
                "SIGNFLEET_DB_URL", postgres.setting(),
                "SIGNFLEET_ALERT_SECONDS", "1",
                "SIGNFLEET_RECOVERY_SECONDS", "1",
                "SIGNFLEET_FLASH_WRITES_PER_DAY", "5",
                "SIGNFLEET_SMTP_URL", "smtp://%s@127.0.0.1:%d?tls=none".formatted(Mailbox.LOGIN, mailbox.port()),
                "SIGNFLEET_MAIL_FROM", "signs@example.org",
                "SIGNFLEET_LOG_FORMAT", "json"));
    }

    @BeforeEach
    void addWebhook() throws IOException {
        receiver = new Receiver();
        webhook = addChannel("{'name': 'Pager', 'type': 'webhook', 'url': '%s/hook'}".formatted(receiver.origin()));
    }

    @AfterEach
    void removeWebhook() {
        fleet.api().delete(webhook);
        receiver.close();
    }

    @AfterAll
    void stop() throws IOException {
        fleet.close();
        postgres.close();
        mailbox.close();
    }

    @Test
    void eachFaultIsToldOnceAndItsEndOnceAlsoAfterARefusal() throws Exception {
        Sign dark = sign("Dark");
        Sign fontless = sign("Fontless");
        Sign worn = sign("Worn");
        Sign counter = sign("Counter");
        String mail = addChannel("{'name': 'Duty', 'type': 'email', 'recipients': ['duty@example.org']}");
        receiver.answer(503);

        dark.hardware().powerOff();
        fontless.hardware().card(BxkCard.class).removeFont("O000");
        fleet.publish("欢迎", fontless);
        fleet.publish("{{ 车位 }} {{own}}", counter);
        Stream.of("values/车位", "values/own", "values/unshown", counter.path() + "/values/own")
                .forEach(value -> fleet.api().put(value, "{'value': '1', 'ttlSeconds': 0}"));
        wearOut(worn);

        List<String> faults = List.of(
                "offline Dark null",
                "failed-delivery Fontless null",
                "flash-budget Worn null",
                "stale-value null 车位",
                "stale-value Counter own");
        eventually()
                .untilAsserted(
                        () -> assertThat(open()).map(AlertIT::about).containsExactlyInAnyOrderElementsOf(faults));
        assertThat(seenByViewerOf(counter)).containsExactly("stale-value Counter own");
        eventually().until(() -> fleet.api().get(webhook).get("failing").asBoolean());
        eventually().untilAsserted(() -> assertThat(mailed()).contains("Dark: offline since", "Fontless lacks a font"));
        assertThat(fleet.api().get(webhook).get("failure").asText()).contains("503");
        assertThat(fleet.service().output().lines().map(Client::json))
                .anyMatch(line -> line.get("level").asText().equals("WARN")
                        && line.get("message").asText().contains("503"));

        receiver.answer(204);
        fleet.act(webhook + "/test");
        dark.hardware().powerOn();
        fontless.hardware().card(BxkCard.class).installFont("O000");
        fleet.act(fontless.path() + "/retry");
        fleet.remove(worn);
        fleet.api().put("values/车位", "{'value': '2'}");
        fleet.api().delete("values/own");
        fleet.api().delete(counter.path() + "/values/own");

        eventually().until(() -> told("closed").size() >= faults.size());
        assertThat(told("opened")).map(AlertIT::about).containsExactlyInAnyOrderElementsOf(faults);
        assertThat(told("closed"))
                .map(alert -> about(alert) + " " + alert.get("ending").asText())
                .containsExactlyInAnyOrder(
                        "offline Dark null recovered",
                        "failed-delivery Fontless null recovered",
                        "flash-budget Worn null deleted",
                        "stale-value null 车位 recovered",
                        "stale-value Counter own deleted");
        assertThat(open()).isEmpty();
        Receiver.Post refused = receiver.posts().get(0);
        assertThat(receiver.posts())
                .anyMatch(post -> post.status() == 204
                        && post.id().equals(refused.id())
                        && post.body().equals(refused.body()));
        eventually()
                .untilAsserted(() -> assertThat(mailed()).containsPattern("Dark: offline from .* It has recovered"));
        fleet.api().delete(mail);
        fleet.remove(dark, fontless, counter);
    }

    @Test
    void manyFaultsAtOnceMakeOneMessageEachWayAndOldOnesArePruned() {
        List<String> names = IntStream.range(0, 120).mapToObj(i -> "v" + i).toList();
        Sign sign = sign("Board");
        JsonNode campaign =
                fleet.publish(names.stream().map(name -> "{{" + name + "}}").collect(joining()), sign);
        fleet.awaitState(sign, "sync", "in-sync");

        String items = names.stream()
                .map(name -> "{'name': '%s', 'value': '1', 'ttlSeconds': 0}".formatted(name))
                .collect(joining(","));
        assertThat(fleet.api()
                        .send("PUT", "values", "{'items': [" + items + "]}")
                        .statusCode())
                .isLessThan(300);
        eventually().until(() -> messages().size() == 1);
        fleet.api().delete("campaigns/" + campaign.get("id"));
        eventually().until(() -> messages().size() == 2);

        assertThat(messages())
                .map(data -> data.at("/opened/kinds") + " " + data.at("/closed/kinds"))
                .containsExactly("{\"stale-value\":120} {}", "{} {\"stale-value\":120}");
        assertThat(told("closed"))
                .hasSize(100)
                .allMatch(alert -> alert.get("ending").asText().equals("not-shown"));

        long kept = fleet.api().get("alerts?only=closed").get("total").asLong();
        postgres.query("update alert set closed_at = now() - interval '401 days' where value_name = 'v7'");
        eventually().until(() -> fleet.api().get("alerts").get("total").asLong() == kept - 1);
        fleet.remove(sign);
    }

    /** At noon, so that its flash budget does not renew during the test. */
    private Sign sign(String name) {
        Sign sign = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': '%s'".formatted(Fleet.zoneAt(12)));
        fleet.edit(sign.path(), "name", "'" + name + "'");
        fleet.awaitState(sign, "connection", "online");
        return sign;
    }

    private void wearOut(Sign sign) {
        String program = "programs/" + fleet.publish("Text", sign).get("programId");
        for (int i = 0; !fleet.state(sign).at("/flash/warning").asBoolean(); i++) {
            fleet.api().put(program, Fleet.programOf("Text " + i));
            fleet.awaitShowing(sign, "Text " + i);
        }
    }

    private List<String> seenByViewerOf(Sign sign) {
        fleet.edit(sign.path(), "tags", "['viewed']");
        JsonNode group = fleet.api().create("groups", "{'name': 'Viewed', 'tags': ['viewed']}");
        Client viewer = fleet.api().as("Viewer", "viewer", List.of(group.get("id")));
        return viewer.get("alerts")
                .get("items")
                .valueStream()
                .map(AlertIT::about)
                .toList();
    }

    private String addChannel(String body) {
        return "channels/" + fleet.api().create("channels", body).get("id");
    }

    private List<JsonNode> open() {
        return fleet.api().get("alerts?only=open").get("items").valueStream().toList();
    }

    /** The data of those that the receiver accepted. Like a good receiver, it drops repeats. */
    private List<JsonNode> messages() {
        return receiver.posts().stream()
                .filter(post ->
                        post.status() == 204 && post.json().get("type").asText().equals("alerts.changed"))
                .map(post -> Map.entry(post.id(), post.json().get("data")))
                .distinct()
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<JsonNode> told(String way) {
        return messages().stream()
                .flatMap(data -> data.get(way).get("items").valueStream())
                .toList();
    }

    private String mailed() throws Exception {
        return mailbox.received().stream().map(Mailbox.Mail::text).collect(joining());
    }

    private static String about(JsonNode alert) {
        return Stream.of("kind", "screenName", "valueName")
                .map(field -> alert.get(field).asText())
                .collect(joining(" "));
    }
}
