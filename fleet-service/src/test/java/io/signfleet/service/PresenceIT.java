package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class PresenceIT {
    private final SharedFleet fleet;

    PresenceIT(SharedFleet fleet) {
        this.fleet = fleet;
    }

    @Test
    void aCardThatGoesSilentWithItsSocketOpenGoesOfflineAndComesBack() {
        Sign sign = fleet.sign();

        sign.hardware().silent(true);
        fleet.awaitState(sign, "connection", "offline");
        assertThat(fleet.state(sign).get("problem").asText())
                .contains("did not answer on " + sign.hardware().link());

        sign.hardware().silent(false);
        fleet.awaitState(sign, "connection", "online");
        assertThat(fleet.state(sign).get("problem").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, true"})
    void itTakesThreeUnansweredPolls(int lost, boolean wentOffline) {
        Sign sign = fleet.sign();
        JsonNode since = fleet.state(sign).get("since");
        var losses = new AtomicInteger();

        for (int i = 0; i < lost; i++) {
            sign.hardware()
                    .script(
                            Mishap.LOSE_REQUEST,
                            request -> request instanceof ReadStatus && losses.incrementAndGet() > 0);
        }
        eventually().until(() -> losses.get() == lost);
        fleet.awaitPolls(sign);

        assertThat(!fleet.state(sign).get("since").equals(since)).isEqualTo(wentOffline);
    }

    @Test
    void aCardThatNeverAnswersIsOfflineAndItsJobWaits() {
        SimulatedSign hardware = fleet.plugIn("BX-6K2");
        Sign sign = fleet.add(hardware, "BX-6K2", ", 'address': 2");

        JsonNode jobId = fleet.publish("Anyone?", sign).get("jobId");

        fleet.awaitState(sign, "connection", "offline");
        assertThat(fleet.state(sign).get("sync").asText()).isEqualTo("pending");
        assertThat(fleet.api().get("jobs/" + jobId).at("/counts/waiting").asInt())
                .isEqualTo(1);
        assertThat(fleet.api()
                        .get("jobs/" + jobId + "/tasks")
                        .at("/items/0/problem")
                        .asText())
                .contains("address and model");
    }

    @ParameterizedTest(name = "noticed as offline: {0}")
    @ValueSource(booleans = {true, false})
    void ofAAndThenBWhileItIsAwayItGetsBAlone(boolean noticed) {
        Sign sign = fleet.sign();
        sign.hardware().silent(true);
        if (noticed) {
            fleet.awaitState(sign, "connection", "offline");
        }

        JsonNode a = fleet.publish("A", sign);
        JsonNode b = fleet.publish("B", targetOf(sign), ", 'priority': 1");
        if (!noticed) {
            eventually()
                    .until(() -> fleet.api()
                                            .get("jobs/" + b.get("jobId") + "/tasks")
                                            .at("/items/0/attempts")
                                            .asInt()
                                    > 0
                            || fleet.state(sign).get("connection").asText().equals("offline"));
        }
        sign.hardware().silent(false);

        fleet.awaitShowing(sign, "B");
        assertThat(sign.card().flashWrites()).isEqualTo(1);
        fleet.awaitJob(a.get("jobId"), "cancelled");
        fleet.awaitJob(b.get("jobId"), "done");
    }

    @ParameterizedTest(name = "old firmware: {0}")
    @ValueSource(booleans = {false, true})
    void aWipedCardIsRefilled(boolean oldFirmware) {
        Sign sign = fleet.sign();
        if (oldFirmware) {
            sign.hardware().card(BxkCard.class).oldFirmware();
        }
        fleet.publish("Back", sign);
        fleet.awaitShowing(sign, "Back");

        sign.card().wipePrograms();

        fleet.awaitShowing(sign, "Back");
        fleet.awaitPolls(sign);
        assertThat(sign.card().flashWrites()).isEqualTo(2);
    }

    @Test
    void aSwappedCardGetsTheContentAndTheBrightness() {
        Sign sign = fleet.sign();
        fleet.publish("Back", sign);
        fleet.setBrightness(20, sign);
        fleet.awaitShowing(sign, "Back");
        JsonNode identity = fleet.state(sign).get("identity");

        sign.hardware().swapCard();

        fleet.awaitShowing(sign, "Back");
        eventually().until(() -> sign.card().brightness() == 3);
        assertThat(fleet.state(sign).get("identity")).isNotEqualTo(identity);
    }

    @Test
    void whatFailedIsTriedAgainOnAnotherCard() {
        Sign sign = fleet.sign();
        sign.hardware().card(BxkCard.class).flashBytes(10);
        fleet.publish("Room", sign);
        fleet.awaitState(sign, "sync", "failed");

        sign.hardware().swapCard();

        fleet.awaitShowing(sign, "Room");
    }

    @Test
    void aPowerCutCostsNoFlashWrite() {
        Sign sign = fleet.sign();
        fleet.publish("Kept", sign);
        fleet.awaitShowing(sign, "Kept");

        sign.hardware().powerOff();
        fleet.awaitState(sign, "connection", "offline");
        sign.hardware().powerOn();
        fleet.awaitPolls(sign);

        fleet.awaitShowing(sign, "Kept");
        assertThat(sign.card().flashWrites()).isEqualTo(1);
    }

    @Test
    void theClockIsKeptOnTheScreensLocalTime() {
        Sign sign = fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'timeZone': 'Asia/Kathmandu'");
        awaitClock(sign, "Asia/Kathmandu");

        sign.card().setClock(sign.card().clock().minusMinutes(3));
        awaitClock(sign, "Asia/Kathmandu");

        fleet.edit(sign.path(), "timeZone", "'America/St_Johns'");
        awaitClock(sign, "America/St_Johns");
        fleet.awaitPolls(sign);
        assertThat(sign.card().requests())
                .filteredOn(SetClock.class::isInstance)
                .hasSize(3);
    }

    @Test
    void aPollThatChangesNothingCostsNoWrite() {
        Sign alive = fleet.sign();
        Sign dead = fleet.sign();
        fleet.publish("Quiet", alive);
        fleet.awaitShowing(alive, "Quiet");
        dead.hardware().powerOff();
        fleet.awaitState(dead, "connection", "offline");
        String rowVersions =
                "select array_agg(cast(xmin as text) order by screen_id) from screen_state where screen_id in (%d, %d)"
                        .formatted(alive.id(), dead.id());
        String before = fleet.postgres().query(rowVersions);

        fleet.awaitPolls(alive);

        assertThat(fleet.postgres().query(rowVersions)).isEqualTo(before);
    }

    private static void awaitClock(Sign sign, String zone) {
        eventually()
                .untilAsserted(() -> assertThat(sign.card().clock())
                        .isCloseTo(LocalDateTime.now(ZoneId.of(zone)), within(15, ChronoUnit.SECONDS)));
    }
}
