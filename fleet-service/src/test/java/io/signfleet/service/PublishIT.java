package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedFleet.Resolver.class)
class PublishIT {
    private final SharedFleet fleet;
    private final Client api;

    PublishIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void aCampaignReachesAGroupAndEachSignConfirms() throws IOException {
        Sign tagged = fleet.add(fleet.plugIn("BX-5K1"), "BX-5K1", ", 'tags': ['north']");
        Sign excepted = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['north']");
        Sign listed = fleet.sign();
        JsonNode group =
                api.create("groups", "{'name': 'North', 'tags': ['north'], 'screenIds': [%d]}".formatted(listed.id()));

        JsonNode campaign = fleet.publish(
                "欢迎光临 Welcome",
                "{'groupIds': [%s], 'exceptScreenIds': [%d]}".formatted(group.get("id"), excepted.id()),
                "");

        assertThat(fleet.awaitJob(campaign.get("jobId"), "done").get("counts"))
                .hasToString("{\"total\":2,\"done\":2,\"failed\":0,\"cancelled\":0,\"waiting\":0,\"timedOut\":0}");
        for (Sign sign : List.of(tagged, listed)) {
            assertThat(sign.card().texts()).containsExactly("欢迎光临 Welcome");
            assertThat(fleet.previewOf(sign)).isEqualTo(sign.card().panel());
        }
        assertThat(excepted.card().panel().isDark()).isTrue();
    }

    @Test
    void addingAScreenChangesNothingOnItButItsClock() {
        SimulatedSign hardware = fleet.plugIn("BX-6K2");
        hardware.card(BxkCard.class).storeForeignProgram("P000", "Theirs");

        Sign sign = fleet.add(hardware, "BX-6K2", "");
        fleet.awaitPolls(sign);

        assertThat(sign.card().requests()).hasOnlyElementsOfTypes(ReadStatus.class, SetClock.class);
        fleet.awaitShowing(sign, "Theirs");
    }

    @Test
    void theHighestPriorityShowsAloneAndEqualsTakeTurns() {
        Sign sign = fleet.sign();
        JsonNode first = fleet.publish("First", sign);
        fleet.awaitShowing(sign, "First");
        JsonNode second = fleet.publish("Second", sign);
        fleet.awaitShowing(sign, "First", "Second");
        assertThat(sign.card().flashWrites()).isEqualTo(2);

        JsonNode urgent = fleet.publish("Urgent", targetOf(sign), ", 'priority': 10");
        fleet.awaitShowing(sign, "Urgent");
        api.delete("campaigns/" + first.get("id"));
        api.delete("campaigns/" + urgent.get("id"));
        fleet.awaitShowing(sign, "Second");

        api.delete("campaigns/" + second.get("id"));
        fleet.awaitShowing(sign);
        assertThat(sign.card().files()).containsExactly("E000", "E001", "E002", "O000", "O001", "O002");
    }

    @Test
    void anEditThatChangesNoContentStartsNoJob() {
        Sign sign = fleet.sign();
        JsonNode campaign = fleet.publish("Same", sign);
        fleet.awaitShowing(sign, "Same");

        JsonNode renamed = fleet.edit("campaigns/" + campaign.get("id"), "name", "'Renamed'");
        JsonNode twin = fleet.publish("Same", targetOf(sign), ", 'priority': 5");
        fleet.edit(sign.path(), "name", "'Renamed'");
        fleet.awaitPolls(sign);

        assertThat(List.of(renamed.get("jobId"), twin.get("jobId"))).allMatch(JsonNode::isNull);
        assertThat(sign.card().flashWrites()).isEqualTo(1);
    }

    @Test
    void editsToProgramsTagsAndGroupsReachTheSignsConcerned() {
        Sign sign = fleet.sign();
        String group = "groups/"
                + api.create("groups", "{'name': 'East', 'tags': ['east']}").get("id");
        JsonNode campaign = fleet.publish(
                "Old", "{'groupIds': [%s]}".formatted(api.get(group).get("id")), "");

        fleet.edit(sign.path(), "tags", "['east']");
        fleet.awaitShowing(sign, "Old");
        api.put("programs/" + campaign.get("programId"), Fleet.programOf("New"));
        fleet.awaitShowing(sign, "New");
        fleet.edit(group, "tags", "['west']");
        fleet.awaitShowing(sign);
    }

