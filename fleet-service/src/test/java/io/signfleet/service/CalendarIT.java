package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class CalendarIT {
    private static final String EVERY_DAY =
            "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20200101\nRRULE:FREQ=DAILY\nEND:VEVENT\nEND:VCALENDAR";

    private final SharedFleet fleet;
    private final Client api;

    CalendarIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    private HttpResponse<String> sendFile(String method, String path, String type, String file) {
        return Client.send(api.authorized(path)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofString(file)));
    }

    private static String refusal(int status, HttpResponse<String> response) {
        return Client.expect(status, response).get("detail").asText();
    }

    @Test
    void editingACalendarChangesTheSignsWhoseCampaignsNameIt() {
        Sign sign = fleet.sign();
        JsonNode id = api.create("calendars", "{'name': 'Holidays'}").get("id");
        String path = "calendars/" + id;
        JsonNode open =
                fleet.publish("Open", targetOf(sign), ", 'schedule': {'exceptCalendarIds': [%s]}".formatted(id));
        JsonNode closed = fleet.publish("Closed", targetOf(sign), ", 'schedule': {'calendarIds': [%s]}".formatted(id));
        fleet.awaitShowing(sign, "Open");

        JsonNode imported = Client.expect(200, sendFile("PUT", path + "/import", "text/calendar", EVERY_DAY));
        assertThat(imported.get("name").asText()).isEqualTo("Holidays");
        fleet.awaitShowing(sign, "Closed");

        fleet.edit(path, "entries", "[{'date': '2020-01-01'}]");
        fleet.awaitShowing(sign, "Open");

        api.delete("campaigns/" + closed.get("id"));
        assertThat(refusal(409, api.send("DELETE", path, ""))).contains("in use by campaign");
        api.delete("campaigns/" + open.get("id"));
        api.delete(path);
        assertThat(refusal(404, api.send("GET", path, ""))).contains("there is no calendar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/calendar", "application/json", "application/x-www-form-urlencoded"})
    void aFileBecomesACalendarWhateverItsContentType(String type) throws IOException {
        String file = Files.readString(Path.of("src/test/resources/google.ics")).replace("Reminder", "100% & more");

        JsonNode calendar = Client.expect(201, sendFile("POST", "calendars/import", type, file));

        String path = "calendars/" + calendar.get("id");
        assertThat(calendar.get("name").asText()).isEqualTo("Fêtes, Größe M");
        assertThat(calendar.get("notes")).hasSize(2);
        assertThat(api.put(path, calendar.toString())).isEqualTo(api.get(path));
        assertThat(api.get(path + "/days?from=2027-05-01&to=2027-12-25")
                        .get("items")
                        .toString()
                        .replace('"', '\''))
                .isEqualTo("[{'date':'2027-05-01','names':['Fireworks']},{'date':'2027-12-25','names':['Noël']}]");
    }

    @Test
    void anImportNeedsANameAndAReadableFile() {
        assertThat(refusal(422, sendFile("POST", "calendars/import", "text/calendar", EVERY_DAY)))
                .startsWith("name: is needed");
        assertThat(refusal(422, sendFile("POST", "calendars/import?name=A", "text/csv", "date,name")))
                .startsWith("body: line 1");
        JsonNode named = Client.expect(201, sendFile("POST", "calendars/import?name=Mine", "text/plain", EVERY_DAY));

        assertThat(api.get("calendars?limit=10000").get("items").findValuesAsText("name"))
                .contains("Mine");
        String days = "calendars/" + named.get("id") + "/days?from=2028-01-01&to=";
        assertThat(api.get(days + "2028-12-31").get("items")).hasSize(366);
        assertThat(refusal(422, api.send("GET", days + "2029-01-02", ""))).startsWith("to: must be from 0 to 366");
        assertThat(refusal(400, api.send("GET", days + "2028-02-30", ""))).startsWith("to: must be a date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'name': 'No date'                                                    | date: must not be null
            'date': '+12027-01-02'                                               | date: must be in the years 1 to 9999
            'date': '2027-01-02', 'endDate': '2027-01-01'                        | endDate: is before the date
            'date': '2027-01-02', 'rrule': 'FREQ=DAILY;BYHOUR=1'                 | rrule: BYHOUR is not supported
            'date': '2027-01-02', 'rrule': 'FREQ=WEEKLY', 'endDate': '2027-06-30' | endDate: ends the first occurrence
            """)
    void aBadEntryIsRefusedByItsPlace(String entry, String problem) {
        String body = "{'name': 'Bad', 'entries': [{'date': '2027-01-01'}, {%s}]}".formatted(entry);

        assertThat(refusal(422, api.send("POST", "calendars", body))).startsWith("entries[1]." + problem);
    }
}
