package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Fallbacks, dry runs and explanations. */
@ExtendWith(SharedFleet.Resolver.class)
class SchedulingIT {
    private final SharedFleet fleet;
    private final Client api;

    SchedulingIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void aScreenWithNoCampaignShowsItsFallbackOrNothing() {
        Sign sign = fleet.sign();
        long fallback = fleet.program("Welcome");

        fleet.edit(sign.path(), "fallbackProgramId", "" + fallback);
        fleet.awaitShowing(sign, "Welcome");
        JsonNode campaign = fleet.publish("Sale", sign);
        fleet.awaitShowing(sign, "Sale");
        api.put("programs/" + fallback, Fleet.programOf("Hello"));
        api.delete("campaigns/" + campaign.get("id"));
        fleet.awaitShowing(sign, "Hello");

        assertThat(api.get(sign.path() + "/why").get("showing").asText()).isEqualTo("fallback");
        assertThat(fleet.refusal(409, "DELETE", "programs/" + fallback, "")).contains("in use by screen");
        fleet.edit(sign.path(), "fallbackProgramId", "null");
        fleet.awaitShowing(sign);
    }

    @Test
    void retaggingAndEditingReachTheSignsConcernedAndTheOthersGetNoContentFrames() {
        Sign moved = fleet.sign();
        Sign bystander = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['quay']");
        JsonNode group = api.create("groups", "{'name': 'Quay', 'tags': ['quay']}");
        fleet.publish("Quay", "{'groupIds': [%s]}".formatted(group.get("id")), "");
        fleet.awaitShowing(bystander, "Quay");
        List<Object> before = contentFrames(bystander);

        fleet.edit(moved.path(), "tags", "['quay']");
        fleet.awaitShowing(moved, "Quay");
        JsonNode own = fleet.publish("Own", targetOf(moved), ", 'priority': 1");
        fleet.edit("campaigns/" + own.get("id"), "programId", "" + fleet.program("Edited"));
        fleet.awaitShowing(moved, "Edited");
        fleet.awaitPolls(bystander);

        assertThat(contentFrames(bystander)).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aDryRunTellsWhatChangesWhatIsHiddenAndWhatDoesNotFitAndSavesNothing() {
        Sign plain = fleet.sign();
        Sign outranked = fleet.sign();
        Sign narrow = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", "");
        fleet.edit(narrow.path(), "width", "64");
        long low = fleet.publish("Low", plain).get("id").asLong();
        long high = fleet.publish("High", targetOf(outranked), ", 'priority': 9")
                .get("id")
                .asLong();
        JsonNode wide = api.create("programs", """
                {'name': 'Wide', 'zones': [{'type': 'text', 'text': 'Hi', 'box': {'x': 0, 'y': 0, 'width': 128, 'height': 16}}]}""");
        long campaigns = api.get("campaigns").get("total").asLong();

        JsonNode run = Client.expect(200, api.send("POST", "campaigns/dry-run", """
                {'name': 'Fair', 'programId': %s, 'priority': 5, 'target': %s,
                 'schedule': {'startDate': '2037-05-01', 'windows': [{'from': '08:00', 'to': '09:00'}]}}
                """.formatted(
                        wide.get("id"), targetOf(plain, outranked, narrow))));

        assertThat(run.get("changes"))
                .extracting(one -> one.get("screenId").asLong() + " " + one.get("atOnce") + " "
                        + one.get("firstAt").asText())
                .containsExactly(
                        plain.id() + " false 2037-05-01T08:00:00Z", narrow.id() + " false 2037-05-01T08:00:00Z");
        assertThat(run.get("hidden"))
                .extracting(one -> one.get("campaignId") + " by " + one.get("byCampaignId") + " " + one.get("screens")
                        + " " + one.get("whollyOn"))
                .containsExactly("0 by " + high + " 1 1", low + " by 0 1 0");
        assertThat(run.get("misfits"))
                .extracting(one -> one.get("screenId").asLong())
                .containsExactly(narrow.id());
        assertThat(api.get("campaigns").get("total").asLong()).isEqualTo(campaigns);
    }

    @Test
    void aDryRunOfAnEditCountsTheScreensThatLoseTheCampaignAndNotThoseThatKeepIt() {
        Sign kept = fleet.sign();
        Sign dropped = fleet.sign();
        JsonNode campaign = fleet.publish("Both", kept, dropped);
        String edit =
                "{'name': 'One', 'programId': %s, 'target': %s}".formatted(campaign.get("programId"), targetOf(kept));

        JsonNode run = Client.expect(200, api.send("POST", "campaigns/dry-run?id=" + campaign.get("id"), edit));

        assertThat(run.get("changes"))
                .extracting(one -> one.get("screenId").asLong() + " " + one.get("atOnce"))
                .containsExactly(dropped.id() + " true");
    }

    @Test
    void aDryRunOfACampaignThatIsPutOffSeesWhatChangesBeforeItsNewStart() {
        Sign sign = fleet.sign();
        LocalDate planned = LocalDate.now(ZoneOffset.UTC).plusDays(10);
        JsonNode campaign = fleet.publish("Fair", targetOf(sign), ", 'schedule': {'startDate': '" + planned + "'}");
        String edit = campaign.toString()
                .replace(planned.toString(), planned.plusDays(90).toString());

        JsonNode run = Client.expect(200, api.send("POST", "campaigns/dry-run?id=" + campaign.get("id"), edit));

        assertThat(run.at("/changes/0/firstAt").asText()).isEqualTo(planned + "T00:00:00Z");
    }

    @Test
    void whyHasAVerdictForEachCampaignAtAnyInstant() {
        Sign sign = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Asia/Shanghai'");
        fleet.publish("Usual", sign);
        fleet.publish(
                "Night",
                targetOf(sign),
                ", 'priority': 2, 'schedule': {'startDate': '2037-01-01', 'windows': [{'from': '22:00', 'to': '02:00'}]}");
        fleet.publish("Others", "{'screenIds': [%1$d], 'exceptScreenIds': [%1$d]}".formatted(sign.id()), "");
        fleet.awaitShowing(sign, "Usual");

        JsonNode now = api.get(sign.path() + "/why");
        JsonNode night = api.get(sign.path() + "/why?at=2037-01-01T17:00:00Z");

        assertThat(now.get("campaigns").findValuesAsText("standing")).containsExactly("shows", "off", "left-out");
        assertThat(now.at("/campaigns/1/reason").asText()).contains("2037-01-01");
        assertThat(now.at("/held/state").asText()).isEqualTo("campaign");
        assertThat(night.get("campaigns").findValuesAsText("standing"))
                .containsExactly("shows", "outranked", "left-out");
        assertThat(night.at("/campaigns/1/reason").asText()).contains("priority 2");
        assertThat(night.get("localTime").asText()).startsWith("2037-01-02T01:00");
        assertThat(night.get("held").isNull()).isTrue();
    }

    private static List<Object> contentFrames(Sign sign) {
        return sign.card().requests().stream()
                .filter(request ->
                        request.toString().matches("(?s)(StartWrite|WriteBlock|DeleteFiles|UpdateDynamicAreas).*"))
                .toList();
    }
}
