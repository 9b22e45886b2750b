package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.targetOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal is a problem that names the field, and leaves the database as it was. */
@ExtendWith(SharedFleet.Resolver.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadInputIT {
    private static final String STORED = """
            select md5(concat(
                (select array_agg(s order by id) from screen s), (select array_agg(g order by id) from screen_group g),
                (select array_agg(p order by id) from program p), (select array_agg(c order by id) from campaign c),
                (select count(*) from job where cause not in ('restore', 'schedule'))))""";

    private final SharedFleet fleet;
    private final Client api;
    private final Sign sign;
    private final JsonNode group;
    private final JsonNode campaign;

    BadInputIT(SharedFleet fleet) {
        this.fleet = fleet;
        api = fleet.api();
        sign = fleet.sign();
        group = api.create("groups", "{'name': 'In use', 'screenIds': [%d]}".formatted(sign.id()));
        campaign = fleet.publish("In use", "{'groupIds': [%s]}".formatted(group.get("id")), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'model': 'BX-9Z'}             | 422 | model    | not a known model; use one of BX-5K1
            {'link': '127.0.0.1:5005'}     | 422 | link     | write tcp://host:port
            {'link': 'tcp://127.0.0.1:0'}  | 422 | link     | from 1 to 65535
            {'link': 'serial:/dev/null?baud=7'} | 422 | link | baud rate
            {'model': 'BX-Y', 'link': 'dial-in:7'} | 422 | link | has no dial-in link
            {'timeZone': 'Mars/Olympus'}   | 422 | timeZone | not a known time zone
            {'address': 65535}             | 422 | address  | from 0 to 32767
            {'width': 0}                   | 422 | width    | greater than or equal to 1
            {'width': null}                | 422 | width    | must not be null
            {'width': 4096, 'height': 999} | 422 | height   | the limit is
            {'width': 12.5}                | 400 | width    | whole number
            {'width': 99999999999}         | 400 | width    | too large
            {'name': ' '}                  | 422 | name     | blank
            {'name': 'a\\u0000b'}          | 400 | name     | NUL
            {'name': {}}                   | 400 | name     | must be text
            {'colors': 'sepia'}            | 400 | colors   | one of mono, red-green, rgb
            {'tags': ['ok', '']}           | 422 | tags[1]  | blank
            {'tags': [null]}               | 400 | tags[0]  | null
            {'tags': ['a\\u0000']}         | 400 | tags[0]  | NUL
            {'tags': 'north'}              | 400 | tags     | must be a list
            {'timezone': 'UTC'}            | 400 | timezone | not a known field
            """)
    void screens(String fields, int status, String field, String message) {
        String body = merge(
                "{'name': 'S', 'model': 'BX-6K2', 'link': 'tcp://127.0.0.1:9', 'width': 64, 'height': 16}", fields);

        assertRefused("POST", "screens", body, status, field, message);
        assertRefused("PUT", sign.path(), body, status, field, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'text': 'Hi 😀'}                                     | 422 | zones[0].text       | U+1F600
            {'text': ' '}                                         | 422 | zones[0].text       | blank
            {'text': null}                                        | 422 | zones[0].text       | null
            {'type': 'video'}                                     | 400 | zones[0].type       | one of text
            {'size': 20}                                          | 422 | zones[0].size       | 16, 24 or 32
            {'pages': ['a']}                                      | 422 | zones[0].pages      | one of the two
            {'type': 'clock'}                                     | 422 | zones[0].text       | not for a clock zone
            {'type': 'clock', 'text': null, 'format': 'hh:qq'}    | 422 | zones[0].format     | HH
            {'type': 'countdown', 'text': null}                   | 422 | zones[0].instant    | null
            {'type': 'picture', 'text': null, 'file': 'abc'}      | 422 | zones[0].file       | there is no file
            {'box': {'x': 0, 'y': 0, 'width': 'half', 'height': 16}} | 422 | zones[0].box.width | percentage
            {'color': 1}                                          | 400 | zones[0].color      | one of red
            {'box': {'x': -1, 'y': 0, 'width': 8, 'height': 16}}  | 422 | zones[0].box.x      | from 0
            {'box': {'x': 0, 'y': 0, 'width': 8}}                 | 422 | zones[0].box.height | null
            """)
    void zonesThatNoSignCanShow(String fields, int status, String field, String message) {
        String zones = "'zones': [" + merge("{'type': 'text', 'text': 'Hi'}", fields) + "]";

        assertRefused("POST", "programs", "{'name': 'P', " + zones + "}", status, field, message);
        assertRefused("POST", "messages", "{'target': " + targetOf(sign) + ", " + zones + "}", status, field, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'size': 32, 'box': {'x': 0, 'y': 0, 'width': 64, 'height': '50%'}} | zones[0].box | text needs 32
            {'box': {'x': 96, 'y': 0, 'width': 64, 'height': 16}}  | zones[0].box  | off a screen of 128 by 32
            {'box': {'x': 0, 'y': 0, 'width': 64, 'height': 8}}    | zones[0].box  | text needs 16
            """)
    void zonesThatATargetedSignCannotShow(String fields, String field, String message) {
        String zones = "'zones': [" + merge("{'type': 'text', 'text': 'Hi'}", fields) + "]";
        String program = "{'name': 'P', " + zones + "}";
        String newCampaign = "{'name': 'C', 'programId': %s, 'target': %s}"
                .formatted(api.create("programs", program).get("id"), targetOf(sign));

        assertRefused("POST", "campaigns", newCampaign, 422, field, message);
        assertRefused("PUT", "campaigns/" + campaign.get("id"), newCampaign, 422, field, "(screen \"Gate ");
        assertRefused("PUT", "programs/" + campaign.get("programId"), program, 422, field, message);
        assertRefused("POST", "messages", "{'target': " + targetOf(sign) + ", " + zones + "}", 422, field, message);
    }

    @Test
    void aBodyThatLooksLikeUtf32AndIsNot() {
        assertRefused("POST", "groups", "\0\0\0{\0\177\1\0", 400, "body", "UTF-8");
    }

    @Test
    void zonesThatOverlapOrAreMissing() {
        String zone = "{'type': 'text', 'text': 'Hi', 'box': {'x': %d, 'y': 0, 'width': 64, 'height': 16}}";
        String both = "{'name': 'P', 'zones': [" + zone.formatted(0) + ", " + zone.formatted(63) + "]}";

        assertRefused("POST", "programs", both, 422, "zones[1].box", "overlaps zones[0]");
        assertRefused("POST", "programs", "{'name': 'P', 'zones': []}", 422, "zones", "from 1 to 16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'programId': 999999}                                               | 422 | programId                | no program 999999
            {'priority': -1}                                                    | 422 | priority                 | 0
            {'target': {'groupIds': [999999]}}                                  | 422 | target.groupIds          | no group 999999
            {'target': {'screenIds': [999999]}}                                 | 422 | target.screenIds         | no screen 999999
            {'target': {'screenIds': ['x']}}                                    | 400 | target.screenIds[0]      | whole number
            {'schedule': {'startDate': '2027-02-01', 'endDate': '2027-01-31'}}  | 422 | schedule.endDate         | before the start
            {'schedule': {'startDate': '2027-02-30'}}                           | 400 | schedule.startDate       | must be a date
            {'schedule': {'startDate': '2027-02-01T23:00:00Z'}}                 | 400 | schedule.startDate       | must be a date
            {'schedule': {'endDate': 20270201}}                                 | 400 | schedule.endDate         | must be a date
            {'schedule': {'endDate': ''}}                                       | 400 | schedule.endDate         | must be a date
            {'schedule': {'windows': [{'from': '25:00', 'to': '02:00'}]}}       | 400 | schedule.windows[0].from | time of day
            {'schedule': {'windows': [{'from': '22:00'}]}}                      | 422 | schedule.windows[0].to   | null
            {'schedule': {'weekdays': 'FR'}}                                    | 400 | schedule.weekdays        | not a known field
            """)
    void campaigns(String fields, int status, String field, String message) {
        String body = merge("{'name': 'C', 'programId': " + campaign.get("programId") + "}", fields);

        assertRefused("POST", "campaigns", body, status, field, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'percent': 101}     | 422 | percent | 100
            {'percent': null}    | 422 | percent | null
            {'type': 'content', 'percent': null} | 422 | type | can do brightness,
            {'target': {}}       | 422 | target  | has no screens
            """)
    void jobs(String fields, int status, String field, String message) {
        String body = merge("{'type': 'brightness', 'percent': 50, 'target': " + targetOf(sign) + "}", fields);

        assertRefused("POST", "jobs", body, status, field, message);
    }

    @Test
    void whatIsInUseIsNotDeletedOrDoubled() {
        String twin = "{'name': 'S', 'model': 'BX-6K2', 'link': '%s', 'width': 64, 'height': 16}";

        assertRefused(
                "DELETE", "programs/" + campaign.get("programId"), "", 409, "id", "in use by campaign \"Campaign\"");
        assertRefused("DELETE", "groups/" + group.get("id"), "", 409, "id", "in use by campaign \"Campaign\"");
        assertRefused(
                "POST",
                "screens",
                twin.formatted(sign.hardware().link().toUpperCase(Locale.ROOT)),
                409,
                "link",
                "already screen");
        assertRefused("POST", "groups", "{'name': 'G', 'screenIds': [999999]}", 422, "screenIds", "no screen 999999");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'name': ", "[]", "{'name': 'a', 'name': 'b'}", "{'name': 'a'} {}", "name=a"})
    void bodiesThatAreNotOneJsonObject(String body) {
        assertRefused("POST", "groups", body, 400, "body", "JSON");
    }

    @Test
    void pathsAndParameters() {
        String timeline = sign.path() + "/timeline?from=2027-01-01T00:00:00Z&to=";

        for (String list : List.of("screens", "groups", "programs", "campaigns", "jobs")) {
            assertRefused("GET", list + "/999999", "", 404, "id", "there is no");
            assertRefused("GET", list + "?limit=many", "", 400, "limit", "whole number");
            assertRefused("GET", list + "?limit=10001", "", 422, "limit", "10000");
        }
        assertRefused("GET", timeline + "tomorrow", "", 400, "to", "must be an instant");
        assertRefused("GET", timeline + "2029-01-01T00:00:00Z", "", 422, "to", "366 days");
        assertRefused("GET", sign.path() + "/timeline", "", 422, "from", "null");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithAProblem() throws IOException {
        URI service = api.anonymous("/").build().uri();
        try (var socket = new Socket(service.getHost(), service.getPort())) {
            String head = "POST /api/v1/groups HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + Client.TOKEN
                    + "\r\nContent-Type: application/json\r\nContent-Length: 2000000\r\n\r\n";
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(head.getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 413 ", "application/problem+json", "1 MiB");
        }
    }

    @Test
    void namesStayText() {
        String name = "<b>\\\"; drop table screen; -- {a,b} NULL ?1 :x \\\\ 😀";

        JsonNode created = api.create("groups", "{'name': '%1$s', 'tags': ['%1$s']}".formatted(name));

        String expected = Client.json('"' + name + '"').asText();
        assertThat(api.get("groups/" + created.get("id")).get("name").asText()).isEqualTo(expected);
        assertThat(created.at("/tags/0").asText()).isEqualTo(expected);
    }

    private void assertRefused(String method, String path, String body, int status, String field, String message) {
        String before = fleet.postgres().query(STORED);

        HttpResponse<String> response = api.send(method, path, body);

        JsonNode problem = Client.expect(status, response);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(problem.at("/errors/0/field").asText()).isEqualTo(field);
        assertThat(problem.get("detail").asText()).startsWith(field + ": ").contains(message);
        assertThat(fleet.postgres().query(STORED)).isEqualTo(before);
    }

    private static String merge(String body, String fields) {
        var merged = (ObjectNode) Client.json(body.replace('\'', '"'));
        return merged.setAll((ObjectNode) Client.json(fields.replace('\'', '"')))
                .toString();
    }
}
