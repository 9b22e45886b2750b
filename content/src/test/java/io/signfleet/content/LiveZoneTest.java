package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveZoneTest {
    private static final Instant NOW = Instant.parse("2027-03-01T12:00:00Z");

    @Test
    void namesAreFoundOnEveryPageAndInAnyScript() {
        assertThat(live("{{a}} {{ 车位.B-2 }}", "{{a}}{{bus:7}}").names()).containsOnly("a", "车位.B-2", "bus:7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plain", "{{}}", "{a}", "{{a b}}", "{{-a}}", "{{a}"})
    void textThatNamesNoValueStaysPlain(String words) {
        TextZone text = TextZone.of(words, Color.RED);

        assertThat(LiveZone.orPlain(text)).isSameAs(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\C2", "%H", "{{b}}", "$1 \\", "\"'<[n1]"})
    void aValueIsOnlyText(String text) {
        Values values = of(Map.of("a", lasting(text), "b", lasting("B")));

        assertThat(pagesOf(live("{{a}}|{{b}}").at(values, NOW))).containsExactly(text + "|B");
    }

    @Test
    void aFillingKeepsTheZonesLook() {
        TextZone template =
                TextZone.of("{{a}}", Color.GREEN).with(Effect.SCROLL_UP).in(new Box(8, 0, 32, 16));

        assertThat(new LiveZone(template).at(Values.NONE, NOW).text()).contains(template.mapText(page -> "--"));
    }

    @Test
    void eachValueFallsBackAtItsOwnTime() {
        Instant soon = NOW.plusSeconds(10);
        Instant later = NOW.plusSeconds(20);
        Values values =
                of(Map.of("a", new Value("1", Optional.of(later), "x"), "b", new Value("2", Optional.of(soon), "y")));
        LiveZone zone = live("{{a}} {{b}}");

        assertThat(zone.at(values, soon.minusNanos(1))).isEqualTo(filling("1 2", Optional.of(soon)));
        assertThat(zone.at(values, soon)).isEqualTo(filling("1 y", Optional.of(later)));
        assertThat(zone.at(values, later)).isEqualTo(filling("x y", Optional.empty()));
        assertThat(zone.fallback(values)).isEqualTo(filling("x y", Optional.empty()));
    }

    @Test
    void pagesWithNothingToSeeAreLeftOut() {
        Values values = of(Map.of("a", lasting(" \n")));

        assertThat(pagesOf(live("{{a}}", "Open").at(values, NOW))).containsExactly("Open");
        assertThat(live("{{a}}").at(values, NOW).text()).isEmpty();
    }

    @Test
    void textThatGrowsTooLongFallsBackAndThenGoesDark() {
        String longest = "x".repeat(Value.MAX_CHARACTERS);
        LiveZone eleven = live("{{a}}".repeat(11));

        assertThat(pagesOf(eleven.at(of(Map.of("a", lasting(longest))), NOW))).containsExactly("?".repeat(11));
        assertThat(eleven.at(of(Map.of("a", new Value(longest, Optional.empty(), longest))), NOW)
                        .text())
                .isEmpty();
    }

    @Test
    void aValueThatChangesMeanwhileReadsTheSameEverywhere() {
        var count = new AtomicInteger();
        Values counting = name -> Optional.of(lasting("" + count.incrementAndGet()));

        assertThat(pagesOf(live("{{a}} {{a}}", "{{a}}").at(counting, NOW))).containsExactly("1 1", "1");
    }

    @Test
    void aValueIsCleanedAndOneThatNoSignCouldShowIsRefused() {
        assertThat(lasting("e\u0301\r\n\tx").text()).isEqualTo("é\n x");
        assertThatThrownBy(() -> lasting("x".repeat(201))).hasMessage("value: has 201 characters; the limit is 200");
        assertThatThrownBy(() -> new Value("1", Optional.empty(), "\u0007")).hasMessageStartingWith("fallback: ");
    }

    private static LiveZone live(String... pages) {
        return new LiveZone(TextZone.of(List.of(pages), Style.of(Color.RED)));
    }

    private static Value lasting(String text) {
        return new Value(text, Optional.empty(), "?");
    }

    private static Values of(Map<String, Value> known) {
        return name -> Optional.ofNullable(known.get(name));
    }

    private static LiveZone.Filling filling(String text, Optional<Instant> staleAt) {
        return new LiveZone.Filling(Optional.of(TextZone.of(text, Color.RED)), staleAt);
    }

    private static List<String> pagesOf(LiveZone.Filling filling) {
        return filling.text().orElseThrow().pages();
    }
}
