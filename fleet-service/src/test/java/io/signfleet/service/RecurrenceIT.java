package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecurrenceIT {
    private final SharedFleet fleet;
    private final Sign berlin;
    private final JsonNode campaign;

    RecurrenceIT(SharedFleet fleet) {
        this.fleet = fleet;
        berlin = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Europe/Berlin'");
        campaign = fleet.publish("Scheduled", targetOf(berlin), "");
    }

    /** The range and the stretches are in UTC, in 2027. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rrule': 'FREQ=WEEKLY;BYDAY=FR', 'windows': [{'from': '22:00', 'to': '02:00'}] | 01-07 | 01-14 | 01-08T21:00/01-09T01:00
            'rrule': 'rrule:freq=weekly;byday=fr', 'windows': [{'from': '00:00', 'to': '00:00'}] | 01-07 | 01-14 | 01-07T23:00/01-08T23:00
            'windows': [{'from': '02:30', 'to': '03:30'}] | 03-28 | 03-30 | 03-28T01:00/03-28T01:30 03-29T00:30/03-29T01:30
            'windows': [{'from': '02:30', 'to': '03:30'}] | 10-31 | 11-01 | 10-31T00:30/10-31T02:30
            'rrule': 'FREQ=MONTHLY;BYDAY=5WE' | 01-01 | 12-31 | 03-30T22:00/03-31T22:00 06-29T22:00/06-30T22:00 09-28T22:00/09-29T22:00 12-28T23:00/12-29T23:00
            'rrule': 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' | 01-01 | 12-31 | ``
            """)
    void theTimelineFollowsTheScreensOwnClock(String schedule, String from, String to, String stretches) {
        fleet.edit("campaigns/" + campaign.get("id"), "schedule", "{" + schedule + "}");

        JsonNode timeline = fleet.api()
                .get("%s/timeline?from=2027-%sT00:00:00Z&to=2027-%sT00:00:00Z".formatted(berlin.path(), from, to));

        assertThat(timeline.get("items")
                        .valueStream()
                        .map(item ->
                                item.get("from").asText() + "/" + item.get("to").asText())
                        .collect(Collectors.joining(" "))
                        .replaceAll("2027-|:00Z", ""))
                .isEqualTo(stretches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rrule': 'FREQ=HOURLY'                       | schedule.rrule: FREQ=HOURLY is not supported
            'rrule': 'FREQ=DAILY;INTERVAL=2'             | schedule.rrule: INTERVAL needs a startDate
            'calendarIds': [987654]                      | schedule.calendarIds: there is no calendar 987654
            'exceptCalendarIds': [987654]                | schedule.exceptCalendarIds: there is no calendar 987654
            'calendarIds': [1], 'exceptCalendarIds': [1] | schedule.exceptCalendarIds: names a calendar that is in
            """)
    void aScheduleThatCannotBeFollowedIsRefused(String schedule, String problem) {
        String body =
                "{'name': 'Refused', 'programId': %s, 'schedule': {%s}}".formatted(campaign.get("programId"), schedule);

        assertThat(Client.expect(422, fleet.api().send("POST", "campaigns", body))
                        .get("detail")
                        .asText())
                .startsWith(problem);
    }
}
