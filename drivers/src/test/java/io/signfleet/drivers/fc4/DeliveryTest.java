package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.ClockFormat;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Effect;
import io.signfleet.content.Pixels;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TimerZone;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.FontCommands.DeleteFont;
import io.signfleet.protocol.fc4.PanelCommands.SetSize;
import io.signfleet.protocol.fc4.ProgramCommands.PlaySimpleClock;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.fc4.Fc4Card;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Priority;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    private static final Instant NOON =
            LocalDateTime.parse("2027-03-01T12:00:00").atZone(Bench.ZONE).toInstant();

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign("FC4");
    private final Fc4Card simulated = sign.card(Fc4Card.class);
    private final Card card = bench.attach(sign, "FC4");

    @ParameterizedTest
    @ValueSource(strings = {"d 'd' HH:mm", "H:mm", "HH:mm", "m 'min'"})
    void theCardRunsACountdownByItselfAndRoundsItUp(String pattern) {
        Program program = Program.of(TimerZone.countdown(NOON.plusSeconds(7200), pattern, Color.RED));
        setTime("2027-03-01T12:00:02");
        show(card, program);

        setTime("2027-03-01T13:07:02");

        assertThat(card.refreshAt()).isEmpty();
        assertShows(program);
    }

    @ParameterizedTest
    @CsvSource({"MMMM HH:mm, 16", "HH:mm, 24"})
    void aClockThatTheCardLacksIsKeptCurrentInRamEvenAfterAPowerCut(String pattern, int size) {
        Program program = Program.of(new ClockZone(
                ClockFormat.parse(pattern), Locale.ENGLISH, new Style(Color.GREEN, size, Align.CENTER), Place.FULL));
        setTime("2027-03-01T12:00:02");
        show(card, program);

        refreshAt("2027-03-01T12:01:02");
        assertShows(program);
        sign.powerOff();
        sign.powerOn();
        assertThat(probe(card).intact()).isFalse();
        refreshAt("2027-03-01T12:02:02");

        assertShows(program);
        assertThat(simulated.flashWrites()).isZero();
    }

    @Test
    void aTimerIsSentAgainWhenSummerTimeBegins() {
        Clock berlin = new Clock() {
            @Override
            public Instant instant() {
                return bench.clock.instant();
            }

            @Override
            public ZoneId getZone() {
                return ZoneId.of("Europe/Berlin");
            }

            @Override
            public Clock withZone(ZoneId zone) {
                return bench.clock.withZone(zone);
            }
        };
        Card abroad = Models.named("FC4")
                .attach(
                        bench.links(Duration.ofSeconds(1)).open(LinkAddress.parse(sign.link())),
                        sign.address(),
                        Bench.PANEL,
                        berlin);
        setTime("2027-03-02T12:00:00");
        show(abroad, Program.of(TimerZone.countUp(NOON, "H", Color.RED)));
        assertThat(probe(abroad).intact()).isTrue();

        setTime("2027-04-02T12:00:00");

        assertThat(probe(abroad).intact()).isFalse();
    }

    @Test
    void programsWithDifferentZonesAreSwappedInRam() {
        Program whole = Bench.text("Ž");
        Program halves = Program.of(
                TextZone.of("L", Color.RED).in(new Box(0, 0, 64, 32)),
                TextZone.of("R", Color.GREEN).in(new Box(64, 0, 64, 32)));
        setTime("2027-03-01T12:00:00");
        show(card, whole, halves);
        Pixels first = simulated.panel();
        int writes = simulated.flashWrites();

        refreshAt("2027-03-01T12:01:00");
        assertThat(List.of(first, simulated.panel()))
                .containsExactlyInAnyOrder(bench.preview("FC4", whole), bench.preview("FC4", halves));
        refreshAt("2027-03-01T12:02:00");

        assertThat(simulated.panel()).isEqualTo(first);
        assertThat(simulated.flashWrites()).isEqualTo(writes);
        assertThat(probe(card).intact()).isTrue();
    }

    @Test
    void contentThatKeepsChangingMovesToRam() {
        IntStream.range(0, 6).forEach(i -> show(card, "Free " + i));
        int writes = simulated.flashWrites();

        for (String text : List.of("Free 7", "Volná ž 8", "Free 9")) {
            show(card, text);
            assertShows(Bench.text(text));
        }

        assertThat(simulated.flashWrites()).isEqualTo(writes);
        assertThat(simulated.files()).containsExactly("font 1");
    }

    @Test
    void aLostFontIsNoticedAndTheTextIsRenderedInstead() {
        show(card, "Open");
        simulated.ask(new DeleteFont(1));

        Bench.lookAfter(card, Bench.text("Open"));

        assertShows(Bench.text("Open"));
        assertThat(simulated.files()).contains("picture 60000");
    }

    @Test
    void picturesOfOthersStayAndAStrangersZonesGo() {
        Transfer.picture(60_000, BmpFile.of(8, 8, (x, y) -> 0xFF0000)).forEach(simulated::ask);
        simulated.ask(new CreateZone(3, true, Geometry.box(new Box(0, 0, 64, 16)), true));
        simulated.ask(new PlaySimpleClock(
                3,
                0,
                io.signfleet.protocol.fc4.Program.Style.PERMANENT,
                new Content.SimpleClock(TextFormat.PLAIN, Duration.ZERO)));

        show(card, "Ž");
        show(card, "A");

        assertShows(Bench.text("A"));
        assertThat(simulated.files()).containsExactly("font 1", "picture 60000", "zone 1 program 0");
    }

    @Test
    void aLineTooLongForOneProgramRunsByInSeveral() {
        String text = "停车场 ".repeat(400).strip();

        show(card, Program.of(TextZone.of(text, Color.RED).with(Effect.SCROLL_RIGHT)));

        assertThat(simulated.texts()).hasSize(3);
        assertThat(String.join("", simulated.texts())).isEqualTo(text);
        assertThat(simulated.cutsText()).isFalse();
    }

    @Test
    void tooManyPagesAndTooSmallACardAreRefusedWithWhatToDo() {
        Program endless = Program.of(
                TextZone.of("word ".repeat(100), Color.RED).with(Effect.STILL).in(new Box(0, 0, 40, 16)));
        simulated.ask(new SetSize(64, 32));

        assertThatThrownBy(() -> Models.named("FC4").check(endless, Bench.PANEL))
                .hasMessageStartingWith("zones[0].text: takes 100 pages");
        assertThatThrownBy(() -> show(card, "A")).hasMessageContaining("is set to 64 by 32 pixels");
    }

    private void setTime(String time) {
        bench.clock.set(LocalDateTime.parse(time));
        done(card.setClock(Priority.OPERATOR));
    }

    private void refreshAt(String time) {
        setTime(time);
        assertThat(card.refreshAt().orElseThrow()).isBefore(bench.clock.instant());
        done(card.refresh(Priority.SCHEDULE));
    }

    private void assertShows(Program program) {
        assertThat(simulated.panel()).isEqualTo(bench.preview("FC4", program));
    }
}
