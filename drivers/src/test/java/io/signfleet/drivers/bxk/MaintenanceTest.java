package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Colors;
import io.signfleet.content.Pixels;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Upload;
import io.signfleet.drivers.json.RecordJson;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FirmwareFile;
import io.signfleet.protocol.bxk.FontFile;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MaintenanceTest {
    private static final String MODEL = "BX-6K2-YY";

    @AutoClose
    private final Bench bench = new Bench();

    private final Model model = Models.named(MODEL);
    private final SimulatedSign sign = bench.sign(MODEL);
    private final BxkCard inside = sign.card(BxkCard.class);
    private final Card card = bench.attach(sign, MODEL);
    private final List<Integer> progress = new CopyOnWriteArrayList<>();

    @Test
    void lockHoldsOneProgram() {
        show(card, "A", "B");
        perform(card, new Action.Lock(true));
        assertThat(inside.texts()).hasSize(1);
        assertThat(probe(card).intact()).isTrue();
        perform(card, new Action.Lock(false));
        assertThat(inside.texts()).hasSize(2);
    }

    @Test
    void speechIsSaidOnceWithItsMarksMadeHarmless() {
        sign.script(Mishap.LOSE_REPLY, OutputCommands.Speak.class::isInstance);
        assertThatThrownBy(() -> perform(card, new Action.Speech("[n1]慢行", Optional.of(50))))
                .isInstanceOf(CardException.class);
        await().untilAsserted(() -> assertThat(inside.spoken()).containsExactly("(n1)慢行"));
    }

    @Test
    void aRelayIsSetWithoutTheOthers() {
        perform(card, new Action.Output(3, true));
        assertThat(inside.closedRelays()).containsExactly(1, 3);
        perform(card, new Action.Output(1, false));
        assertThat(inside.closedRelays()).containsExactly(3);
    }

    @Test
    void aFontIsUploadedWithProgress() {
        inside.removeFont("E000");
        run(new Action.UploadFont(font(), Optional.of("E000")));
        assertThat(progress).hasSizeGreaterThan(3).isSorted().endsWith(100);
        show(card, "Hi");
        assertThat(inside.texts()).containsExactly("Hi");
    }

    @Test
    void anUploadedPictureOutlastsProgramsAndClear() {
        show(card, "Ž");
        run(new Action.UploadPicture(png(), "T005"));
        show(card, "Š");
        perform(card, new Action.Clear());
        assertThat(inside.files()).filteredOn(name -> name.matches("[PT].*")).containsExactly("T005");
    }

    @Test
    void firmwareGetsThroughDamageAndALostReply() {
        inside.damageNextFiles(1);
        sign.script(Mishap.LOSE_REPLY, SystemCommands.ActivateFirmware.class::isInstance);
        run(firmware(CardType.BX_6K2_YY));
        assertThat(inside.firmwareVersion()).isEqualTo("270101");
        assertThat(inside.requests())
                .filteredOn(SystemCommands.ActivateFirmware.class::isInstance)
                .hasSize(1);
        assertThat(progress).isSorted().doesNotHaveDuplicates().endsWith(100);
    }

    @Test
    void panelSettingsKeepTheWiring() {
        ConfigurationFile before = inside.configuration();
        run(new Action.PanelSettings(64, 16, Colors.MONO));
        assertThat(inside.panel().width()).isEqualTo(64);
        assertThat(inside.configuration())
                .usingRecursiveComparison()
                .ignoringFields("width", "height", "colors")
                .isEqualTo(before);

        inside.oldFirmware();
        assertThatThrownBy(() -> run(new Action.PanelSettings(96, 16, Colors.MONO)))
                .hasMessageContaining("maker's tool");
    }

    @Test
    void networkSettingsKeepTheNetId() {
        String netId = inside.network().netId();
        run(network("192.0.2.7"));
        assertThat(inside.network())
                .extracting(
                        NetworkCommands.SetNetwork::ip,
                        NetworkCommands.SetNetwork::serverPort,
                        NetworkCommands.SetNetwork::netId)
                .containsExactly("192.0.2.7", 6001, netId);
    }

    @Test
    void inspectionListsFilesAndAlsoWorksOnOldFirmware() {
        show(card, "Ž");
        var inspection = (Inspection) perform(card, new Action.Inspect()).orElseThrow();
        assertThat(inspection.files())
                .map(file -> file.name().text())
                .containsExactlyInAnyOrderElementsOf(inside.files());
        inside.oldFirmware();
        assertThat(RecordJson.write(perform(card, new Action.Inspect()).orElseThrow())
                        .toString())
                .contains("V200619");
    }

    @Test
    void aCommandThatErasesIsNoticed() {
        show(card, "A");
        run(command(new FileCommands.Format()));
        assertThat(inside.files()).isEmpty();
        assertThat(probe(card).intact()).isFalse();
    }

    @Test
    void theAddressIsSetThroughAnyCard() {
        run(command(new SetupCommands.SetAddress(7)));
        assertThat(perform(card, command(new SetupCommands.ReadAddress()))).contains(new SetupCommands.CardAddress(7));
    }

    @Test
    void wrongSettingsAreRefusedByField() {
        assertRefused(new Action.UploadFont(png(), Optional.empty()), "file");
        assertRefused(new Action.UploadFont(font(), Optional.of("P000")), "name");
        assertRefused(new Action.UploadPicture(png(), "T900"), "name");
        assertRefused(new Action.UploadPicture(font(), "T000"), "file");
        assertRefused(firmware(CardType.BX_5K1), "file");

        assertRefused(new Action.Output(17, true), "number");
        assertRefused(new Action.Speech("สวัสดี", Optional.empty()), "text");
        assertRefused(new Action.PanelSettings(0, 16, Colors.MONO), "width");
        assertRefused(command(new SetupCommands.SetAddress(0x8000)), "fields.address");
    }

    private void assertRefused(Action action, String field) {
        assertThatThrownBy(() -> model.check(action, Bench.PANEL)).hasMessageStartingWith(field + ": ");
    }

    private void run(Action action) {
        model.check(action, Bench.PANEL);
        done(card.perform(action, Priority.OPERATOR, progress::add));
    }

    private Action command(Record request) {
        return new Action.Command(
                model.commands().stream()
                        .filter(type -> type.type().isInstance(request))
                        .findFirst()
                        .orElseThrow(),
                request);
    }

    private static Action network(String address) {
        return new Action.Network(
                address, "255.255.255.0", "192.0.2.1", 5005, Optional.of(new Action.Network.Server("192.0.2.2", 6001)));
    }

    private static Action firmware(CardType type) {
        var file = new FirmwareFile(
                0x10, 0, type.deviceType(), "270101", Optional.empty(), 0, 0, Bytes.of(new byte[3000]), 0);
        return new Action.Firmware(new Upload(FirmwareFile.LAYOUT.encode(file)));
    }

    private static Upload font() {
        return new Upload(new FontFile(8, 16, Bytes.of(new byte[4096]), Optional.empty(), FontFile.Encoding.LATIN)
                .toFile(new FileName("E007"))
                .encode());
    }

    private static Upload png() {
        return new Upload(Bytes.of(new Pixels(Bench.PANEL).toPng()));
    }
}
