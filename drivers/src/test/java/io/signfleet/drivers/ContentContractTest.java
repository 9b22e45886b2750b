package io.signfleet.drivers;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.Picture;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.QrZone;
import io.signfleet.content.Renderer;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TimerZone;
import io.signfleet.content.Zone;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Priority;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same programs show on every family, and look on the simulated panel as the preview says, to the LED. */
@ParameterizedClass
@MethodSource("io.signfleet.drivers.Bench#models")
class ContentContractTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final String model;
    private final SimulatedSign sign;
    private final Card card;

    ContentContractTest(String model) {
        this.model = model;
        this.sign = bench.sign(model);
        this.card = bench.attach(sign, model);
    }

    @Test
    void textInThreeZones() {
        assertShows(Program.of(
                TextZone.of("车位 42", Color.GREEN).aligned(Align.LEFT).in(new Box(0, 0, 61, 16)),
                TextZone.of("Open", Color.WHITE).aligned(Align.RIGHT).in(new Box(61, 0, 67, 16)),
                TextZone.of("Welcome", Color.RED).in(Place.percent(0, 50, 100, 50))));

        assertThat(sign.card().panel().toString()).contains("G", "Y", "R");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Привіт, Їжак", "สวัสดีครับ", "مرحبا 42", "歡迎 乗車", "\\C2 \\n %H [n1] \"|"})
    void textInAnyScriptAndWithAnyMarks(String text) {
        assertShows(Bench.text(text));

        assertThat(sign.card().panel().toString()).doesNotContain("G", "Y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zürich", "Одеса", "Σοφια"})
    void lettersThatAChineseFontHasOnlyAsSquaresAreRendered(String word) {
        var rendered = new Pixels(Bench.PANEL);
        Renderer.render(
                        TextZone.of(word, Color.RED),
                        Bench.PANEL.box(),
                        Palette.onOff(Bench.PANEL.colors()),
                        ZonedDateTime.now(bench.clock))
                .drawOn(rendered);

        show(card, word);

        assertThat(sign.card().panel()).isEqualTo(rendered);
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 32})
    void largerText(int size) {
        assertShows(Program.of(TextZone.of(List.of("满 P1"), new Style(Color.YELLOW, size, Align.CENTER))));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32})
    void textLongerThanItsZoneIsNotCut(int height) {
        String text = "Level two is closed for cleaning. 二层停车场因清洁暂停使用，请前往三层。 Thankyouforyourunderstanding";

        show(card, Program.of(TextZone.of(text, Color.RED).in(new Box(0, 0, 96, height))));

        assertThat(sign.card().cutsText()).isFalse();
        if (Models.named(model).abilities().builtIn().contains(Abilities.Feature.TEXT)) {
            assertThat(String.join("", sign.card().texts())).isEqualToIgnoringWhitespace(text);
        } else {
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !sign.card().panel().isDark());
        }
    }

    @Test
    void aPictureBesideAQrCode() throws IOException {
        var image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 800).forEach(i -> image.setRGB(i % 40, i / 40, (i % 40 * 6) << 16 | (i / 40 * 12) << 8));
        var png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);

        assertShows(Program.of(
                PictureZone.of(Picture.decode(png.toByteArray())).in(Place.percent(0, 0, 75, 100)),
                QrZone.of("P2").in(Place.percent(75, 0, 25, 100))));
    }

    @Test
    void aClockAndTimersStayCurrentWithoutWritingToFlash() {
        Instant noon =
                LocalDateTime.parse("2027-03-01T12:00:00").atZone(Bench.ZONE).toInstant();
        Program program = Program.of(
                ClockZone.of("yyyy-MM-dd HH:mm", Color.GREEN).in(Place.percent(0, 0, 100, 50)),
                TimerZone.countdown(noon.plus(3, ChronoUnit.HOURS), "HH:mm", Color.RED)
                        .in(Place.percent(0, 50, 50, 50)),
                TimerZone.countUp(noon.minus(5, ChronoUnit.DAYS), "d 'd'", Color.YELLOW)
                        .in(Place.percent(50, 50, 50, 50)));
        setTime("2027-03-01T12:00:02");
        assertShows(program);
        Pixels first = sign.card().panel();
        int writes = sign.card().flashWrites();

        setTime("2027-03-01T13:07:02");
        if (card.refreshAt().filter(due -> due.isBefore(bench.clock.instant())).isPresent()) {
            done(card.refresh(Priority.SCHEDULE));
        }

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, program)).isNotEqualTo(first);
        assertThat(sign.card().flashWrites()).isEqualTo(writes);

        show(card, "Done");
        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text("Done")));
    }

    @Test
    void aClockBesideTextComesBackAfterAPowerCutAndAfterARestart() {
        Program program = Program.of(
                TextZone.of("Next", Color.RED).in(Place.percent(0, 0, 50, 100)),
                TimerZone.countUp(Instant.parse("2027-01-01T00:00:00Z"), "d", Color.GREEN)
                        .in(Place.percent(50, 0, 50, 100)));
        setTime("2027-03-01T12:00:00");
        assertShows(program);
        int writes = sign.card().flashWrites();

        sign.powerOff();
        sign.powerOn();
        setTime("2027-03-02T12:00:00");
        Card restarted = bench.attach(sign, model);
        restarted.restore(card.memory(), false);
        Bench.lookAfter(restarted, program);

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, program));
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
    }

    @Test
    void equalsTakeTurns() {
        Set<Pixels> unseen =
                new HashSet<>(Set.of(bench.preview(model, Bench.text("A")), bench.preview(model, Bench.text("Ž"))));

        show(card, "A", "Ž");

        await().atMost(Duration.ofMinutes(1)).until(() -> {
            if (card.refreshAt()
                    .filter(due -> due.isBefore(bench.clock.instant()))
                    .isPresent()) {
                done(card.refresh(Priority.SCHEDULE));
            }
            unseen.remove(sign.card().panel());
            return unseen.isEmpty();
        });
    }

    @Test
    void aMonoPanelShowsEveryColour() {
        var mono = new Panel(64, 16, Colors.MONO);
        SimulatedSign plain = bench.sign(model, mono);

        show(bench.attach(plain, model, mono, Duration.ofSeconds(1)), Program.of(TextZone.of("Go", Color.GREEN)));

        assertThat(plain.card().panel().isDark()).isFalse();
    }

    @Test
    void whatTheModelCannotShowIsToldBeforehand() {
        int most = Models.named(model).abilities().maxZones();
        Zone[] zones = IntStream.rangeClosed(0, most)
                .mapToObj(i -> TextZone.of("i", Color.RED).in(new Box(i % 8 * 16, i / 8 * 16, 16, 16)))
                .toArray(Zone[]::new);
        Program offScreen = Program.of(TextZone.of("Hi", Color.RED).in(new Box(120, 0, 16, 16)));

        assertThatThrownBy(() -> Models.named(model).check(offScreen, Bench.PANEL))
                .hasMessageStartingWith("zones[0].box: ");
        assertThatThrownBy(() -> Models.named(model).check(Program.of(zones), Bench.PANEL))
                .hasMessageStartingWith("zones: ");
    }

    private void setTime(String time) {
        bench.clock.set(LocalDateTime.parse(time));
        done(card.setClock(Priority.OPERATOR));
    }

    private void assertShows(Program program) {
        show(card, program);

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, program)).matches(panel -> !panel.isDark());
    }
}
