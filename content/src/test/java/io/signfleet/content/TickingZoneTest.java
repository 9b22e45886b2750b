package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TickingZoneTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-03-05T14:07:09.250+01:00[Europe/Zurich]");

    private static Rendering render(Zone zone, int width, ZonedDateTime now) {
        return Renderer.render(zone, new Box(0, 0, width, 16), Palette.MONO, now);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "HH:mm:ss | 14:07:09 | 2027-03-05T13:07:10Z",
                "h:mm a | 2:07 PM | 2027-03-05T13:08:00Z",
                "h 'o''clock' | 2 o'clock | 2027-03-05T14:00:00Z",
                "yyyy-MM-dd | 2027-03-05 | 2027-03-05T23:00:00Z",
                "yy年M月d日 | 27年3月5日 | 2027-03-05T23:00:00Z",
                "EEEE d MMM | Friday 5 Mar | 2027-03-05T23:00:00Z"
            })
    void aClockReadsLocalTimeUntilItsSmallestFieldChanges(String pattern, String text, Instant staleAt) {
        ClockZone clock = ClockZone.of(pattern, Color.RED);

        assertThat(clock.textAt(NOW)).isEqualTo(text);
        assertThat(render(clock, 256, NOW).staleAt()).contains(staleAt);
        assertThat(render(clock, 256, NOW).pages())
                .isEqualTo(render(TextZone.of(text, Color.RED), 256, NOW).pages());
    }

    @Test
    void aClockGoesStaleOnTimeInTheHourThatComesTwice() {
        ClockZone clock = ClockZone.of("HH:mm", Color.RED);

        assertThat(clock.staleAt(ZonedDateTime.parse("2027-10-31T02:59:30+02:00[Europe/Zurich]")))
                .contains(Instant.parse("2027-10-31T01:00:00Z"));
        assertThat(clock.staleAt(Instant.parse("2027-10-31T01:10:30Z").atZone(NOW.getZone())))
                .contains(Instant.parse("2027-10-31T01:11:00Z"));
    }

    @Test
    void namesAreInTheZonesLanguage() {
        ClockFormat weekday = ClockFormat.parse("EEEE");

        assertThat(new ClockZone(weekday, Locale.CHINESE, Style.of(Color.RED), Place.FULL).textAt(NOW))
                .isEqualTo("星期五");
        assertThatThrownBy(() -> new ClockZone(weekday, Locale.forLanguageTag("xx"), Style.of(Color.RED), Place.FULL))
                .hasMessageStartingWith("language:");
    }

    @Test
    void aPatternBecomesTypedParts() {
        assertThat(ClockFormat.parse("'At' HH:mm").parts())
                .containsExactly(new Literal("At "), ClockField.HOUR, new Literal(":"), ClockField.MINUTE);
        assertThat(TimerFormat.parse("d天HH").parts())
                .containsExactly(
                        new TimerField(TimerField.Unit.DAYS, false),
                        new Literal("天"),
                        new TimerField(TimerField.Unit.HOURS, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'only words'", "Time HH", "HHH", "HH 'open", "HH😀"})
    void aBadPatternIsRefused(String pattern) {
        assertThatThrownBy(() -> ClockFormat.parse(pattern)).hasMessageStartingWith("format:");
        assertThatThrownBy(() -> TimerFormat.parse(pattern)).hasMessageStartingWith("format:");
    }

    @ParameterizedTest
    @CsvSource({
        "d HH:mm:ss, P2DT3H4M5S, 2 03:04:05, 2 03:04:05",
        "HH:mm, P2DT3H4M5S, 51:05, 51:04",
        "d mm, P1DT2H, 1 120, 1 120",
        "s, PT1.5S, 2, 1",
        "mm:ss, -PT5S, 00:00, 00:00"
    })
    void theLargestUnitTakesTheOverflow(String pattern, Duration span, String down, String up) {
        assertThat(TimerZone.countdown(NOW.toInstant().plus(span), pattern, Color.RED)
                        .textAt(NOW))
                .isEqualTo(down);
        assertThat(TimerZone.countUp(NOW.toInstant().minus(span), pattern, Color.RED)
                        .textAt(NOW))
                .isEqualTo(up);
    }

    @Property(seed = "1")
    void aTimerGoesStaleExactlyWhenItsTextChanges(
            @ForAll @IntRange(min = -200_000, max = 200_000) int millis, @ForAll TimerZone.Count count) {
        var timer = new TimerZone(
                count, NOW.toInstant().plusMillis(millis), TimerFormat.parse("H:mm"), Style.of(Color.RED), Place.FULL);

        Optional<ZonedDateTime> stale = timer.staleAt(NOW).map(instant -> instant.atZone(NOW.getZone()));

        assertThat(stale.isEmpty()).isEqualTo(count == TimerZone.Count.DOWN && millis <= 0);
        stale.ifPresent(then -> assertThat(timer.textAt(NOW))
                .isEqualTo(timer.textAt(then.minusNanos(1)))
                .isNotEqualTo(timer.textAt(then)));
    }

    @Test
    void fitIsJudgedByTheWidestValue() {
        ClockZone weekday = ClockZone.of("EEEE", Color.RED);
        TimerZone days = TimerZone.countUp(NOW.toInstant(), "d", Color.RED);

        assertThatThrownBy(() -> render(weekday, 71, NOW))
                .hasMessage(
                        "box: is 71 by 16 pixels, and this format needs 72 by 16 for its widest value, \"Wednesday\"");
        assertThatThrownBy(() -> TextLayout.fit(weekday, new Box(0, 0, 71, 16), character -> 8, NOW))
                .hasMessageContaining("needs 72 by 16");
        assertThatThrownBy(() -> render(days, 39, NOW)).hasMessageContaining("needs 40 by 16");
        assertThat(render(days, 40, NOW.plusYears(500)).staleAt()).isEmpty();
        assertThat(render(TimerZone.countdown(NOW.toInstant().plusSeconds(7200), "HH:mm:ss", Color.RED), 64, NOW)
                        .pages())
                .hasSize(1);
    }
}
