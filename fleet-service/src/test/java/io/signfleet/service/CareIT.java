package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.MqttBroker;
import io.signfleet.service.harness.Postgres;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A service with settings of its own: a small flash budget, a short history, and a broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CareIT {
    private final MqttBroker broker = new MqttBroker();
    private Postgres postgres;
    private Fleet fleet;

    @BeforeAll
    void start() {
        postgres = new Postgres();
        fleet = new Fleet(Map.of(
                "SIGNFLEET_DB_URL", postgres.setting(),
                "SIGNFLEET_FLASH_WRITES_PER_DAY", "5",
                "SIGNFLEET_HISTORY_DAYS", "30",
                "SIGNFLEET_MQTT_URL", broker.url(),
                "SIGNFLEET_MQTT_TOPICS", "signfleet/#, parking/+/free"));
    }

    @AfterAll
    void stop() throws IOException {
        fleet.close();
        broker.close();
        postgres.close();
    }

    @Test
    void valuesComeFromTheBrokerAlsoAfterItWasAway() {
        Sign sign = fleet.sign();
        fleet.publish("{{bays}} {{parking.north.free}}", sign);
        broker.publish("signfleet/values/bays", "99", true);
        broker.publish("parking/north/free", "7", false);
        fleet.awaitShowing(sign, "-- 7");
        assertThat(broker.filters()).containsExactlyInAnyOrder("signfleet/#", "parking/+/free");

        broker.publish("signfleet/screens/" + sign.id() + "/values/bays", "{\"value\": 3}", false);
        broker.publish("parking/north/free", "\u0007", false);
        fleet.awaitShowing(sign, "3 --");

        // So many that some are cut in two on their way.
        IntStream.rangeClosed(1, 3000).forEach(count -> broker.publish("parking/north/free", "" + count, false));
        fleet.awaitShowing(sign, "3 3000");

        broker.hangUp();
        broker.publish("parking/north/free", "8", false);
        fleet.awaitShowing(sign, "3 8");
    }

    @Test
    void pastItsBudgetACardShowsFromRamWarnsAndWritesOnlyOnRequest() {
        Sign sign = signAtNoon();
        String program = "programs/" + fleet.publish("Text 0", sign).get("programId");
        fleet.awaitShowing(sign, "Text 0");
        assertThat(fleet.state(sign).at("/flash/warning").asBoolean()).isFalse();

        for (int i = 1; i < 10; i++) {
            fleet.api().put(program, Fleet.programOf("Text " + i));
            fleet.awaitShowing(sign, "Text " + i);
        }

        assertThat(sign.card().flashWrites()).isEqualTo(5);
        assertThat(fleet.state(sign).get("flash"))
                .isEqualTo(Client.json("{\"writes\": 5, \"writesToday\": 5, \"dailyBudget\": 5, \"warning\": true}"));
        assertThat(fleet.service().output()).contains("has had 4 of its 5 writes to flash today");

        fleet.api().put(program, "{'name': 'Code', 'zones': [{'type': 'qr', 'text': 'A'}]}");
        eventually().until(() -> fleet.state(sign).get("problem").asText().contains("all of today's writes"));
        assertThat(sign.card().texts()).isEmpty();
        fleet.act(sign.path() + "/retry");
        fleet.awaitLikeItsPreview(sign);
    }

    @Test
    void aCampaignThatFlipsAllDayCostsAFewWrites() {
        Sign sign = fleet.sign();
        fleet.publish("Even", sign);
        String windows = IntStream.range(0, 720)
                .mapToObj(i -> Fleet.windowFromNow(2 + 4 * i, 4 + 4 * i))
                .collect(Collectors.joining(","));
        fleet.publish("Odd", targetOf(sign), ", 'priority': 1, 'schedule': {'windows': [" + windows + "]}");

        for (int flip = 0; flip < 3; flip++) {
            eventually().until(() -> sign.card().texts().equals(List.of("Odd")));
            eventually().until(() -> sign.card().texts().equals(List.of("Even")));
        }

        assertThat(sign.card().flashWrites()).isLessThanOrEqualTo(3);
        fleet.remove(sign);
    }

    /** All that needs the service stopped, as that takes a while. */
    @Test
    void whileTheServiceIsStoppedACardKeepsItsScheduleAndTheHistoryHasAGap() {
        Sign sign = signAtNoon();
        LocalDate today = LocalDate.now(
                ZoneId.of(fleet.api().get(sign.path()).get("timeZone").asText()));
        fleet.publish("Day", targetOf(sign), ", 'schedule': {'windows': [{'from': '08:00', 'to': '18:00'}]}");
        fleet.publish(
                "Sale",
                targetOf(sign),
                ", 'schedule': {'endDate': '%s', 'windows': [{'from': '18:00', 'to': '20:00'}]}"
                        .formatted(today.plusDays(2)));
        fleet.awaitShowing(sign, "Day");
        Sign ticking = fleet.sign();
        fleet.publish("{{kept}}", ticking);
        fleet.api().put("values/kept", "{'value': 'Kept'}");
        fleet.awaitShowing(ticking, "Kept");
        JsonNode ended = fleet.maintain("inspect", "", ticking);
        fleet.awaitJob(ended, "done");
        assertThat(Instant.parse(fleet.state(sign).get("coveredUntil").asText()))
                .isAfter(Instant.now().plus(Duration.ofDays(7)));
        int writes = sign.card().flashWrites();

        fleet.service().close();
        assertThat(fleet.service().output()).doesNotContain("ERROR");

        LocalDateTime truth = sign.card().clock();
        assertThat(Stream.of(
                                today.atTime(17, 59, 58),
                                today.atTime(18, 0),
                                today.atTime(20, 0),
                                today.plusDays(2).atTime(19, 0),
                                today.plusDays(3).atTime(19, 0),
                                today.plusDays(7).atTime(8, 0))
                        .map(time -> {
                            sign.card().setClock(time);
                            return String.join("", sign.card().texts());
                        }))
                .containsExactly("Day", "Sale", "", "Sale", "", "Day");
        sign.card().setClock(truth);
        ticking.hardware().powerOff();
        ticking.hardware().powerOn();
        postgres.query("""
                with old_play as (update play set since = since - interval '31 days', until = until - interval '31 days'
                                  where screen_id = %d and until is not null),
                     old_tasks as (update task set finished_at = finished_at - interval '31 days' where screen_id = %1$d)
                update job set created_at = created_at - interval '31 days' returning id""".formatted(ticking.id()));

        fleet.start();

        fleet.awaitShowing(ticking, "Kept");
        fleet.awaitPolls(sign);
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
        assertThat(ReportIT.storyOf(fleet.api().get("reports/plays" + ReportIT.around(sign))))
                .endsWith("campaign", "not-watched", "campaign");
        eventually()
                .until(() ->
                        Client.send(fleet.api().authorized("jobs/" + ended)).statusCode() == 404);
        assertThat(postgres.query("select count(*) from play where until < now() - interval '30 days'"))
                .isEqualTo("0");
    }

    /** So that its day does not end during the test. */
    private Sign signAtNoon() {
        return fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': '" + Fleet.zoneAt(12) + "'");
    }
}
