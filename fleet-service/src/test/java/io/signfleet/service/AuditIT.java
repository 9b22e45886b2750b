package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedFleet.Resolver.class)
class AuditIT {
    private final SharedFleet fleet;
    private final Client admin;

    AuditIT(SharedFleet fleet) {
        this.fleet = fleet;
        admin = fleet.api();
    }

    @Test
    void itTellsWhoChangedWhatFromWhatAndOutlivesTheThing() {
        Client operator = admin.as("Night shift", "operator", null);
        Sign sign = fleet.sign();
        String path = "programs/"
                + operator.create("programs", Fleet.programOf("Before")).get("id");
        operator.put(path, Fleet.programOf("After"));
        operator.put(path, Fleet.programOf("After"));
        Client.expect(422, operator.send("PUT", path, "{'name': 'Refused', 'zones': []}"));
        operator.delete(path);
        operator.put(
                sign.path(),
                ((ObjectNode) admin.get(sign.path()))
                        .put("timeZone", "Asia/Tokyo")
                        .toString());
        JsonNode job = operator.create(
                "jobs", "{'type': 'brightness', 'percent': 40, 'target': %s}".formatted(Fleet.targetOf(sign)));
        Client.expect(200, operator.send("POST", "jobs/" + job.get("id") + "/release", ""));
        operator.put("values/audited", "{'value': '1'}");
        operator.delete("values/audited");

        JsonNode entries = admin.get("audit?actor=Night+shift").get("items");

        assertThat(entries)
                .allMatch(entry -> entry.get("byToken").asBoolean())
                .map(entry ->
                        entry.get("action").asText() + " " + entry.get("kind").asText())
                .containsExactly(
                        "deleted value",
                        "released job",
                        "created job",
                        "changed screen",
                        "deleted program",
                        "changed program",
                        "created program");
        assertThat(entries.at("/3/changes"))
                .isEqualTo(Client.json("{\"timeZone\": {\"from\": \"UTC\", \"to\": \"Asia/Tokyo\"}}"));
        assertThat(entries.at("/5/changes/zones/from").toString()).contains("Before");
        assertThat(entries.at("/5/changes/zones/to").toString()).contains("After");
        assertThat(admin.get("audit?kind=screen&subjectId=" + sign.id())
                        .get("total")
                        .asInt())
                .isEqualTo(2);
        assertThat(admin.get("audit?text=NIGHT+SH&kind=program").get("total").asInt())
                .isEqualTo(3);
        assertThat(admin.get("audit?text=%25%00'").get("items")).isEmpty();
        fleet.remove(sign);
    }

    @Test
    void aLongValueIsKeptAsItsSize() {
        String entries = IntStream.range(0, 200)
                .mapToObj(day -> "{'name': 'Closed', 'date': '%s'}"
                        .formatted(LocalDate.of(2027, 1, 1).plusDays(day)))
                .collect(Collectors.joining(","));
        JsonNode calendar = admin.create("calendars", "{'name': 'Long', 'entries': [%s]}".formatted(entries));

        JsonNode entry =
                admin.get("audit?kind=calendar&subjectId=" + calendar.get("id")).at("/items/0");

        assertThat(entry.at("/changes/entries/to/characters").asInt()).isGreaterThan(4000);
    }
}
