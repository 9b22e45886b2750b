package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Route;
import io.signfleet.service.harness.SharedFleet;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** An operator who has the North, beside a South of which everything is called "Secret". */
@ExtendWith(SharedFleet.Resolver.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GroupLimitIT {
    private static final String SHARED = "also concerns screens outside your groups";

    private final SharedFleet fleet;
    private final Client admin;
    private final Map<String, JsonNode> southern = new HashMap<>();
    private Sign north;
    private Sign south;
    private JsonNode northGroup;
    private Client operator;

    GroupLimitIT(SharedFleet fleet) {
        this.fleet = fleet;
        admin = fleet.api();
    }

    @BeforeAll
    void divideTheFleet() {
        north = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['limit-north']");
        south = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['limit-south']");
        southern.put("screens", fleet.edit(south.path(), "name", "'Secret gate'"));
        northGroup = admin.create("groups", "{'name': 'North', 'tags': ['limit-north']}")
                .get("id");
        southern.put("groups", admin.create("groups", "{'name': 'Secret South', 'tags': ['limit-south']}"));
        String target = "{'groupIds': [%s]}".formatted(idOf("groups"));
        admin.put(south.path() + "/values/bays", "{'value': 'Secret'}");
        southern.put("programs", admin.create("programs", Fleet.programOf("Secret text")));
        southern.put(
                "campaigns",
                admin.create(
                        "campaigns",
                        "{'name': 'Secret sale', 'priority': 9, 'programId': %s, 'target': %s}"
                                .formatted(idOf("programs"), target)));
        southern.put("plans", admin.create("plans", planFor("Secret plan", target)));
        fleet.awaitShowing(south, "Secret text");
        southern.put("jobs", admin.get("jobs/" + southern.get("campaigns").get("jobId")));
        southern.put(
                "emergencies", admin.create("emergencies", "{'text': 'Secret alarm', 'target': %s}".formatted(target)));
        operator = admin.as("North shift", "operator", List.of(northGroup));
    }

    @AfterAll
    void removeSigns() {
        admin.delete("emergencies/" + idOf("emergencies"));
        fleet.remove(north, south);
    }

    @Test
    void noRouteTellsOfTheSouth() {
        Instant now = Instant.now();
        String instants = "?limit=10000&from=%s&to=%s".formatted(now.minusSeconds(3600), now.plusSeconds(3600));
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        List<String> telling = new ArrayList<>();
        for (Route route : Route.ALL) {
            if (route.method().equals("GET") && route.path().matches("(?!events|backup|/).*")) {
                JsonNode thing = southern.get(route.path().split("/", -1)[0]);
                String query = route.path().matches("agenda|.*/days")
                        ? "?from=%s&to=%s".formatted(today, today.plusDays(2))
                        : instants;
                String path =
                        route.pathFor(thing == null ? 0 : thing.get("id")).replace("values/abc", "values/bays") + query;
                HttpResponse<String> answer = Client.send(operator.authorized(path));

                assertThat(answer.body())
                        .as(path)
                        .doesNotContain("Secret", south.hardware().link());
                if (route.path().contains("{id}")) {
                    assertThat(answer.statusCode()).as(path).isIn(403, 404);
                } else {
                    assertThat(answer.statusCode()).as(path).isLessThan(500);
                }
                if (Client.send(admin.authorized(path)).body().contains("Secret")) {
                    telling.add(route.path());
                }
            }
        }

        assertThat(telling)
                .contains(
                        "screens",
                        "screens/changes",
                        "groups",
                        "programs",
                        "campaigns",
                        "plans",
                        "emergencies",
                        "values",
                        "jobs")
                .contains(
                        "agenda",
                        "reports/plays",
                        "reports/campaigns",
                        "reports/screens",
                        "reports/{name}.csv",
                        "screens/{id}/why");
        assertThat(operator.get("screens").get("items"))
                .singleElement()
                .matches(screen -> screen.get("id").asLong() == north.id());
        assertThat(operator.get("screens/changes").get("total").asInt()).isEqualTo(1);
    }

    @Test
    void previewsAreOnlyOfTheNorth() {
        fleet.awaitShowing(south, "Secret alarm");
        String preview = fleet.state(south).get("preview").asText();
        String zones = "'zones': [{'type': 'text', 'text': '{{bays}}'}]";
        String display = "{'model': 'BX-6K2', 'width': 128, 'height': 32, 'colors': 'mono', 'screenId': %d}"
                .formatted(south.id());
        String query = "?model=BX-6K2&width=128&height=32&colors=mono&screenId=" + south.id();
        String screens = "{'screenIds': [%d]}".formatted(south.id());

        assertThat(Client.send(admin.authorized(preview)).statusCode()).isEqualTo(200);
        Client.expect(404, Client.send(operator.authorized(preview)));
        Client.expect(404, operator.send("POST", "previews" + query, "{" + zones + "}"));
        Client.expect(422, operator.send("POST", "films/draft", "{%s, 'displays': [%s]}".formatted(zones, display)));
        assertThat(Client.expect(200, admin.send("POST", "films/screens", screens))
                        .get("items"))
                .hasSize(1);
        assertThat(Client.expect(200, operator.send("POST", "films/screens", screens))
                        .get("items"))
                .isEmpty();
    }

    @Test
    void nothingOfTheSouthCanBeChangedOrTargeted() {
        for (String list : List.of("screens", "programs", "campaigns", "plans")) {
            String path = list + "/" + idOf(list);
            Client.expect(404, operator.send("PUT", path, admin.get(path).toString()));
        }
        for (String list : List.of("programs", "campaigns", "plans", "emergencies")) {
            Client.expect(404, operator.send("DELETE", list + "/" + idOf(list), ""));
        }
        for (String path :
                List.of(south.path() + "/retry", south.path() + "/release", "jobs/" + idOf("jobs") + "/retry")) {
            Client.expect(404, operator.send("POST", path, ""));
        }
        for (String target : List.of(Fleet.targetOf(north, south), "{'groupIds': [%s]}".formatted(idOf("groups")))) {
            Map.of(
                            "messages", "{'zones': [{'type': 'text', 'text': 'Mine'}], 'target': %s}",
                            "emergencies", "{'text': 'Mine', 'target': %s}",
                            "jobs", "{'type': 'inspect', 'target': %s}",
                            "campaigns", "{'name': 'Mine', 'programId': " + fleet.program("Mine") + ", 'target': %s}",
                            "plans", planFor("Mine", "%s"))
                    .forEach((path, body) -> assertThat(refusal(422, "POST", path, body.formatted(target)))
                            .contains("there is no"));
        }
        assertThat(refusal(422, "POST", "campaigns", "{'name': 'Mine', 'programId': %s}".formatted(idOf("programs"))))
                .contains("there is no program");
        refusal(404, "PUT", south.path() + "/values/bays", "{'value': '1'}");
        refusal(404, "DELETE", south.path() + "/values/bays", "");
        refusal(
                422,
                "PUT",
                "values",
                "{'items': [{'name': 'bays', 'screenId': %d, 'value': '1'}]}".formatted(south.id()));
        assertThat(refusal(403, "PUT", "values/bays", "{'value': '1'}")).contains("whole fleet's");
        assertThat(refusal(403, "PUT", "values", "{'items': [{'name': 'bays', 'value': '1'}]}"))
                .contains("whole fleet's");
    }

    @Test
    void whatIsSharedWithTheSouthIsSeenInPartAndCannotBeChanged() {
        JsonNode calendar = admin.create("calendars", "{'name': 'Closed', 'entries': []}");
        JsonNode campaign = fleet.publish(
                "Both",
                Fleet.targetOf(north, south),
                ", 'schedule': {'exceptCalendarIds': [%s]}".formatted(calendar.get("id")));
        JsonNode job = fleet.maintain("inspect", "", north, south);
        String path = "campaigns/" + campaign.get("id");

        assertThat(operator.get(path).at("/target/screenIds")).hasToString("[" + north.id() + "]");
        assertThat(operator.get("jobs/" + job).at("/counts/total").asInt()).isEqualTo(1);
        assertThat(operator.get("jobs/" + job + "/tasks").get("items")).hasSize(1);
        for (String shared :
                List.of(path, "programs/" + campaign.get("programId"), "calendars/" + calendar.get("id"))) {
            assertThat(refusal(403, "PUT", shared, operator.get(shared).toString()))
                    .contains(SHARED);
            assertThat(refusal(403, "DELETE", shared, "")).contains(SHARED);
        }
        assertThat(refusal(403, "POST", "jobs/" + job + "/cancel", "")).contains(SHARED);
        admin.delete(path);
    }

    @Test
    void aProgramIsTheOperatorsUntilAnotherGroupTakesItUp() {
        JsonNode program = operator.create("programs", Fleet.programOf("First")).get("id");
        JsonNode campaign = operator.create(
                "campaigns",
                "{'name': 'Own', 'priority': 5, 'programId': %s, 'target': {'groupIds': [%s]}}"
                        .formatted(program, northGroup));
        operator.put("programs/" + program, Fleet.programOf("Second"));
        fleet.awaitShowing(north, "Second");

        // An empty group shows it nowhere yet, and may be given any screen.
        JsonNode empty = admin.create("groups", "{'name': 'East'}").get("id");
        admin.create(
                "campaigns",
                "{'name': 'East', 'programId': %s, 'target': {'groupIds': [%s]}}".formatted(program, empty));

        assertThat(refusal(403, "PUT", "programs/" + program, Fleet.programOf("Third")))
                .contains(SHARED);
        operator.delete("campaigns/" + campaign.get("id"));
    }

    @Test
    void aScreenKeepsItsLinkAndTheTagsThatGroupsGoBy() {
        assertThat(refusal(403, "PUT", north.path(), northWith("tags", "['limit-north', 'limit-south']")))
                .contains("\"limit-south\" decides");
        assertThat(refusal(403, "PUT", north.path(), northWith("tags", "[]"))).contains("\"limit-north\" decides");
        assertThat(refusal(403, "PUT", north.path(), northWith("link", "'tcp://127.0.0.1:1'")))
                .contains("Only an administrator");
        assertThat(refusal(403, "PUT", north.path(), northWith("address", "7"))).contains("Only an administrator");
        assertThat(refusal(
                        403,
                        "POST",
                        "jobs",
                        "{'type': 'clear', 'confirm': true, 'target': %s}".formatted(Fleet.targetOf(north))))
                .contains("Only an administrator");
        assertThat(fleet.refusal(409, "DELETE", "groups/" + northGroup, "")).contains("in use");

        assertThat(operator.put(north.path(), northWith("tags", "['limit-north', 'sunny']"))
                        .get("tags"))
                .hasSize(2);
    }

    @Test
    void eventsAreOnlyOfTheNorthAndEndWhenAccessChanges() throws Exception {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        try (Stream<String> lines = Client.send(operator.authorized("events"), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            var listening = CompletableFuture.runAsync(() -> lines.forEach(heard::add));
            hearUpTo("alerts", heard);

            admin.put("plans/" + idOf("plans"), planFor("Secret plan B", Fleet.targetOf(south)));
            admin.put(south.path() + "/values/bays", "{'value': 'Secret B'}");
            admin.create("calendars", "{'name': 'For all', 'entries': []}");
            assertThat(hearUpTo("calendars", heard)).doesNotContain("plans", "values");

            operator.put(north.path() + "/values/bays", "{'value': '3'}");
            hearUpTo("values", heard);

            admin.as("Newcomer", "viewer", null);
            assertThat(listening).succeedsWithin(Duration.ofMinutes(1));
        }
    }

    /** Gives the lines before that topic's. */
    private static String hearUpTo(String topic, BlockingQueue<String> heard) throws InterruptedException {
        var before = new StringBuilder();
        for (String line = ""; !line.contains(topic); line = heard.poll(1, TimeUnit.MINUTES)) {
            before.append(line);
        }
        return before.toString();
    }

    private String northWith(String field, String value) {
        return ((ObjectNode) admin.get(north.path()))
                .set(field, Client.json(value.replace('\'', '"')))
                .toString();
    }

    private String refusal(int status, String method, String path, String body) {
        return Client.expect(status, operator.send(method, path, body))
                .get("detail")
                .asText();
    }

    private JsonNode idOf(String list) {
        return southern.get(list).get("id");
    }

    private static String planFor(String name, String target) {
        return "{'name': '%s', 'target': %s, 'brightness': [{'at': '00:00', 'percent': 80}]}".formatted(name, target);
    }
}
