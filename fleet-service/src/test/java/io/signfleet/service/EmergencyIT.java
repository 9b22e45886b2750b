package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.bxk.BxkCard;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedFleet.Resolver.class)
class EmergencyIT {
    private static final List<String> FAMILIES = List.of("BX-6K2", "BX-Y", "BX-6Q2", "FC4");

    private final SharedFleet fleet;
    private final Client api;

    EmergencyIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void oneCallTakesOverEveryFamilyFromRamAndWakesItAndClearingRestoresIt() {
        Sign[] signs = FAMILIES.stream().map(fleet::sign).toArray(Sign[]::new);
        fleet.awaitJob(
                fleet.publish("Usual", targetOf(signs), ", 'priority': 1000000").get("jobId"), "done");
        JsonNode off = fleet.maintain("power", ", 'settings': {'on': false}", signs);
        fleet.awaitJob(off, "done");
        List<Integer> writes =
                Stream.of(signs).map(sign -> sign.card().flashWrites()).toList();

        JsonNode emergency = start("Fire", "", signs);

        fleet.awaitJob(emergency.get("jobId"), "done");
        Stream.of(signs).forEach(sign -> fleet.awaitLooking(sign, "Fire"));
        assertThat(Stream.of(signs).map(sign -> sign.card().flashWrites())).isEqualTo(writes);
        assertThat(fleet.refusal(
                        409,
                        "POST",
                        "jobs",
                        "{'type': 'power', 'settings': {'on': false}, 'target': %s}".formatted(targetOf(signs))))
                .contains("has an emergency on");

        api.delete("emergencies/" + emergency.get("id"));
        eventually().until(() -> Stream.of(signs).noneMatch(sign -> sign.card().isOn()));
        fleet.act("jobs/" + off + "/release");
        Stream.of(signs).forEach(sign -> fleet.awaitLooking(sign, "Usual"));
        assertThat(signs[0].card().flashWrites()).isEqualTo(1);
        fleet.remove(signs);
    }

    @Test
    void itGoesAheadOfAnUploadWhichIsFinishedAfterIt() {
        Sign sign = fleet.sign();
        sign.hardware().faults(Faults.seeded(1).withLatency(Duration.ofMillis(300)));
        String font = fleet.upload(MaintenanceIT.font());
        JsonNode upload =
                fleet.maintain("upload-font", ", 'confirm': true, 'settings': {'file': '" + font + "'}", sign);
        eventually().until(() -> fleet.firstTask(upload).get("progress").asInt() > 0);

        JsonNode emergency = start("Leave now", "", sign);

        fleet.awaitShowing(sign, "Leave now");
        sign.hardware().faults(Faults.seeded(1));
        fleet.awaitJob(fleet.maintain("inspect", "", sign), "done");
        assertThat(fleet.firstTask(upload).get("status").asText()).isEqualTo("waiting");
        assertThat(sign.card().files()).doesNotContain("E007");

        api.delete("emergencies/" + emergency.get("id"));
        fleet.awaitJob(upload, "done");
        fleet.awaitShowing(sign);
    }

    @Test
    void expiryRestoresWhatOthersStoredAndAPanelThatOthersSwitchedOff() {
        Sign sign = fleet.sign();
        sign.hardware().card(BxkCard.class).storeForeignProgram("P000", "Theirs");
        fleet.awaitJob(
                fleet.maintain(
                        "command",
                        ", 'confirm': true, 'settings': {'name': 'SetPower', 'fields': {'on': false}}",
                        sign),
                "done");

        JsonNode emergency = start("Flood {{x}}", ", 'seconds': 5", sign);

        eventually().until(() -> sign.card().texts().equals(List.of("Flood {{x}}")));
        eventually().until(() -> !sign.card().isOn());
        assertThat(Client.send(api.authorized("emergencies/" + emergency.get("id")))
                        .statusCode())
                .isEqualTo(404);
        fleet.maintain("command", ", 'confirm': true, 'settings': {'name': 'SetPower', 'fields': {'on': true}}", sign);
        fleet.awaitShowing(sign, "Theirs");
        fleet.awaitPolls(sign);
        assertThat(sign.card().isOn()).isTrue();
    }

    @Test
    void theNewestShowsItIsBrightEnoughAndItReturnsAfterAPowerCut() {
        Sign sign = fleet.sign();
        fleet.awaitJob(fleet.setBrightness(0, sign).get("id"), "done");
        JsonNode first = start("First", "", sign);
        JsonNode second = start("Second", "", sign);
        fleet.awaitShowing(sign, "Second");
        assertThat(sign.card().brightness()).isEqualTo(4);
        assertThat(api.get(sign.path() + "/why").get("summary").asText()).startsWith("The emergency \"Second\"");

        sign.hardware().powerOff();
        sign.hardware().powerOn();
        fleet.awaitShowing(sign, "Second");

        api.delete("emergencies/" + second.get("id"));
        fleet.awaitShowing(sign, "First");
        api.delete("emergencies/" + first.get("id"));
        fleet.awaitShowing(sign);
        assertThat(sign.card().brightness()).isZero();
    }

    @Test
    void aClearedEmergencyGoesEvenIfTheCampaignUnderItCannotBeShown() {
        Sign sign = fleet.sign();
        JsonNode emergency = start("Gas leak", "", sign);
        fleet.awaitShowing(sign, "Gas leak");
        sign.hardware().card(BxkCard.class).removeFont("O000");
        fleet.publish("欢迎", sign);

        api.delete("emergencies/" + emergency.get("id"));

        fleet.awaitState(sign, "sync", "failed");
        assertThat(sign.card().texts()).isEmpty();
    }

    @Test
    void badInputIsRefusedByField() {
        String body = "{'text': '%s', 'target': " + targetOf(fleet.sign()) + "%s}";

        assertThat(fleet.refusal(422, "POST", "emergencies", body.formatted("\\u0007", "")))
                .startsWith("text: ");
        assertThat(fleet.refusal(
                        422, "POST", "emergencies", body.formatted("Late", ", 'until': '2020-01-01T00:00:00Z'")))
                .startsWith("until: must be within the year");
        assertThat(fleet.refusal(422, "POST", "emergencies", "{'text': 'Nobody', 'target': {}}"))
                .isEqualTo("target: has no screens");
    }

    private JsonNode start(String text, String more, Sign... signs) {
        return api.create("emergencies", "{'text': '%s', 'target': %s%s}".formatted(text, targetOf(signs), more));
    }
}