    @Test
    void aScreenThatMovesToAnotherCardTakesItsContentAlong() {
        Sign sign = fleet.sign();
        fleet.publish("Moved", sign);
        fleet.awaitShowing(sign, "Moved");
        SimulatedSign other = fleet.plugIn("BX-6K2");

        fleet.edit(sign.path(), "link", "'" + other.link() + "'");

        fleet.awaitShowing(new Sign(sign.id(), other), "Moved");
        eventually().until(() -> sign.hardware().connections() == 0);
    }

    @Test
    void aWindowOpensAndClosesInTheScreensOwnTime() {
        Sign sign = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Asia/Kathmandu'");
        fleet.publish("Usual", sign);
        JsonNode special =
                fleet.publish("Special", targetOf(sign), ", 'priority': 1, 'schedule': {'endDate': '2020-01-01'}");
        fleet.awaitShowing(sign, "Usual");
        String path = "campaigns/" + special.get("id");

        fleet.edit(path, "schedule", windowFromNow(3, 3600));
        fleet.awaitShowing(sign, "Special");
        fleet.edit(path, "schedule", windowFromNow(-3600, 3));
        fleet.awaitShowing(sign, "Usual");
    }

    @Test
    void theTimelineTellsWhatShowsWhen() {
        Sign sign = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Asia/Shanghai'");
        JsonNode campaign = fleet.publish("Night", targetOf(sign), """
                , 'schedule': {'startDate': '2037-01-01', 'endDate': '2037-01-03', 'exceptDates': ['2037-01-02'],
                               'windows': [{'from': '22:00', 'to': '02:00'}]}""");

        JsonNode timeline = api.get(sign.path() + "/timeline?from=2036-12-25T00:00:00Z&to=2037-02-01T00:00:00Z");

        assertThat(timeline).isEqualTo(Client.json("""
                {"total": 2, "items": [
                  {"from": "2037-01-01T14:00:00Z", "to": "2037-01-01T18:00:00Z", "campaignIds": [%1$s]},
                  {"from": "2037-01-03T14:00:00Z", "to": "2037-01-03T18:00:00Z", "campaignIds": [%1$s]}]}
                """.formatted(campaign.get("id"))));
        assertThat(campaign.at("/schedule/windows/0/from").asText()).isEqualTo("22:00");
    }

    @Test
    void aMessageOutranksCampaignsAndReplacesTheLastOne() {
        Sign sign = fleet.sign();
        fleet.publish("Usual", targetOf(sign), ", 'priority': 7");
        long programs = api.get("programs").get("total").asLong();
        String message = "{'zones': [{'type': 'text', 'text': '%s'}], 'target': " + targetOf(sign) + "}";

        JsonNode first = api.create("messages", message.formatted("One"));
        fleet.awaitShowing(sign, "One");
        JsonNode second = api.create("messages", message.formatted("Two"));
        fleet.awaitShowing(sign, "Two");
        assertThat(second.get("id")).isEqualTo(first.get("id"));

        api.delete("campaigns/" + second.get("id"));
        fleet.awaitShowing(sign, "Usual");
        assertThat(api.get("programs").get("total").asLong()).isEqualTo(programs);
    }

    @Test
    void brightnessIsSetOnTheCardsOwnScale() {
        Sign sign = fleet.sign();

        fleet.awaitJob(fleet.setBrightness(50, sign).get("id"), "done");

        assertThat(sign.card().brightness()).isEqualTo(8);
        assertThat(fleet.state(sign).get("brightness").asInt()).isEqualTo(53);
    }

    @Test
    void aPermanentErrorStopsSaysWhatToDoAndCanBeRetried() {
        Sign sound = fleet.sign();
        Sign fontless = fleet.sign();
        fontless.hardware().card(BxkCard.class).removeFont("O000");

        JsonNode jobId = fleet.publish("欢迎", sound, fontless).get("jobId");

        assertThat(fleet.awaitJob(jobId, "failed").at("/counts/done").asInt()).isEqualTo(1);
        fleet.awaitPolls(fontless);
        assertThat(fontless.card().flashWrites()).isEqualTo(1);
        assertThat(fleet.state(fontless).get("sync").asText()).isEqualTo("failed");
        assertThat(api.get("jobs/" + jobId + "/tasks").at("/items/0/problem").asText())
                .startsWith(api.get(fontless.path()).get("name").asText() + " lacks a font")
                .isEqualTo(fleet.state(fontless).get("problem").asText());

        fontless.hardware().card(BxkCard.class).installFont("O000");
        Client.expect(
                200, Client.send(api.authorized(fontless.path() + "/retry").POST(HttpRequest.BodyPublishers.noBody())));
        fleet.awaitShowing(fontless, "欢迎");
    }

