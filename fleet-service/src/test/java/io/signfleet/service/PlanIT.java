package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.bx6.Bx6Card;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class PlanIT {
    private final SharedFleet fleet;
    private final Client api;

    PlanIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    /** The time of day so many hours from now, for a screen in UTC. */
    private static LocalTime in(int hours) {
        return LocalTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.HOURS).plusHours(hours);
    }

    private JsonNode plan(String target, String more) {
        return api.create("plans", "{'name': 'Plan', 'target': %s, %s}".formatted(target, more));
    }

    private Sign signAt(int hour, String model, String more) {
        Sign sign = fleet.add(fleet.plugIn(model), model, ", 'timeZone': '" + Fleet.zoneAt(hour) + "'" + more);
        fleet.awaitState(sign, "connection", "online");
        return sign;
    }

    @Test
    void aGroupsPlanIsHeldOnTheCardsThatCanHoldIt() {
        Sign sign = signAt(12, "BX-6K2", ", 'tags': ['dimmed']");
        JsonNode group = api.create("groups", "{'name': 'Dimmed', 'tags': ['dimmed']}");
        JsonNode plan = plan("{'groupIds': [%s]}".formatted(group.get("id")), """
                'brightness': [{'at': '07:00', 'percent': 60}, {'at': '20:00', 'percent': 20}],
                'power': [{'on': '06:00', 'off': '23:00'}]""");
        eventually().until(() -> sign.card().brightness() == 9);
        fleet.awaitState(sign, "sync", "in-sync");
        assertThat(fleet.state(sign).get("powerPlanId")).isEqualTo(plan.get("id"));
        assertThat(fleet.refusal(409, "DELETE", "groups/" + group.get("id"), ""))
                .contains("in use by plan");

        sign.hardware().silent(true);
        LocalDate today = sign.card().clock().toLocalDate();
        sign.card().setClock(today.atTime(21, 0));
        assertThat(sign.card().brightness()).isEqualTo(3);
        sign.card().setClock(today.atTime(23, 30));
        assertThat(sign.card().isOn()).isFalse();

        sign.hardware().silent(false);
        api.delete("plans/" + plan.get("id"));
        fleet.awaitState(sign, "sync", "in-sync");
        sign.hardware().silent(true);
        sign.card().setClock(today.atTime(23, 45));
        assertThat(sign.card().isOn()).isTrue();
        assertThat(sign.card().brightness()).isEqualTo(9);
        fleet.remove(sign);
    }

    /** The screens' clocks are set to just before a step, by an offset of odd seconds. */
    @Test
    void weDriveTheCardsThatCannot() {
        int toSeven = LocalTime.of(6, 59, 54).toSecondOfDay()
                - LocalTime.now(ZoneOffset.UTC).toSecondOfDay();
        String zone = ZoneOffset.ofTotalSeconds(Math.floorMod(toSeven + 43_200, 86_400) - 43_200)
                .getId();
        Sign font = fleet.add(fleet.plugIn("FC4"), "FC4", ", 'timeZone': '" + zone + "'");
        Sign pixels = fleet.add(fleet.plugIn("BX-6Q2"), "BX-6Q2", ", 'timeZone': '" + zone + "'");

        plan(targetOf(font), "'brightness': [{'at': '07:00', 'percent': 50}, {'at': '20:00', 'percent': 10}]");
        plan(targetOf(pixels), "'power': [{'on': '22:00', 'off': '07:00'}]");

        eventually()
                .until(() -> font.card().brightness() == 495 && !pixels.card().isOn());
        fleet.remove(font, pixels);
    }

    @Test
    void theSunIsThatOfEachScreensOwnPlace() {
        int noonLongitude = Math.floorMod((12 - in(0).getHour()) * 15 + 180, 360) - 180;
        Sign day = signAt(12, "FC4", ", 'latitude': 0, 'longitude': " + noonLongitude);
        Sign night = signAt(0, "FC4", ", 'latitude': 0, 'longitude': " + (Math.floorMod(noonLongitude, 360) - 180));
        Sign nowhere = fleet.sign();
        String steps = "'brightness': [{'at': 'sunrise', 'percent': 90}, {'at': 'Sunset - 30', 'percent': 10}]";

        JsonNode plan = plan(targetOf(day, night), steps);

        eventually().until(() -> day.card().brightness() == 891 && night.card().brightness() == 99);
        assertThat(plan.at("/brightness/1/at").asText()).isEqualTo("sunset-30");
        assertThat(fleet.refusal(
                        422, "POST", "plans", "{'name': 'Sun', 'target': %s, %s}".formatted(targetOf(nowhere), steps)))
                .contains("need a latitude and longitude");
        fleet.remove(day, night);
    }

    @Test
    void aCardWithASensorFollowsItAndTheOthersFollowTheSteps() {
        Sign sensing = fleet.sign("BX-6Q2");
        Sign blind = fleet.sign();
        sensing.hardware().card(Bx6Card.class).light(0);

        plan(
                targetOf(sensing, blind),
                "'sensor': {'darkPercent': 20, 'brightPercent': 80}, 'brightness': [{'at': '00:00', 'percent': 40}]");

        eventually()
                .until(() -> sensing.card().brightness() == 3 && blind.card().brightness() == 6);
        sensing.hardware().card(Bx6Card.class).light(65_535);
        fleet.awaitState(sensing, "brightness", "80");
        fleet.remove(sensing);
    }

    @Test
    void aManualJobOverridesAPlanUntilItEndsOrIsReleased() {
        Sign sign = fleet.sign();
        fleet.awaitJob(fleet.setBrightness(0, sign).get("id"), "done");
        plan(
                targetOf(sign),
                "'brightness': [{'at': '00:00', 'percent': 40}], 'power': [{'on': '%s', 'off': '%s'}]"
                        .formatted(in(3), in(4)));
        eventually().until(() -> sign.card().brightness() == 6 && !sign.card().isOn());

        fleet.maintain("brightness", ", 'percent': 100, 'seconds': 4", sign);
        JsonNode on = fleet.maintain("power", ", 'settings': {'on': true}", sign);
        eventually().until(() -> sign.card().brightness() == 15 && sign.card().isOn());

        eventually().until(() -> sign.card().brightness() == 6);
        assertThat(sign.card().isOn()).isTrue();
        assertThat(fleet.state(sign).get("overrides").findValues("jobId")).containsExactly(on);

        fleet.act(sign.path() + "/release");
        eventually().until(() -> !sign.card().isOn());
    }

    @Test
    void aPanelThatIsSwitchedOffForAWhileStaysOffThroughAPowerCutAndThenComesBack() {
        Sign sign = fleet.sign();
        JsonNode off = fleet.maintain("power", ", 'settings': {'on': false}", sign);
        fleet.awaitJob(off, "done");

        sign.hardware().powerOff();
        sign.hardware().powerOn();
        eventually().until(() -> !sign.card().isOn());

        fleet.maintain("power", ", 'settings': {'on': false}, 'seconds': 1", sign);
        eventually().until(() -> sign.card().isOn());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            422 | 'priority': 1                                                               | brightness: is missing
            400 | 'brightness': [{'at': 'dusk', 'percent': 1}]                                | brightness[0].at: must be a time
            422 | 'brightness': [{'at': '7:00', 'percent': 1}, {'at': '07:00', 'percent': 2}] | brightness[1].at: is that of an earlier
            422 | 'brightness': [{'at': '07:00', 'percent': 101}]                             | brightness[0].percent:
            422 | 'power': [{'on': '07:00'}]                                                  | power[0].off: must not be null
            422 | 'sensor': {'darkPercent': 90, 'brightPercent': 10}                          | sensor.darkPercent:
            """)
    void aBadPlanIsRefusedByField(int status, String fields, String detail) {
        assertThat(fleet.refusal(status, "POST", "plans", "{'name': 'Bad', " + fields + "}"))
                .startsWith(detail);
    }
}
