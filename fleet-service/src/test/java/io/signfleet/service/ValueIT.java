package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedFleet.Resolver.class)
class ValueIT {
    private final SharedFleet fleet;
    private final Client api;

    ValueIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void aValueReachesEveryFamilyInRamAndFallsBackWhenItIsStale() {
        Sign[] signs =
                Stream.of("BX-5K1", "BX-Y", "BX-6Q2", "FC4").map(fleet::sign).toArray(Sign[]::new);
        fleet.publish("Free {{bays}}", signs);
        Stream.of(signs).forEach(sign -> fleet.awaitLooking(sign, "Free --"));
        long jobs = fleet.jobsOn(signs);

        api.put("values/bays", "{'value': 42, 'fallback': '?'}");
        Stream.of(signs).forEach(sign -> fleet.awaitLooking(sign, "Free 42"));
        fleet.awaitLikeItsPreview(signs[2]);
        api.put("values/bays", "{'value': '42', 'ttlSeconds': 1}");

        Stream.of(signs).forEach(sign -> fleet.awaitLooking(sign, "Free ?"));
        assertThat(api.get("values/bays").get("stale").asBoolean()).isTrue();
        assertThat(signs).allMatch(sign -> sign.card().flashWrites() == 0);
        assertThat(fleet.jobsOn(signs)).isEqualTo(jobs);
        fleet.remove(signs);
    }

    @Test
    void aScreensOwnValueStandsInForTheFleetsAlsoWhenStale() {
        Sign north = fleet.sign();
        Sign south = fleet.sign();
        fleet.publish("Bus {{next}}", north, south);

        api.put("values", """
                {'items': [{'name': 'next', 'value': '5', 'fallback': 'soon'},
                           {'name': 'next', 'screenId': %1$d, 'value': '1'}, {'name': 'next', 'screenId': %1$d, 'value': '2'}]}
                """.formatted(north.id()));
        fleet.awaitShowing(north, "Bus 2");
        fleet.awaitShowing(south, "Bus 5");
        assertThat(api.get("values?screenId=" + north.id()).findValues("screenId"))
                .anyMatch(id -> id.asLong() == north.id());
        assertThat(api.get("values?screenId=" + south.id()).findValues("screenId"))
                .isNotEmpty()
                .allMatch(JsonNode::isNull);

        api.put(north.path() + "/values/next", "{'value': '2', 'ttlSeconds': 0}");
        fleet.awaitShowing(north, "Bus soon");
        api.delete(north.path() + "/values/next");
        fleet.awaitShowing(north, "Bus 5");
    }

    @Test
    void theNewestWinsAndItReturnsAfterAPowerCut() {
        Sign sign = fleet.sign();
        fleet.publish("{{output}}", sign);
        fleet.awaitShowing(sign, "--");

        IntStream.rangeClosed(1, 100).forEach(count -> api.put("values/output", "{'value': " + count + "}"));
        fleet.awaitShowing(sign, "100");

        sign.hardware().powerOff();
        sign.hardware().powerOn();
        fleet.awaitShowing(sign, "100");
        assertThat(sign.card().flashWrites()).isZero();
    }

    @Test
    void theCardDropsAValueByItselfWhenWeAreGone() {
        Sign sign = fleet.sign();
        fleet.publish("{{gone}}", sign);
        fleet.awaitShowing(sign, "--");
        api.put("values/gone", "{'value': 7, 'ttlSeconds': 6}");
        fleet.awaitShowing(sign, "7");

        sign.hardware().silent(true);

        eventually().until(() -> sign.card().texts().isEmpty());
        fleet.remove(sign);
    }

    @Test
    void aValueIsOnlyEverText() {
        Sign bxk = fleet.sign();
        Sign fc4 = fleet.sign("FC4");
        fleet.publish("{{raw}}", bxk, fc4);
        api.put("values/x", "{'value': 'inner'}");

        api.put("values/raw", "{'value': '\\\\C2 %H {{x}} \\u0022\\u0027$1'}");

        eventually().untilAsserted(() -> {
            assertThat(String.join("", bxk.card().texts())).isEqualToIgnoringWhitespace("＼C2 %H {{x}} \"'$1");
            assertThat(String.join("", fc4.card().texts())).isEqualToIgnoringWhitespace("\\C2 %H {{x}} \"'$1");
        });
        fleet.remove(fc4);
    }

    @Test
    void badInputIsRefusedByFieldAndABatchAsAWhole() {
        String batch = "{'items': [{'name': 'whole', 'value': '1'}, {%s}]}";

        assertThat(fleet.refusal(422, "PUT", "values/a%20b", "{'value': '1'}")).startsWith("name: must be 1 to 64");
        assertThat(fleet.refusal(422, "PUT", "values/a", "{'value': '%s'}".formatted("9".repeat(201))))
                .startsWith("value: ");
        assertThat(fleet.refusal(422, "PUT", "values/a", "{'value': '1', 'ttlSeconds': -1}"))
                .startsWith("ttlSeconds: ");
        assertThat(fleet.refusal(404, "PUT", "screens/0/values/a", "{'value': '1'}"))
                .contains("no screen 0");
        assertThat(fleet.refusal(422, "PUT", "values", batch.formatted("'name': 'b', 'value': '\\u0007'")))
                .startsWith("items[1].value: ");
        assertThat(fleet.refusal(422, "PUT", "values", batch.formatted("'name': 'b', 'value': '', 'screenId': 0")))
                .contains("no screen 0");
        assertThat(fleet.refusal(404, "GET", "values/whole", "")).contains("no value");
    }
}