    @Test
    void aPassingFaultIsRetriedUntilTheCardConfirms() {
        Sign sign = fleet.sign();
        sign.hardware().card(BxkCard.class).damageNextFiles(4);

        JsonNode jobId = fleet.publish("At last", sign).get("jobId");

        fleet.awaitJob(jobId, "done");
        assertThat(sign.card().texts()).containsExactly("At last");
        assertThat(api.get("jobs/" + jobId + "/tasks").at("/items/0/attempts").asInt())
                .isEqualTo(2);
    }

    @Test
    void signsOnBadLinesAllEndUpShowingTheText() {
        Sign[] signs = IntStream.range(0, 20)
                .mapToObj(i -> fleet.add(fleet.plugIn("BX-5K1"), "BX-5K1", ""))
                .toArray(Sign[]::new);
        for (int i = 0; i < signs.length; i++) {
            signs[i].hardware()
                    .faults(Faults.seeded(i)
                            .withLoss(0.03)
                            .withCorruption(0.03)
                            .withBusy(0.05)
                            .withDisconnects(0.03));
        }
        String text = "Level two is closed. ".repeat(50);

        fleet.awaitJob(fleet.publish(text, signs).get("jobId"), "done");

        assertThat(signs).allSatisfy(sign -> {
            assertThat(sign.card().texts()).singleElement().asString().isEqualToIgnoringWhitespace(text);
            assertThat(sign.card().cutsText()).isFalse();
        });
        Stream.of(signs).forEach(sign -> api.delete(sign.path()));
    }

    @Test
    void aScreenThatJoinsACampaignItCannotShowSaysWhy() {
        JsonNode group = api.create("groups", "{'name': 'Wide', 'tags': ['wide']}");
        JsonNode program = api.create("programs", """
                {'name': 'Wide', 'zones': [{'type': 'text', 'text': 'Hi', 'box': {'x': 0, 'y': 0, 'width': 256, 'height': 16}}]}""");
        api.create(
                "campaigns",
                "{'name': 'Wide', 'programId': %s, 'target': {'groupIds': [%s]}}"
                        .formatted(program.get("id"), group.get("id")));

        Sign narrow = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['wide']");

        fleet.awaitState(narrow, "sync", "failed");
        assertThat(fleet.state(narrow).get("problem").asText()).contains("zones[0].box", "off a screen of 128 by 32");
    }

    @Test
    void deletingAScreenCancelsItsTasksAndTakesItOutOfEveryList() {
        Sign sign = fleet.sign();
        sign.hardware().powerOff();
        JsonNode group = api.create("groups", "{'name': 'Gone', 'screenIds': [%d]}".formatted(sign.id()));
        JsonNode campaign = fleet.publish("Never", sign);

        api.delete(sign.path());

        assertThat(api.get("jobs/" + campaign.get("jobId")).get("status").asText())
                .isEqualTo("cancelled");
        assertThat(api.get("groups/" + group.get("id")).get("screenIds")).isEmpty();
        assertThat(api.get("campaigns/" + campaign.get("id")).at("/target/screenIds"))
                .isEmpty();
    }

    @Test
    void eventsTellWhatHasChanged() {
        Sign sign = fleet.sign();
        try (Stream<String> lines = Client.send(api.authorized("events"), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            fleet.setBrightness(10, sign);

            assertThat(CompletableFuture.supplyAsync(() -> lines.anyMatch("data:{\"topic\":\"jobs\"}"::equals)))
                    .succeedsWithin(Duration.ofMinutes(1))
                    .isEqualTo(true);
        }
    }

    @Test
    void workGoesOnAfterTheDatabaseHasDroppedEveryConnection() {
        Sign sign = fleet.sign();

        fleet.postgres()
                .query(
                        "select count(pg_terminate_backend(pid, 10000)) from pg_stat_activity where usename = 'fleet' and pid <> pg_backend_pid()");

        eventually().until(() -> Client.send(api.authorized("screens")).statusCode() == 200);
        fleet.publish("Still here", sign);
        fleet.awaitShowing(sign, "Still here");

        eventually()
                .until(() ->
                        fleet.postgres().query("select 1 from pg_stat_activity where query like 'LISTEN%'") != null);
        eventsTellWhatHasChanged();
    }

    private static String windowFromNow(int fromSeconds, int toSeconds) {
        LocalTime now = LocalTime.now(ZoneId.of("Asia/Kathmandu")).withNano(0);
        return "{'windows': [{'from': '%s', 'to': '%s'}]}"
                .formatted(now.plusSeconds(fromSeconds), now.plusSeconds(toSeconds));
    }
}
