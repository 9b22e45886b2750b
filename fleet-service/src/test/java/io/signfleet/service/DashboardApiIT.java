package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.SimulatedSign;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The routes that the dashboard is built on. */
@ExtendWith(SharedFleet.Resolver.class)
class DashboardApiIT {
    private final SharedFleet fleet;
    private final Client api;

    DashboardApiIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void anEditOfWhatSomebodyElseHasChangedIsRefused() {
        long program = fleet.program("Shared");
        List<String> paths = List.of(
                fleet.sign().path(),
                "programs/" + program,
                "groups/" + api.create("groups", "{'name': 'Shared'}").get("id"),
                "campaigns/"
                        + api.create("campaigns", "{'name': 'Shared', 'programId': " + program + "}")
                                .get("id"),
                "calendars/" + api.create("calendars", "{'name': 'Shared'}").get("id"),
                "plans/"
                        + api.create("plans", "{'name': 'Shared', 'sensor': {'darkPercent': 1, 'brightPercent': 2}}")
                                .get("id"));

        for (String path : paths) {
            var loaded = (ObjectNode) api.get(path);
            assertThat(Stream.of("Mine", "Theirs")
                            .map(name -> Client.send(api.authorized(path)
                                            .header("Content-Type", "application/json")
                                            .header(
                                                    "If-Match",
                                                    loaded.get("version").toString())
                                            .PUT(HttpRequest.BodyPublishers.ofString(
                                                    loaded.put("name", name).toString())))
                                    .statusCode()))
                    .as(path)
                    .containsExactly(200, 412);
            assertThat(api.get(path).get("name").asText()).isEqualTo("Mine");
        }
    }

    @Test
    void theChangesAreTheScreensThatChanged() {
        Sign quiet = fleet.sign();
        Sign busy = fleet.sign();
        JsonNode job = fleet.setBrightness(20, busy).get("id");
        fleet.awaitJob(job, "done");
        fleet.awaitPolls(quiet);
        JsonNode all = api.get("screens/changes");

        fleet.act("jobs/" + job + "/release");

        JsonNode changes = api.get("screens/changes?after=" + all.get("cursor"));
        assertThat(all.get("items")).hasSize(all.get("total").asInt());
        assertThat(changes.get("items"))
                .extracting(screen -> screen.get("id").asLong())
                .contains(busy.id())
                .doesNotContain(quiet.id());
    }

    @Test
    void screensThatLookAlikeShareAFilmWhoseReelsHaveEveryPage() throws IOException {
        Sign[] signs = {fleet.sign(), fleet.sign(), fleet.sign()};
        api.create(
                "messages",
                "{'zones': [{'type': 'text', 'pages': ['One', 'Two', 'Three']}], 'target': %s}"
                        .formatted(targetOf(signs[0], signs[1])));
        fleet.awaitState(signs[0], "sync", "in-sync");
        fleet.awaitState(signs[1], "sync", "in-sync");

        JsonNode films = Client.expect(200, api.send("POST", "films/screens", targetOf(signs)))
                .get("items");

        assertThat(films).hasSize(1);
        assertThat(films.at("/0/screenIds")).hasSize(2);
        JsonNode reel = films.at("/0/film/scenes/0/reels/0");
        assertThat(reel.get("pages").asInt()).isEqualTo(3);
        assertThat(ImageIO.read(new ByteArrayInputStream(reel.get("strip").binaryValue()))
                        .getHeight())
                .isEqualTo(96);
    }

    @Test
    void aDraftGetsAFilmOrAMisfitForEachDisplay() {
        JsonNode films =
                Client.expect(200, api.send("POST", "films/draft", """
                {'zones': [{'type': 'clock', 'box': {'x': 0, 'y': 0, 'width': 96, 'height': 16}}],
                 'displays': [{'model': 'FC4', 'width': 128, 'height': 32, 'colors': 'mono'},
                              {'model': 'BX-6K2', 'width': 64, 'height': 32, 'colors': 'mono'}]}""")).get("items");

        assertThat(films.at("/0/film/staleInMillis").asLong(-1)).isBetween(0L, 60_000L);
        assertThat(films.at("/1/misfit/field").asText()).isEqualTo("zones[0].box");
    }

    @Test
    void theAgendaHasWhatWinsAndWhatIsHiddenInEachScreensOwnTime() {
        Sign west = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'America/Los_Angeles'");
        Sign east = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Pacific/Auckland'");
        JsonNode group =
                api.create("groups", "{'name': 'Both', 'screenIds': [%d, %d]}".formatted(west.id(), east.id()));
        String hours =
                ", 'priority': %d, 'schedule': {'startDate': '2037-01-01', 'windows': [{'from': '%s', 'to': '%s'}]}";
        JsonNode day = fleet.publish("Day", targetOf(west, east), hours.formatted(0, "08:00", "18:00"))
                .get("id");
        JsonNode lunch = fleet.publish("Lunch", targetOf(west, east), hours.formatted(1, "12:00", "13:00"))
                .get("id");

        JsonNode agenda = api.get("agenda?from=2037-01-01&to=2037-01-02&groupId=" + group.get("id"));

        assertThat(agenda.get("items"))
                .extracting(one -> "%s %s %s %s"
                        .formatted(
                                one.get("campaignId"),
                                one.get("from").asText().substring(11, 16),
                                one.get("hiddenBy"),
                                one.get("screens")))
                .containsExactly(
                        day + " 08:00 [] 2",
                        day + " 12:00 [" + lunch + "] 2",
                        lunch + " 12:00 [] 2",
                        day + " 13:00 [] 2");
    }

    @Test
    void aConnectionTestTellsWhichCardIsThereOrWhatToTry() {
        SimulatedSign sign = fleet.plugIn("BX-6Q2");
        String body = "{'model': 'BX-Y', 'link': '" + sign.link() + "'}";

        assertThat(Client.expect(200, api.send("POST", "connection-tests", body))
                        .at("/card/model")
                        .asText())
                .isEqualTo("BX-6Q2");
        sign.powerOff();
        assertThat(Client.expect(200, api.send("POST", "connection-tests", body.replace("BX-Y", "BX-6Q2")))
                        .get("problem")
                        .asText())
                .contains("Check its power and cable");
    }

    @Test
    void aScreenTellsHowItsClockDriftedAndWhatWasAskedOfIt() {
        Sign sign = fleet.sign("FC4");
        fleet.awaitJob(fleet.setBrightness(20, sign).get("id"), "done");
        eventually().until(() -> fleet.state(sign).at("/clock/aheadSeconds").asLong(1) == 0);

        sign.card().setClock(sign.card().clock().plusMinutes(10));

        eventually()
                .untilAsserted(() -> assertThat(
                                fleet.state(sign).at("/clock/wasAheadSeconds").asLong())
                        .isBetween(590L, 601L));
        JsonNode asked = api.get(sign.path() + "/tasks").at("/items/0");
        assertThat(asked.get("subject").asText() + " "
                        + asked.at("/task/status").asText())
                .isEqualTo("20% done");
        assertThat(api.get("jobs?only=unfinished").findValuesAsText("status")).isSubsetOf("running", "paused");
        fleet.remove(sign);
    }
}
