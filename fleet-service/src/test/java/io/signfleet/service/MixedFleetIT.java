package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.content.Pixels;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.Simulator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One program on a yard of different cards and links. */
@ExtendWith(SharedFleet.Resolver.class)
class MixedFleetIT {
    private final SharedFleet fleet;
    private final Client api;
    private final List<Sign> added = new ArrayList<>();

    MixedFleetIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    @AfterEach
    void removeScreens() {
        added.forEach(sign -> api.delete(sign.path()));
    }

    @Test
    void oneProgramShowsOnEveryFamilyAndKindOfLink() throws IOException {
        Simulator simulator = fleet.simulator();
        SimulatedLink bus = simulator.serial(115_200);
        add(simulator.tcp(0), "BX-5MK2", 1);
        add(simulator.dialIn(fleet.dialInPort(), Dialling.GPRS), "BX-6K1&4G", 1);
        add(simulator.dialIn(fleet.dialInPort(), Dialling.ETHERNET), "BX-6Q2", 1);
        add(simulator.udp(0), "BX-6E2", 1);
        add(simulator.serialServer(0, 57_600), "BX-Y", 1);
        add(bus, "FC4", 257);
        add(bus, "FC4", 258);

        publish("""
                {'type': 'picture', 'file': '%s', 'box': {'x': 0, 'y': 0, 'width': '25%%', 'height': '100%%'}},
                {'type': 'text', 'text': 'Zürich', 'color': 'green', 'box': {'x': '25%%', 'y': 0, 'width': '75%%', 'height': '50%%'}},
                {'type': 'clock', 'box': {'x': '25%%', 'y': '50%%', 'width': '75%%', 'height': '50%%'}}""".formatted(fleet.upload(gradient())));

        added.forEach(fleet::awaitLikeItsPreview);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BX-6K2", "BX-6Q2"})
    void aTimerThatWeDrawRunsOnWithoutJobsOrFlashWrites(String model) {
        Sign sign = add(fleet.simulator().tcp(0), model, 1);
        JsonNode jobId = publish("{'type': 'countdown', 'format': 'mm:ss', 'instant': '%s'}"
                        .formatted(Instant.now().plusSeconds(3000)))
                .get("jobId");
        fleet.awaitJob(jobId, "done");
        int writes = sign.card().flashWrites();
        Set<Pixels> seen = new HashSet<>();

        eventually().until(() -> seen.add(sign.card().panel()) && seen.size() > 3);

        assertThat(sign.card().flashWrites()).isEqualTo(writes);
        assertThat(fleet.postgres().query("select count(*) from task where screen_id = " + sign.id()))
                .isEqualTo("1");
    }

    @Test
    void aCardThatKeepsProgramsInRamIsFilledAgainAfterAPowerCut() {
        Sign sign = add(fleet.simulator().tcp(0), "BX-6E2", 1);
        fleet.publish("Back", sign);
        fleet.awaitLikeItsPreview(sign);

        sign.hardware().powerOff();
        fleet.awaitState(sign, "connection", "offline");
        sign.hardware().powerOn();

        fleet.awaitLikeItsPreview(sign);
    }

    @Test
    void whatCannotBeShownIsToldScreenByScreenBeforePublishing() {
        Sign roomy = add(fleet.simulator().tcp(0), "BX-6K2", 1);
        Sign first = add(fleet.simulator().tcp(0), "FC4", 257);
        Sign second = add(fleet.simulator().tcp(0), "FC4", 257);
        String zones = IntStream.range(0, 4)
                .mapToObj(i -> "{'type': 'text', 'text': 'Hi', 'box': {'x': %d, 'y': 0, 'width': 32, 'height': 16}}"
                        .formatted(32 * i))
                .collect(Collectors.joining(", "));
        JsonNode program = api.create("programs", "{'name': 'Four', 'zones': [" + zones + "]}")
                .get("id");
        String target = targetOf(roomy, first, second);

        JsonNode misfits = Client.expect(200, api.send("POST", "programs/" + program + "/fit", target));
        JsonNode refusal = Client.expect(
                422,
                api.send(
                        "POST",
                        "campaigns",
                        "{'name': 'C', 'programId': %s, 'target': %s}".formatted(program, target)));

        assertThat(misfits.findValues("screenId"))
                .extracting(JsonNode::asLong)
                .containsExactly(first.id(), second.id());
        assertThat(misfits.findValuesAsText("field")).containsOnly("zones");
        assertThat(refusal.get("errors")).hasSize(2);
    }

    @Test
    void aFileThatIsNoPictureIsRefusedAndOneInUseIsKept() throws IOException {
        String text = fleet.upload("not a picture".getBytes(UTF_8));
        String picture = fleet.upload(gradient());
        String program = "{'name': 'P', 'zones': [{'type': 'picture', 'file': '%s'}]}";

        assertThat(Client.expect(422, api.send("POST", "programs", program.formatted(text)))
                        .get("detail")
                        .asText())
                .startsWith("zones[0].file: ");
        api.create("programs", program.formatted(picture));

        api.delete("files/" + text);
        Client.expect(409, api.send("DELETE", "files/" + picture, ""));
        assertThat(Client.send(api.authorized("files/" + picture), HttpResponse.BodyHandlers.ofByteArray())
                        .body())
                .isEqualTo(gradient());
    }

    @Test
    void modelsListTheirAbilitiesAndCommands() {
        JsonNode models = api.get("models");

        assertThat(models.findValuesAsText("family")).containsOnly("BX-K", "BX-Y", "BX-6", "FC4");
        assertThat(models.get("items"))
                .filteredOn(model -> model.get("name").asText().equals("FC4"))
                .singleElement()
                .satisfies(fc4 -> {
                    assertThat(fc4.at("/abilities/links"))
                            .extracting(JsonNode::asText)
                            .contains("serial", "dial-in");
                    assertThat(fc4.get("actions").findValuesAsText("type"))
                            .contains("upload-font", "firmware", "command");
                });
        assertThat(api.get("models/FC4/commands").get("total").asInt()).isEqualTo(130);
    }

    @ParameterizedTest
    @CsvSource({"BX-6K2, BX-K", "BX-Y, BX-Y", "BX-6Q2, BX-6", "FC4, FC4"})
    void aScreensRecentFramesAreDecoded(String model, String family) {
        Sign sign = fleet.sign(model);
        added.add(sign);

        JsonNode frames = api.get(sign.path() + "/frames").get("items");

        assertThat(frames).extracting(frame -> frame.get("sent").asBoolean()).contains(true, false);
        assertThat(frames).allSatisfy(entry -> {
            assertThat(entry.at("/frame/family").asText()).as("%s", entry).isEqualTo(family);
            assertThat(entry.at("/frame/direction").asText())
                    .isEqualTo(entry.get("sent").asBoolean() ? "request" : "reply");
        });
    }

    private Sign add(SimulatedLink link, String model, int address) {
        Sign sign = fleet.add(
                link.plugIn(model, Fleet.PANEL, OptionalInt.of(address)), model, ", 'timeZone': 'Asia/Kathmandu'");
        added.add(sign);
        return sign;
    }

    private JsonNode publish(String zones) {
        return api.create(
                "messages", "{'zones': [%s], 'target': %s}".formatted(zones, targetOf(added.toArray(Sign[]::new))));
    }

    private static byte[] gradient() throws IOException {
        var image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64 * 64).forEach(i -> image.setRGB(i % 64, i / 64, (i % 64 * 4) << 16 | (i / 64 * 4) << 8));
        var jpeg = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", jpeg);
        return jpeg.toByteArray();
    }
}
