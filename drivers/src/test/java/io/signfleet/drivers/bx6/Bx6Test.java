package io.signfleet.drivers.bx6;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.Speech;
import io.signfleet.protocol.bx6.VoiceCommands;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bx6.Bx6Card;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Bx6Test {
    private static final String MODEL = "BX-6Q2";

    @AutoClose
    private final Bench bench = new Bench();

    private final Links links = bench.links(Duration.ofSeconds(2));
    private final SimulatedSign sign = bench.sign(MODEL);
    private final Card card = bench.attach(links, sign.link(), sign, MODEL);

    @Test
    void aCardThatWantsTwoBytesAPixelGetsThem() {
        sign.card(Bx6Card.class).useRgb565();

        show(card, "565");

        assertThat(sign.card().panel()).isEqualTo(bench.preview(MODEL, text("565")));
    }

    @Test
    void aCardThatOnlyAcknowledgesAPingIsFoundAndFilled() {
        sign.card(Bx6Card.class).answerPingsTersely();

        show(card, "Terse");
        Optional<Sighting> found =
                done(new Bx6Finder().describe(links.open(LinkAddress.parse(sign.link())), OptionalInt.empty()));

        assertThat(sign.card().panel()).isEqualTo(bench.preview(MODEL, text("Terse")));
        assertThat(found.map(Sighting::model)).contains(MODEL);
    }

    @Test
    void aWrongModelOrSizeIsNamed() {
        Card tooWide = bench.attach(sign, MODEL, new Panel(256, 32, Colors.RED_GREEN), Duration.ofSeconds(2));

        assertThatThrownBy(() -> show(bench.attach(sign, "BX-6E2"), "A"))
                .hasMessageContaining("is a BX-6Q2, not a BX-6E2");
        assertThatThrownBy(() -> show(tooWide, "A")).hasMessageContaining("128 by 32 pixels, not 256 by 32");
    }

    @Test
    void aStillZoneTooLargeForADatagramGoesInBands() {
        var wall = new Panel(256, 128, Colors.RGB);
        SimulatedLink udp = bench.simulator.udp(0);
        SimulatedSign far = udp.plugIn(MODEL, wall, OptionalInt.empty());
        Model model = Models.named(MODEL);
        Card overUdp = model.attach(links.open(LinkAddress.parse(udp.link())), far.address(), wall, bench.clock);
        Program clock = Program.of(ClockZone.of("yyyy-MM-dd", Color.GREEN));
        bench.clock.set(LocalDateTime.parse("2027-03-01T12:00:00"));

        for (Program program : List.of(text("One\nTwo\nThree\nFour\nFive"), clock)) {
            show(overUdp, program);
            assertThat(far.card().panel()).isEqualTo(model.preview(program, wall, ZonedDateTime.now(bench.clock)));
        }
        bench.clock.set(LocalDateTime.parse("2028-11-22T12:00:00"));
        Bench.lookAfter(overUdp, clock);
        assertThat(far.card().panel()).isEqualTo(model.preview(clock, wall, ZonedDateTime.now(bench.clock)));

        Pixels name = model.preview(Program.of(TextZone.of("Gate", Color.WHITE)), wall, ZonedDateTime.now(bench.clock));
        Cancellable naming = overUdp.perform(new Action.Identify("Gate", 60), Priority.OPERATOR, percent -> {})
                .subscribe()
                .with(result -> {});
        await().untilAsserted(() -> assertThat(far.card().panel()).isEqualTo(name));
        naming.cancel();
    }

    @Test
    void pagesTooLargeForADatagramFailBeforeTheCardIsTouched() {
        SimulatedLink udp = bench.simulator.udp(0);
        SimulatedSign far = udp.plugIn(MODEL, Bench.PANEL, OptionalInt.empty());
        Card overUdp = bench.attach(links, udp.link(), far, MODEL);
        show(overUdp, "A");
        Program sixPages = Program.of(TextZone.of(List.of("1", "2", "3", "4", "5", "6"), Style.of(Color.RED)));

        assertThatThrownBy(() -> show(overUdp, text("B"), sixPages)).hasMessageContaining("Use a TCP link");

        assertThat(far.card().panel()).isEqualTo(bench.preview(MODEL, text("A")));
    }

    @Test
    void limitsAreToldBeforehand() {
        var wall = new Panel(512, 256, Colors.RGB);
        Program threePages = Program.of(TextZone.of(List.of("1", "2", "3"), Style.of(Color.RED)));

        assertThatThrownBy(() -> Models.named(MODEL).check(threePages, wall))
                .hasMessageStartingWith("zones[0].pages: takes 1179648 bytes");
        assertThatThrownBy(() -> Models.named("BX-6E2").check(text("A"), wall))
                .hasMessageContaining("drives no RGB panel");
    }

    @Test
    void aCommandsBadFieldIsNamed() {
        var request = DisplayCommands.DeleteDynamicAreas.of(List.of(32));
        var command =
                new Action.Command(new CommandType("A7 01", DisplayCommands.DeleteDynamicAreas.class, false), request);

        assertThatThrownBy(() -> Models.named(MODEL).check(command, Bench.PANEL))
                .hasMessageStartingWith("fields.delete")
                .hasMessageContaining("32");
    }

    @Test
    void onlyStoredSpeechIsAFlashWrite() {
        var type = new CommandType("A7 07", VoiceCommands.InsertVoice.class, false);
        for (boolean stored : List.of(true, false)) {
            var speech = new Speech(Speech.Voice.DEFAULT, "Hi");
            perform(
                    card,
                    new Action.Command(type, new VoiceCommands.InsertVoice(stored, VoiceCommands.Place.LAST, speech)));
        }

        assertThat(card.flashWrites()).isOne().isEqualTo(sign.card().flashWrites());
    }

    @Test
    void aSwappedCardIsNoticedByItsBarcode() {
        show(card, "A");
        sign.swapCard();

        assertThat(probe(card).intact()).isFalse();
    }

    @Test
    void theDialInPasswordIsNeverReported() {
        var search = new Action.Command(
                new CommandType("A4 03", NetworkCommands.Search.class, true), new NetworkCommands.Search());

        assertThat(List.of(perform(card, new Action.Inspect()), perform(card, search)))
                .allSatisfy(result ->
                        assertThat(result.toString()).contains("02:00:06").doesNotContain("sim-pass"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "\0\0\0", "\u00FF\u00FF", "0000000000000000", "FFFFFFFFFFFFFFFF"})
    void anUnwrittenBarcodeIsNoIdentity(String barcode) {
        assertThat(Sightings.identity(barcode)).isEmpty();
    }
}
