package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.bxk.BxkCard;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class MaintenanceIT {
    private final SharedFleet fleet;
    private final Client api;

    MaintenanceIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @Test
    void oneJobSwitchesEveryFamilyOffAndAnotherOnAgain() {
        Sign[] signs =
                Stream.of("BX-5K1", "BX-Y", "BX-6Q2", "FC4").map(fleet::sign).toArray(Sign[]::new);

        fleet.awaitJob(fleet.maintain("power", ", 'settings': {'on': false}", signs), "done");
        assertThat(signs).noneMatch(sign -> sign.card().isOn());
        fleet.awaitState(signs[0], "panelOn", "false");

        fleet.awaitJob(fleet.maintain("power", ", 'settings': {'on': true}", signs), "done");
        assertThat(signs).allMatch(sign -> sign.card().isOn());
        Stream.of(signs).forEach(sign -> api.delete(sign.path()));
    }

    @Test
    void aCardThatIsSilentInStandbyCanStillBeSwitchedOn() {
        Sign sign = fleet.sign("FC4");
        fleet.awaitJob(fleet.maintain("power", ", 'settings': {'on': false}", sign), "done");
        for (int i = 0; i < 200; i++) {
            sign.hardware()
                    .script(
                            Mishap.LOSE_REQUEST,
                            request ->
                                    !sign.card().isOn() && !request.toString().contains("Power"));
        }
        fleet.awaitState(sign, "connection", "offline");

        fleet.awaitJob(fleet.maintain("power", ", 'settings': {'on': true}", sign), "done");

        assertThat(sign.card().isOn()).isTrue();
        fleet.awaitState(sign, "connection", "online");
        api.delete(sign.path());
    }

    @Test
    void maintenanceWaitsForAScreenInTheOrderAskedAndCanBeCancelled() {
        Sign sign = fleet.sign();
        sign.hardware().powerOff();
        fleet.awaitState(sign, "connection", "offline");
        JsonNode close = fleet.maintain("output", ", 'settings': {'number': 2, 'on': true}", sign);
        JsonNode open = fleet.maintain("output", ", 'settings': {'number': 2, 'on': false}", sign);
        JsonNode regretted = fleet.maintain("output", ", 'settings': {'number': 2, 'on': true}", sign);
        assertThat(fleet.act("jobs/" + regretted + "/cancel").get("status").asText())
                .isEqualTo("cancelled");

        sign.hardware().powerOn();

        fleet.awaitJob(close, "done");
        fleet.awaitJob(open, "done");
        assertThat(sign.hardware().card(BxkCard.class).closedRelays()).doesNotContain(2);
    }

    @Test
    void whatErasesNeedsConfirmationAndACampaignThenReturns() {
        Sign sign = fleet.sign();
        fleet.publish("Back", sign);
        fleet.awaitShowing(sign, "Back");

        assertRefused("clear", "", "confirm: must be true, as this job erases the programs", sign);
        assertThat(sign.card().flashWrites()).isEqualTo(1);
        fleet.awaitJob(fleet.maintain("clear", ", 'confirm': true", sign), "done");

        eventually().until(() -> sign.card().flashWrites() == 2);
        fleet.awaitShowing(sign, "Back");
    }

    @Test
    void speechIsNeitherRepeatedNorSaidLate() {
        Sign sign = fleet.sign("BX-6K2-YY");
        sign.hardware().script(Mishap.LOSE_REPLY, request -> request.toString().contains("慢行"));

        JsonNode unsure = fleet.maintain("speech", ", 'settings': {'text': '慢行'}", sign);
        fleet.awaitJob(unsure, "failed");
        assertThat(fleet.firstTask(unsure).get("problem").asText()).contains("may or may not have happened");

        sign.hardware().silent(true);
        fleet.awaitState(sign, "connection", "offline");
        fleet.awaitJob(fleet.maintain("speech", ", 'settings': {'text': '再见'}", sign), "failed");
        sign.hardware().silent(false);
        fleet.awaitPolls(sign);

        assertThat(sign.card().spoken()).singleElement().asString().contains("慢行");
    }

    @Test
    void aFontGoesToManyCardsWithProgress() {
        Sign[] signs = {fleet.sign(), fleet.sign()};
        Stream.of(signs).forEach(sign -> sign.hardware().faults(Faults.seeded(1).withLatency(Duration.ofMillis(200))));
        String font = fleet.upload(font());

        JsonNode job = fleet.maintain("upload-font", ", 'confirm': true, 'settings': {'file': '" + font + "'}", signs);

        eventually().until(() -> fleet.firstTask(job).get("progress").asInt(), percent -> percent > 0 && percent < 100);
        fleet.awaitJob(job, "done");
        assertThat(signs).allSatisfy(sign -> assertThat(sign.card().files()).contains("E007"));
    }

    @Test
    void inspectionAndAnyCommandGiveTheCardsAnswer() {
        Sign sign = fleet.sign();

        JsonNode inspect = fleet.maintain("inspect", "", sign);
        JsonNode dim = fleet.maintain(
                "command",
                ", 'confirm': true, 'settings': {'name': 'SetBrightness', 'fields': {'timed': false, 'level': 4}}",
                sign);
        JsonNode status = fleet.maintain("command", ", 'settings': {'name': 'A1 02'}", sign);

        List.of(inspect, dim, status).forEach(job -> fleet.awaitJob(job, "done"));
        assertThat(fleet.firstTask(inspect).get("result").toString()).contains("128");
        assertThat(fleet.firstTask(status).at("/result/brightness").asInt()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BX-6K2 | 'name': 'ReadFileInfo', 'fields': {'name': {'text': 'P099'}} | no such file
            FC4    | 'name': 'ReadProgress', 'fields': {'zone': 2}                | no such zone
            """)
    void aCommandThatTheCardRefusesFailsAtOnceInTheCardsWords(String model, String settings, String words) {
        JsonNode job = fleet.maintain("command", ", 'settings': {" + settings + "}", fleet.sign(model));

        fleet.awaitJob(job, "failed");

        assertThat(fleet.firstTask(job).get("attempts").asInt()).isEqualTo(1);
        assertThat(fleet.firstTask(job).get("problem").asText()).endsWith("refused the command: " + words + ".");
    }

    @Test
    void contentThatFailedIsTriedAgainAfterMaintenance() {
        Sign sign = fleet.add(fleet.simulator().start("FC4", new Panel(64, 16, Colors.RED_GREEN)), "FC4", "");
        fleet.publish("Wide", sign);
        fleet.awaitState(sign, "sync", "failed");

        fleet.maintain(
                "panel-settings",
                ", 'confirm': true, 'settings': {'width': 128, 'height': 32, 'colors': 'red-green'}",
                sign);

        fleet.awaitState(sign, "sync", "in-sync");
        api.delete(sign.path());
    }

    @Test
    void identifyShowsTheScreensOwnName() {
        Sign sign = fleet.sign();
        String name = api.get(sign.path()).get("name").asText();

        JsonNode job = fleet.maintain("identify", ", 'settings': {'seconds': 3}", sign);

        eventually().until(() -> sign.card().texts().equals(List.of(name)));
        fleet.awaitJob(job, "done");
        assertThat(sign.card().panel().isDark()).isTrue();
    }

    @Test
    void badSettingsAreRefusedByFieldBeforeAnyCardIsTouched() {
        Sign sign = fleet.sign();
        Sign other = fleet.sign("BX-Y");
        String command = ", 'confirm': true, 'settings': {'name': 'SetBrightness', 'fields': {'timed': false%s}}";
        String rubbish = fleet.upload(new byte[] {1, 2, 3});

        assertRefused("power", "", "settings.on: must not be null", sign);
        assertRefused("power", ", 'settings': {'on': true, 'of': 1}", "settings.of: is not a known field", sign);
        assertRefused("identify", ", 'settings': {'seconds': 0}", "settings.seconds: must be from 1", sign);
        assertRefused("identify", ", 'settings': {'name': 'a\\u0000'}", "settings.name: must not hold a NUL", sign);
        assertRefused(
                "network",
                ", 'settings': {'address': '192.0.2.7', 'mask': '255.0.255.0', 'gateway': '192.0.2.1', 'port': 1}",
                "settings.mask: must be a network mask",
                sign);
        assertRefused("firmware", ", 'settings': {'file': 'abc'}", "settings.file: there is no file", sign);
        assertRefused("firmware", ", 'settings': {'file': '" + rubbish + "'}", "settings.file: ", sign);
        assertRefused("firmware", ", 'settings': {'file': '" + rubbish + "'}", "type: a BX-Y can do", other);
        assertRefused("command", command.formatted(""), "settings.fields.level: must not be null", sign);
        assertRefused("command", command.formatted(", 'level': 16"), "level: 16 is outside 0 to 15", sign);
        assertRefused("command", ", 'settings': {'name': 'Dance'}", "settings.name: is not a command", sign);
        assertRefused("command", ", 'settings': {'name': 'Format'}", "confirm: must be true", sign);
        assertRefused("command", ", 'settings': {'name': 'Ping'}", "target: must be one screen", sign, fleet.sign());

        assertThat(fleet.postgres().query("select count(*) from task where screen_id = " + sign.id()))
                .isEqualTo("0");
        api.delete(other.path());
    }

    private void assertRefused(String type, String more, String detail, Sign... signs) {
        String body = "{'type': '%s', 'target': %s%s}".formatted(type, targetOf(signs), more);

        assertThat(Client.expect(422, api.send("POST", "jobs", body))
                        .get("detail")
                        .asText())
                .contains(detail);
    }

    /** A Latin font of 256 cells of 16 by 32 pixels, laid out as the manual's notes have it. */
    static byte[] font() {
        var body = ByteBuffer.allocate(2 + 256 * 64 + 1).put((byte) 16).put((byte) 32);
        return new CardFile(3, new FileName("E007"), Bytes.of(body.array()))
                .encode()
                .toArray();
    }
}
