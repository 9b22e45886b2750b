package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.content.Zone;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveValuesTest {
    private static final Program BAYS = Program.of(
            TextZone.of("P1", Color.RED).in(new Box(0, 0, 32, 32)),
            live("{{a}}").in(new Box(32, 0, 48, 32)),
            live("{{b}}").in(new Box(80, 0, 48, 32)));

    @AutoClose
    private final Rig rig = new Rig();

    private final Map<String, Value> known = new ConcurrentHashMap<>();
    private final Values values = name -> Optional.ofNullable(known.get(name));

    @Test
    void aChangedValueCostsOneRequestForItsOwnAreaAfterTheRefreshLimit() {
        set("a", "1");
        Instant before = rig.now();
        show(BAYS);
        assertThat(rig.inside.texts()).containsExactly("P1", "1", "--");
        assertThat(rig.card.refreshAt()).isEmpty();

        set("b", "old");
        assertThat(rig.card.refreshAt().orElseThrow())
                .isBetween(before.plusSeconds(1), rig.now().plusSeconds(1));
        set("b", "new");
        assertThat(rig.requestsOf(rig::refresh))
                .singleElement()
                .isInstanceOfSatisfying(
                        UpdateDynamicAreas.class,
                        update -> assertThat(update.areas()).hasSize(1));
        assertThat(rig.inside.texts()).containsExactly("P1", "1", "new");
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
        assertThat(rig.requestsOf(() -> show(BAYS))).noneMatch(UpdateDynamicAreas.class::isInstance);
    }

    @Test
    void aValueInOurOwnTurnsCostsOneRequestToo() {
        show(BAYS, text("Other"));
        set("a", "7");
        assertThat(rig.requestsOf(rig::refresh)).hasSize(1);
        assertThat(rig.inside.texts()).containsExactly("P1", "7", "--");
    }

    @Test
    void anAreaLivesAsLongAsItsValue() {
        Instant stale = rig.now().plusSeconds(300);
        known.put("a", new Value("5", Optional.of(stale), "n/a"));
        show(Program.of(live("{{a}}")));
        assertThat(rig.lastArea().runMode()).isEqualTo(Area.RunMode.EXPIRE);
        assertThat(rig.lastArea().timeoutSeconds()).isBetween(280, 304);

        Instant muchLater = stale.plus(Duration.ofDays(3));
        known.put("a", new Value("5", Optional.of(muchLater), "n/a"));
        assertThat(rig.card.refreshAt()).contains(stale);
        assertThat(rig.requestsOf(rig::refresh)).isEmpty();
        rig.moveTo(stale);
        rig.refresh();
        assertThat(rig.lastArea().timeoutSeconds()).isEqualTo(0xFFFF);
        assertThat(rig.card.refreshAt().orElseThrow())
                .isBetween(stale.plusSeconds(65_000), rig.now().plusSeconds(0xFFFF));

        known.put("a", new Value("5", Optional.of(stale.plusSeconds(600)), "n/a"));
        assertThat(rig.card.refreshAt().orElseThrow()).isBefore(rig.now().plusSeconds(2));
        rig.refresh();
        rig.moveTo(rig.card.refreshAt().orElseThrow());
        rig.refresh();
        assertThat(rig.inside.texts()).containsExactly("n/a");
        assertThat(rig.lastArea().runMode()).isEqualTo(Area.RunMode.LOOP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            \\C2         | ＼C2
            %H {{x}} [n1] | %H {{x}} [n1]
            "<'$1        | "<'$1
            Žižkov 满 Ж  | Zizkov 满 ?
            """)
    void aValueIsOnlyText(String value, String shown) {
        Program program = Program.of(live("{{a}}"));
        set("a", value);
        show(program);
        assertThat(rig.inside.texts()).containsExactly(shown);
        assertThat(rig.inside.panel()).isEqualTo(rig.preview(program, values));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plätze frei: {{ä}}", "Свободных мест сейчас: {{ä}}", "{{ä}}é", "פנוי {{ä}}"})
    void theTemplatesOwnWordsComeFromPicturesWrittenOnce(String template) {
        Program program = Program.of(live(template));
        show(program);
        Pixels unset = rig.inside.panel();
        for (String value : List.of("42", "né", "1\n2")) {
            set("ä", value);
            rig.refresh();
            assertThat(rig.inside.panel())
                    .isEqualTo(rig.preview(program, values))
                    .isNotEqualTo(unset);
            assertThat(rig.inside.texts()).singleElement().asString().doesNotContain("?", "Platze");
            assertThat(rig.inside.cutsText()).isFalse();
        }
        assertThat(rig.files("T")).containsExactly("T932");
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void withNoWriteToSpareTheWordsLoseTheirAccents() {
        Lineup lineup = Lineup.of(List.of(Program.of(live("Plätze: {{a}}"))));
        assertThat(rig.show(lineup.allowing(0)).wantsFlash()).isTrue();
        assertThat(rig.inside.texts()).containsExactly("Platze: --");
    }

    @Test
    void anEmptyValueIsDarkAndOneWithNoRoomShowsItsFallback() {
        set("a", "5");
        show(Program.of(live("{{a}}{{a}}{{a}}")));
        set("a", "");
        rig.refresh();
        assertThat(rig.inside.panel().isDark()).isTrue();
        assertThat(rig.intact()).isTrue();
        set("a", "满".repeat(200));
        rig.refresh();
        assertThat(rig.inside.texts()).containsExactly("???");
    }

    @Test
    void anEmptyValueStillHidesTheOtherTurns() {
        set("a", "");
        show(Program.of(live("{{a}}")), text("Other"));
        assertThat(rig.inside.panel().isDark()).isTrue();
    }

    @Test
    void valuesReturnAfterAPowerCut() {
        set("a", "5");
        show(BAYS);
        rig.cutPower();
        assertThat(rig.intact()).isFalse();
        show(BAYS);
        assertThat(rig.inside.texts()).containsExactly("P1", "5", "--");
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void whatRamCannotHoldIsRefusedByField() {
        Model model = Models.named("BX-5K1");
        Zone[] six = IntStream.range(0, 6)
                .mapToObj(i -> live("{{a}}").in(new Box(i * 16, 0, 16, 16)))
                .toArray(Zone[]::new);
        assertThatThrownBy(() -> model.check(Program.of(six), Bench.PANEL)).hasMessageContaining("has room for 5");
        assertThatThrownBy(() -> model.check(Program.of(live("满".repeat(250) + "{{a}}")), Bench.PANEL))
                .hasMessageStartingWith("zones[0].text: shows values, and is longer than the 472 bytes");
    }

    private static LiveZone live(String template) {
        return new LiveZone(TextZone.of(template, Color.GREEN));
    }

    private void set(String name, String text) {
        known.put(name, new Value(text, Optional.empty(), "?"));
    }

    private void show(Program... programs) {
        rig.show(Lineup.of(List.of(programs)).with(values));
    }
}
