package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.Upload;
import io.signfleet.drivers.json.ActionJson;
import io.signfleet.drivers.json.RecordJson;
import io.signfleet.protocol.fc4.BatchCommands.RunBatch;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.FontFile;
import io.signfleet.protocol.fc4.LinkCommands.DialIn;
import io.signfleet.protocol.fc4.LinkCommands.Ip;
import io.signfleet.protocol.fc4.LinkCommands.Port;
import io.signfleet.protocol.fc4.LinkCommands.ReadDialIn;
import io.signfleet.protocol.fc4.LinkCommands.ReadIp;
import io.signfleet.protocol.fc4.LinkCommands.ReadPort;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.SpeechCommands.Encoding;
import io.signfleet.protocol.fc4.SpeechCommands.Playback;
import io.signfleet.protocol.fc4.SpeechCommands.SleepSpeech;
import io.signfleet.protocol.fc4.SpeechCommands.Speak;
import io.signfleet.protocol.fc4.SpeechCommands.Speech;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.fc4.Fc4Card;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaintenanceTest {
    private static final Bytes IMAGE = Bytes.of("firmware".repeat(1000).getBytes(US_ASCII));

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign("FC4");
    private final Fc4Card simulated = sign.card(Fc4Card.class);
    private final Card card = bench.attach(sign, "FC4");

    @Test
    void aCardThatIsQuietInStandbyIsSwitchedOffAndOn() {
        simulated.keepQuietInStandby();

        perform(card, new Action.Power(false));
        assertThat(simulated.isOn()).isFalse();
        assertThatThrownBy(() -> perform(card, new Action.Power(false))).hasMessageContaining("did not answer");

        Card afterRestart = bench.attach(sign, "FC4");
        int before = simulated.requests().size();
        perform(afterRestart, new Action.Power(true));
        assertThat(simulated.requests().get(before)).isEqualTo(new SetPower(true));
        assertThat(probe(afterRestart).on()).contains(true);
    }

    @ParameterizedTest
    @CsvSource({
        "LOSE_REPLY, 0",
        "LOSE_REPLY, 3",
        "LOSE_REPLY, 8",
        "LOSE_REQUEST, 3",
        "CORRUPT_REQUEST, 3",
        "BUSY, 3",
        "DISCONNECT, 3"
    })
    void firmwareArrivesWholeThroughAFault(Mishap mishap, int packet) {
        sign.script(mishap, Transfer.firmware(IMAGE).get(packet)::equals);
        List<Integer> progress = new CopyOnWriteArrayList<>();

        Bench.done(card.perform(new Action.Firmware(new Upload(IMAGE)), Priority.OPERATOR, progress::add));

        assertThat(simulated.firmware()).isEqualTo(IMAGE);
        assertThat(progress).isSorted().hasSize(9).endsWith(100);
    }

    @Test
    void aProbeWaitsForTheLastPacket() {
        var probing = new AtomicReference<CompletableFuture<Reading>>();

        Bench.done(card.perform(new Action.Firmware(new Upload(IMAGE)), Priority.OPERATOR, percent -> {
            if (probing.get() == null) {
                probing.set(card.probe(Priority.EMERGENCY).subscribeAsCompletionStage());
            }
        }));

        assertThat(probing.get()).succeedsWithin(Duration.ofSeconds(30));
        assertThat(simulated.requests()).startsWith(Transfer.firmware(IMAGE).toArray());
    }

    @Test
    void anUploadedFontIsUsedForTextOfItsSize() {
        FontFile font = FontFile.of(
                "Blocks", 12, 24, FontFile.Repertoire.LATIN, code -> Optional.of(Bytes.fromHex("FFF0".repeat(24))));

        perform(card, new Action.UploadFont(new Upload(FontFile.CODEC.encode(font)), Optional.of("7")));
        show(card, Program.of(TextZone.of(List.of("P1"), new Style(Color.RED, 24, Align.LEFT))));

        assertThat(simulated.files()).containsExactly("font 1", "font 7", "zone 1 program 0");
        assertThat(simulated
                        .panel()
                        .toString()
                        .chars()
                        .filter(led -> led == 'R')
                        .count())
                .isEqualTo(24 * 24);
    }

    @Test
    void anUploadedPictureCanBeDrawnByACommand() throws IOException {
        var dot = new Pixels(new Box(0, 0, 4, 4));
        dot.set(1, 2, Color.GREEN.rgb());

        perform(card, new Action.UploadPicture(new Upload(Bytes.of(dot.toPng())), "5"));
        performJson("command", """
                {"name": "DrawPicture", "fields": {"box": {"x": 10, "y": 0, "width": 4, "height": 4},
                 "alignment": {"horizontal": "left", "vertical": "top"}, "picture": 5}}""");

        assertThat(simulated.panel().get(11, 2)).isEqualTo(Color.GREEN.rgb());
    }

    @Test
    void aBatchFileIsReplacedRunOnceAndDeleted() throws IOException {
        var hello = new BatchFile(List.of(new Speak(new Speech(Encoding.GBK, 0, new Playback(false, true), "Hello"))));
        performJson("store-batch", """
                {"name": "greet", "commands": [{"@type": "SetBrightness", "level": 1}]}""");
        perform(card, new Fc4Action.UploadBatch(new Upload(BatchFile.CODEC.encode(hello)), "greet"));

        sign.script(Mishap.LOSE_REPLY, RunBatch.class::isInstance);
        assertThatThrownBy(() -> perform(card, new Fc4Action.RunBatch("greet"))).isInstanceOf(CardException.class);
        perform(card, new Fc4Action.DeleteBatch("greet"));

        assertThat(simulated.spoken()).containsExactly("Hello");
        assertThat(simulated.brightness()).isNotEqualTo(1);
        assertThat(simulated.files()).containsExactly("font 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start-up         | startEvent  | ''
            no-communication | idleEvent   | , "afterSeconds": 600
            first-timer      | timedEvent1 | , "time": "06:30", "days": ["friday", "monday"]
            second-timer     | timedEvent2 | , "time": "22:00"
            """)
    void anEventIsSetSwitchedAndCleared(String event, String setting, String more) throws IOException {
        perform(card, new Fc4Action.StoreBatch("dim", List.of(new SetBrightness(10))));
        String named = "{\"event\": \"" + event + "\"";

        performJson("set-event", named + ", \"batches\": [\"dim\"]" + more + "}");
        assertThat(inspect().at("/settings/" + setting + "/enabled").asText()).isEqualTo("true");
        performJson("switch-event", named + ", \"on\": false}");
        assertThat(inspect().at("/settings/" + setting + "/enabled").asText()).isEqualTo("false");
        performJson("clear-event", named + "}");

        assertThat(inspect().get("settings").has(setting)).isFalse();
    }

    @Test
    void anEventNeedsItsBatchFile() {
        assertThatThrownBy(() -> performJson("set-event", "{\"event\": \"start-up\", \"batches\": [\"none\"]}"))
                .hasMessageContaining("Upload it first");
    }

    @Test
    void networkAndPanelSettingsAreStored() {
        perform(
                card,
                new Action.Network(
                        "192.0.2.9",
                        "255.255.255.0",
                        "192.0.2.1",
                        30_001,
                        Optional.of(new Action.Network.Server("192.0.2.2", 7000))));
        perform(card, new Action.PanelSettings(96, 16, Colors.MONO));

        assertThat(simulated.ask(new ReadIp()))
                .isInstanceOfSatisfying(Ip.class, ip -> assertThat(ip.address()).isEqualTo("192.0.2.9"));
        assertThat(simulated.ask(new ReadPort())).isEqualTo(new Port(30_001));
        assertThat(simulated.ask(new ReadDialIn()))
                .isEqualTo(new DialIn(true, Duration.ofMinutes(1), 7000, "192.0.2.2"));
        assertThat(simulated.ask(new ReadSize())).isEqualTo(new ScreenSize(96, 16));
        assertThat(inspect().at("/settings/scan/colors").asText()).isEqualTo("mono");
    }

    @Test
    void outputsAndSpeechReachTheCard() {
        simulated.ask(new SleepSpeech());

        perform(card, new Action.Output(8, true));
        perform(card, new Action.Speech("[v0]Gate 3", Optional.of(40)));

        assertThat(simulated.highPins()).containsExactly(7);
        assertThat(simulated.spoken()).containsExactly("(v0)Gate 3");
        assertThat(simulated.volume()).isEqualTo(40);
    }

    @Test
    void aCardThatIsOffSaysSoAndCanBeSwitchedOffAgain() {
        perform(card, new Action.Power(false));
        perform(card, new Action.Power(false));

        assertThat(probe(card).on()).contains(false);
        assertThatThrownBy(() -> show(card, "A")).hasMessageContaining("Switch it on");
    }

    @Test
    void aNameInAnyScriptIsShownAndGoesAgainWhenCancelled() {
        show(card, "A");
        int writes = simulated.flashWrites();
        Pixels name = bench.preview("FC4", Program.of(TextZone.of("Žilina", Color.YELLOW)));

        Cancellable identifying = card.perform(new Action.Identify("Žilina", 120), Priority.OPERATOR, percent -> {})
                .subscribe()
                .with(done -> {});
        await().until(simulated::panel, name::equals);
        identifying.cancel();

        await().until(simulated::panel, bench.preview("FC4", Bench.text("A"))::equals);
        assertThat(simulated.flashWrites()).isEqualTo(writes);
    }

    @Test
    void whatACardWouldRefuseIsToldByItsField() {
        var junk = new Upload(Bytes.fromHex("01 02"));
        Map<Action, String> fields = Map.of(
                new Action.Output(9, true), "number",
                new Action.UploadFont(junk, Optional.of("1")), "file",
                new Action.UploadFont(junk, Optional.empty()), "name",
                new Action.UploadPicture(junk, "60000"), "name",
                new Action.UploadPicture(junk, "1"), "file",
                new Action.Firmware(new Upload(Bytes.EMPTY)), "file",
                new Fc4Action.RunBatch("a|b"), "name",
                new Fc4Action.UploadBatch(junk, "a"), "file",
                new Fc4Action.SetEvent(
                                Fc4Action.Event.FIRST_TIMER,
                                List.of("a"),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty()),
                        "time");

        fields.forEach((action, field) -> assertThatThrownBy(
                        () -> Models.named("FC4").check(action, Bench.PANEL))
                .hasMessageStartingWith(field + ": "));
    }

    private JsonNode inspect() {
        return RecordJson.write(Bench.perform(card, new Action.Inspect()).orElseThrow());
    }

    private void performJson(String type, String json) throws IOException {
        Model model = Models.named("FC4");
        var settings = (ObjectNode) new ObjectMapper().readTree(json);
        Bench.perform(
                card, ActionJson.read(model, ActionJson.find(model, type).orElseThrow(), settings, Optional.empty()));
    }
}
