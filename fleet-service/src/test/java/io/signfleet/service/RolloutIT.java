package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.bxk.BxkCard;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class RolloutIT {
    private static final String CLOSE_RELAY = ", 'settings': {'number': 2, 'on': true}, 'rollout': ";

    /** Its second wave would come in an hour, so the test decides when. */
    private static final String SLOW = "{'first': 1, 'wave': 5, 'waitSeconds': 3600}";

    private final SharedFleet fleet;
    private final Client api;

    RolloutIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @ParameterizedTest
    @ValueSource(strings = {"campaign", "maintenance"})
    void tenScreensOneSilentAndOneDeletedMidwayEndAsEightDoneOneTimedOutOneCancelled(String kind) {
        Sign[] signs = signs(10);
        String staging = "{'first': 2, 'wave': 4, 'deadlineSeconds': 8}";
        signs[3].hardware().silent(true);
        JsonNode job = kind.equals("campaign")
                ? fleet.publish("New", targetOf(signs), ", 'rollout': " + staging)
                        .get("jobId")
                : fleet.maintain("output", CLOSE_RELAY + staging, signs);

        eventually().until(() -> api.get("jobs/" + job).at("/counts/done").asInt() == 5);
        assertThat(api.get("jobs/" + job).at("/rollout/wave").asInt()).isEqualTo(2);
        assertThat(Stream.of(signs).filter(RolloutIT::isReached)).hasSize(5);
        fleet.remove(signs[8]);

        assertThat(fleet.awaitJob(job, "failed").get("counts"))
                .hasToString("{\"total\":10,\"done\":8,\"failed\":1,\"cancelled\":1,\"waiting\":0,\"timedOut\":1}");
        assertThat(Stream.of(signs).filter(RolloutIT::isReached)).hasSize(8);
        assertThat(fleet.firstTask(job).get("status").asText()).isEqualTo("timed-out");

        signs[3].hardware().silent(false);
        fleet.awaitState(signs[3], "connection", "online");
        fleet.act("jobs/" + job + "/retry");
        assertThat(fleet.awaitJob(job, "done").at("/counts/done").asInt()).isEqualTo(9);
        fleet.remove(Stream.of(signs).filter(sign -> !sign.equals(signs[8])).toArray(Sign[]::new));
    }

    @Test
    void itStopsAtTheThresholdAndGoesOnWhenTheFailedAreMended() {
        Sign[] signs = signs(4);
        Stream.of(signs)
                .limit(2)
                .forEach(sign -> sign.hardware().card(BxkCard.class).removeFont("O000"));
        JsonNode job = fleet.publish("欢迎", targetOf(signs), ", 'rollout': {'first': 2, 'maxFailures': 1}")
                .get("jobId");

        assertThat(fleet.awaitJob(job, "paused").get("problem").asText()).contains("2 of its screens failed");
        fleet.awaitPolls(signs[2]);
        assertThat(signs).noneMatch(RolloutIT::isReached);
        assertThat(api.get(signs[2].path() + "/why").at("/campaigns/0/standing").asText())
                .isEqualTo("held-back");

        fleet.act("jobs/" + job + "/resume");
        assertThat(fleet.awaitJob(job, "failed").at("/counts/done").asInt()).isEqualTo(2);
        Stream.of(signs)
                .limit(2)
                .forEach(sign -> sign.hardware().card(BxkCard.class).installFont("O000"));
        fleet.act("jobs/" + job + "/retry");
        fleet.awaitJob(job, "done");
        assertThat(signs).allMatch(RolloutIT::isReached);
    }

    @Test
    void screensThatAnEditHasNotReachedKeepTheCampaignAsItWas() {
        Sign[] signs = signs(3);
        JsonNode campaign = fleet.publish("Old", signs);
        String path = "campaigns/" + campaign.get("id");
        fleet.awaitJob(campaign.get("jobId"), "done");
        fleet.edit(path, "rollout", SLOW);

        JsonNode job = fleet.edit(path, "programId", "" + fleet.program("New")).get("jobId");
        fleet.awaitShowing(signs[0], "New");
        assertThat(fleet.edit(path, "name", "'Renamed'").get("jobId")).isEqualTo(job);
        assertThat(fleet.act("jobs/" + job + "/cancel").get("status").asText()).isEqualTo("cancelled");

        signs[1].card().wipePrograms();
        fleet.edit(signs[1].path(), "name", "'Planned again'");
        fleet.awaitShowing(signs[1], "Old");
        assertThat(fleet.state(signs[1]).get("campaignIds")).containsExactly(campaign.get("id"));
        assertThat(api.get(path).get("heldBack").asInt()).isEqualTo(2);

        assertThat(fleet.edit(path, "rollout", "null").get("heldBack").asInt()).isZero();
        Stream.of(signs).forEach(sign -> fleet.awaitShowing(sign, "New"));
        api.delete("programs/" + campaign.get("programId"));
    }

    @Test
    void deletingACampaignInMidRolloutTakesEveryVersionOff() {
        Sign[] signs = signs(2);
        JsonNode campaign = fleet.publish("Old", signs);
        String path = "campaigns/" + campaign.get("id");
        fleet.edit(path, "rollout", SLOW);
        JsonNode job = fleet.edit(path, "programId", "" + fleet.program("New")).get("jobId");
        fleet.awaitShowing(signs[1], "Old");

        api.delete(path);

        Stream.of(signs).forEach(fleet::awaitShowing);
        fleet.awaitJob(job, "cancelled");
    }

    @Test
    void aPausedRolloutOpensNoWaveUntilItIsResumed() {
        Sign[] signs = signs(2);
        signs[0].hardware().silent(true);
        JsonNode job = fleet.maintain("brightness", ", 'percent': 20, 'rollout': {'first': 1}", signs);

        assertThat(fleet.act("jobs/" + job + "/pause").get("status").asText()).isEqualTo("paused");
        signs[0].hardware().silent(false);
        eventually().until(() -> api.get("jobs/" + job).at("/counts/done").asInt() == 1);
        fleet.awaitPolls(signs[1]);
        assertThat(Stream.of(signs).map(sign -> sign.card().brightness())).containsExactly(3, 15);

        fleet.act("jobs/" + job + "/resume");
        fleet.awaitJob(job, "done");
        assertThat(signs[1].card().brightness()).isEqualTo(3);
        assertThat(fleet.refusal(409, "POST", "jobs/" + job + "/pause", "")).contains("has ended");
    }

    @Test
    void maintenanceThatIsNotStagedCanBePausedToo() {
        Sign sign = fleet.sign();
        sign.hardware().powerOff();
        fleet.awaitState(sign, "connection", "offline");
        JsonNode job = fleet.maintain("output", CLOSE_RELAY + "null", sign);

        fleet.act("jobs/" + job + "/pause");
        sign.hardware().powerOn();
        fleet.awaitPolls(sign);
        assertThat(isReached(sign)).isFalse();

        fleet.act("jobs/" + job + "/resume");
        fleet.awaitJob(job, "done");
        assertThat(isReached(sign)).isTrue();
    }

    private Sign[] signs(int count) {
        Sign[] signs = IntStream.range(0, count)
                .mapToObj(i -> fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ""))
                .toArray(Sign[]::new);
        Stream.of(signs).forEach(sign -> fleet.awaitState(sign, "connection", "online"));
        return signs;
    }

    private static boolean isReached(Sign sign) {
        return !sign.card().texts().isEmpty()
                || sign.hardware().card(BxkCard.class).closedRelays().contains(2);
    }
}
