package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.SimulatedSign;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class SheetIT {
    private static final String HEADER = "name,model,link,width,height";

    private final SharedFleet fleet;
    private final Client api;

    SheetIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void aListBecomesSignsThatShowTheirCampaignInOneJobAndTheSameListAgainChangesNothing() {
        JsonNode group = api.create("groups", "{'name': 'Listed', 'tags': ['listed']}");
        fleet.publish("Listed", "{'groupIds': [%s]}".formatted(group.get("id")), "");
        List<SimulatedSign> cards =
                Stream.generate(() -> fleet.plugIn("BX-6K2")).limit(3).toList();
        String file = cards.stream()
                .map(card -> "=门,BX-6K2,%s,128,32,listed,+08:00,-33.5,0.1".formatted(card.link()))
                .collect(Collectors.joining("\n", HEADER + ",tags,timeZone,latitude,longitude\n", ""));

        for (String dryRun : List.of("?dryRun=true", "?dryRun")) {
            assertThat(counts(send(dryRun, file))).isEqualTo("3 added, 0 changed, 0 unchanged");
        }
        Client.expect(422, send("?dry-run=true", file));
        Client.expect(400, send("?dryRun=yes", file));
        assertThat(idOn(cards.get(0).link())).isNull();

        assertThat(counts(send("", file))).isEqualTo("3 added, 0 changed, 0 unchanged");
        Sign[] signs = cards.stream()
                .map(card -> new Sign(Long.parseLong(idOn(card.link())), card))
                .toArray(Sign[]::new);
        Stream.of(signs).forEach(sign -> fleet.awaitShowing(sign, "Listed"));
        assertThat(fleet.jobsOn(signs)).isOne();

        String traces = tracesOf(signs);
        assertThat(counts(send("", file))).isEqualTo("0 added, 0 changed, 3 unchanged");
        assertThat(counts(send("", exportOf(signs)))).isEqualTo("0 added, 0 changed, 3 unchanged");
        assertThat(tracesOf(signs)).isEqualTo(traces).endsWith(" 3");
        fleet.remove(signs);
    }

    @Test
    void twoScreensTradeLinksAndTheirContentFollowsThem() {
        Sign one = fleet.sign();
        Sign other = fleet.sign();
        fleet.publish("One", one);
        fleet.publish("Other", other);
        fleet.awaitShowing(one, "One");
        fleet.awaitShowing(other, "Other");
        String oneLink = one.hardware().link() + "\"";
        String otherLink = other.hardware().link() + "\"";
        String traded = exportOf(one, other)
                .replace(oneLink, "\0")
                .replace(otherLink, oneLink)
                .replace("\0", otherLink);

        assertThat(counts(send("", traded))).isEqualTo("0 added, 2 changed, 0 unchanged");

        fleet.awaitShowing(new Sign(one.id(), other.hardware()), "One");
        fleet.awaitShowing(new Sign(other.id(), one.hardware()), "Other");
        fleet.remove(one, other);
    }

    @Test
    void oneBadRowKeepsAllOut() {
        api.create(
                "programs",
                "{'name': 'Wide', 'zones': [{'type': 'text', 'text': 'A', 'box': {'x': 0, 'y': 0, 'width': 128, 'height': 16}}]}");

        JsonNode problem = Client.expect(422, send("", HEADER + """
                ,fallbackProgram
                Good,BX-6K2,dial-in:sheet-1,128,32,Wide
                Narrow,BX-6K2,dial-in:sheet-2,64,32,Wide
                Flat,BX-6K2,dial-in:sheet-3,128,0,
                """));

        assertThat(problem.at("/errors/0/message").asText()).startsWith("does not fit this screen");
        assertThat(problem.at("/errors/1")).isEqualTo(Client.json("""
                {"field": "height", "message": "must be greater than or equal to 1", "row": 4, "column": "E"}"""));
        assertThat(idOn("dial-in:sheet-1")).isNull();
    }

    @Test
    void anOperatorExportsTheScreensOfTheirGroupsAndImportsNone() {
        Sign own = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['exported']");
        Sign other = fleet.sign();
        JsonNode group = api.create("groups", "{'name': 'Exported', 'tags': ['exported']}");
        Client limited = api.as("Exporter", "operator", List.of(group.get("id")));

        String export = Client.send(limited.authorized("screens/export")).body();

        assertThat(export.lines().skip(1)).singleElement().asString().startsWith("\"" + own.id() + "\"");
        Client.expect(403, api.as("Importer", "operator", null).send("POST", "screens/import?dryRun", export));
        fleet.remove(own, other);
    }

    /** The file is larger than JSON may be, and has signs that mean something in a form. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv;charset=latin1",
                "multipart/form-data"
            })
    void anyContentTypeWillDo(String type) {
        String file = HEADER + ",notes\n100% + 门&=,BX-6K2,dial-in:sheet-4,128,32," + "x".repeat(1_100_000);

        JsonNode result =
                Client.expect(200, Client.send(request("?dryRun=true", file).header("Content-Type", type)));

        assertThat(result.at("/rows/0/name").asText()).isEqualTo("100% + 门&=");
    }

    private HttpRequest.Builder request(String query, String file) {
        return api.authorized("screens/import" + query).POST(HttpRequest.BodyPublishers.ofString(file));
    }

    private HttpResponse<String> send(String query, String file) {
        return Client.send(request(query, file));
    }

    private static String counts(HttpResponse<String> response) {
        JsonNode result = Client.expect(200, response);
        return "%s added, %s changed, %s unchanged"
                .formatted(result.get("added"), result.get("changed"), result.get("unchanged"));
    }

    /** The export, without the rows of other tests' screens. */
    private String exportOf(Sign... signs) {
        return Client.send(api.authorized("screens/export"))
                .body()
                .lines()
                .filter(line -> line.startsWith("\uFEFF")
                        || Stream.of(signs).anyMatch(sign -> line.startsWith("\"" + sign.id() + "\"")))
                .collect(Collectors.joining("\n"));
    }

    private String idOn(Object link) {
        return fleet.postgres().query("select id from screen where link = '" + link + "'");
    }

    /** The screens' versions, and how many entries the audit log has of them. */
    private String tracesOf(Sign... signs) {
        String ids = Stream.of(signs).map(sign -> "'" + sign.id() + "'").collect(Collectors.joining(","));
        return Stream.of(signs).map(sign -> api.get(sign.path()).get("version")).toList() + " "
                + fleet.postgres()
                        .query("select count(*) from audit_entry where kind = 'screen' and subject_id in (" + ids
                                + ")");
    }
}
