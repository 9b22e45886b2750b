package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.bxk.BxkCard;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedFleet.Resolver.class)
class ReportIT {
    private final SharedFleet fleet;
    private final Client api;

    ReportIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    static String around(Sign sign) {
        Instant now = Instant.now();
        return "?screenId=%d&from=%s&to=%s".formatted(sign.id(), now.minusSeconds(3600), now.plusSeconds(3600));
    }

    /** Each stretch as its state, or its doubt. */
    static List<String> storyOf(JsonNode plays) {
        List<String> story = new ArrayList<>();
        plays.get("items")
                .forEach(play -> story.add(
                        play.get(play.hasNonNull("doubt") ? "doubt" : "state").asText()));
        return story;
    }

    @Test
    void theRecordHasWhatWasConfirmedWithoutGapsAndOfflineTimeIsUnknown() {
        Sign sign = fleet.sign();
        JsonNode campaign = fleet.publish("Advert", sign);
        fleet.awaitShowing(sign, "Advert");
        fleet.awaitPolls(sign);
        sign.hardware().powerOff();
        Instant cut = Instant.now();
        fleet.awaitState(sign, "connection", "offline");
        sign.hardware().powerOn();
        fleet.awaitState(sign, "connection", "online");
        JsonNode emergency = api.create("emergencies", "{'text': 'Fire', 'target': %s}".formatted(targetOf(sign)));
        fleet.awaitShowing(sign, "Fire");
        api.delete("campaigns/" + campaign.get("id"));
        api.delete("emergencies/" + emergency.get("id"));
        fleet.awaitShowing(sign);
        fleet.remove(sign);

        JsonNode plays = api.get("reports/plays" + around(sign));

        assertThat(storyOf(plays))
                .startsWith("not-watched", "unconfirmed")
                .endsWith("blank")
                .containsSubsequence("campaign", "offline", "campaign", "emergency");
        List<String> starts = plays.findValuesAsText("from");
        assertThat(plays.findValuesAsText("to"))
                .startsWith(starts.subList(1, starts.size()).toArray(String[]::new));
        JsonNode offline = plays.at("/items/" + storyOf(plays).indexOf("offline"));
        assertThat(offline.get("state").asText()).isEqualTo("unknown");
        assertThat(offline.at("/campaignNames/0").asText()).isEqualTo("Campaign");
        assertThat(Instant.parse(offline.get("from").asText())).isBefore(cut.plusMillis(500));
    }

    @Test
    void aCampaignThatWasNeverConfirmedHasNoProof() {
        Sign sign = fleet.sign();
        sign.hardware().card(BxkCard.class).removeFont("O000");
        JsonNode campaign = fleet.publish("欢迎", sign);
        fleet.awaitState(sign, "sync", "failed");

        assertThat(storyOf(api.get("reports/plays" + around(sign) + "&campaignId=" + campaign.get("id"))))
                .containsExactly("unconfirmed");
    }

    @Test
    void theSumsAreCutToTheRangeAndComeAsCsvToo() {
        fleet.postgres().query("""
                insert into play (screen_id, screen_name, since, until, state, doubt, campaign_ids, campaign_names)
                select 900001, '=Gate', current_date - 9 + since, current_date - 9 + until, state, doubt, ids, names from (values
                    (time '06:00', time '10:00', 'campaign', null, array[900001], array['Sale']),
                    ('10:00', '11:00', 'unknown', 'offline', array[900001], array['Sale']),
                    ('11:00', '11:30', 'unknown', 'not-watched', array[900001], array['Sale']),
                    ('11:30', '12:00', 'campaign', null, array[900001, 900002], array['Sale', 'Fair']),
                    ('12:00', '23:00', 'off', null, array[900001], array['Sale'])) rows (since, until, state, doubt, ids, names)
                returning id""");
        Instant six = Instant.parse(api.get("reports/plays?screenId=900001&from=%s&to=%s"
                        .formatted(Instant.now().minus(Duration.ofDays(20)), Instant.now()))
                .at("/items/0/from")
                .asText());
        String range = "?screenId=900001&from=%s&to=%s"
                .formatted(six.plus(Duration.ofHours(2)), six.plus(Duration.ofHours(7)));

        assertThat(api.get("reports/campaigns" + range).at("/items/0")).isEqualTo(Client.json("""
                {"campaignId": 900001, "name": "Sale", "screens": 1, "confirmedSeconds": 9000, "sharedSeconds": 1800,
                 "offSeconds": 3600, "coveredSeconds": 0, "unknownSeconds": 5400}"""));
        var csv = Client.send(api.authorized("reports/screens.csv" + range));
        assertThat(csv.headers().firstValue("Content-Type"))
                .hasValueSatisfying(type -> assertThat(type).startsWith("text/csv"));
        assertThat(csv.body().replace("\"", "").lines())
                .containsExactly(
                        "\uFEFFscreenId,screen,uptimePercent,onlineSeconds,offlineSeconds,notWatchedSeconds,showingSeconds,outages",
                        "900001,'=Gate,77.78,12600,3600,1800,9000,1");
        assertThat(Client.send(api.authorized("reports/plays.csv" + range))
                        .body()
                        .lines())
                .hasSize(6);
        assertThat(Client.send(api.authorized("reports/campaigns.csv" + range + "&campaignId=900002"))
                        .body()
                        .lines())
                .hasSize(2);
    }
}
