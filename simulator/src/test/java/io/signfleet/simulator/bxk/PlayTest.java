package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.red;
import static io.signfleet.simulator.bxk.Sketch.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.Area.Effect;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.ProgramFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayTest {
    private final Bench bench = new Bench(CardType.BX_6K1);

    @Test
    void pagesTurnAfterTheirStayTime() {
        bench.show(text("a\\nb\\nc"));
        bench.pass(1999);
        bench.assertShows(red("a", 0, 0), red("b", 0, 16));
        bench.pass(1);
        bench.assertShows(red("c", 0, 0));
        bench.pass(2000);
        bench.assertShows(red("a", 0, 0), red("b", 0, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "MOVE_LEFT, -20, 0, 108, 0",
        "MOVE_RIGHT, 20, 0, -108, 0",
        "MOVE_UP, 0, -20, 0, 12",
        "MOVE_DOWN, 0, 20, 0, -12"
    })
    void theNextPagePushesTheLastOut(Effect effect, int oldX, int oldY, int newX, int newY) {
        String a = "a".repeat(16);
        String b = "b".repeat(16);
        bench.show(text(a + a + b + b).wrapped().moving(effect));
        bench.pass(2000 + 20 * 20);
        bench.assertShows(red(a, oldX, oldY), red(a, oldX, oldY + 16), red(b, newX, newY), red(b, newX, newY + 16));
    }

    @Test
    void aLongLineRestsAtTheLeftThenScrollsThroughAndComesBack() {
        String line = "The quick brown fox!";
        bench.show(text(line).singleLine().moving(Effect.MOVE_LEFT).aligned(Area.Anchor.CENTER, Area.Anchor.CENTER));
        assertThat(bench.card.cutsText()).isFalse();
        bench.pass(2000);
        bench.assertShows(red(line, 0, 8));
        bench.pass(50 * 20);
        bench.assertShows(red(line, -50, 8));
        bench.pass(120 * 20);
        bench.assertShows(red(line, 118, 8));
    }

    @Test
    void programsTakeTurnsByNameAndStartAfreshAfterAWrite() {
        bench.write(1, text("second"));
        bench.pass(3000);
        bench.write(0, text("first"));
        assertThat(bench.card.texts()).containsExactly("first", "second");
        bench.assertShows(red("first", 0, 0));
        bench.pass(2000);
        bench.assertShows(red("second", 0, 0));
        assertThat(bench.status().playing()).contains(FileName.program(1));
    }

    @ParameterizedTest
    @CsvSource({"7, 1, 7000", "0, 3, 6000"})
    void aTurnLastsItsSecondsOrItsRepeats(int seconds, int times, int millis) {
        var program = new ProgramFile(
                0xFF,
                seconds,
                times,
                Optional.empty(),
                Optional.empty(),
                1,
                false,
                List.of(),
                List.of(text("a").area()));
        bench.write(Bench.file(0, program));
        bench.write(1, text("b"));
        bench.pass(millis - 1);
        bench.assertShows(red("a", 0, 0));
        bench.pass(1);
        bench.assertShows(red("b", 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-01T09:00, false",
        "2027-01-08T08:59:59, false",
        "2027-01-08T09:00, true",
        "2027-01-09T09:00, false",
        "2027-01-10T09:00, true",
        "2027-01-15T17:00, true",
        "2027-01-15T17:00:01, false",
        "2027-01-17T09:00, false"
    })
    void aProgramKeepsItsDatesWeekdaysAndPeriod(LocalDateTime clock, boolean shows) {
        int fridayAndSunday = 0b1010_0000;
        var period = new ProgramFile.Period(LocalTime.of(9, 0), LocalTime.of(17, 0));
        var program = new ProgramFile(
                0xFF,
                0,
                1,
                Optional.of(LocalDate.of(2027, 1, 8)),
                Optional.of(LocalDate.of(2027, 1, 15)),
                fridayAndSunday,
                true,
                List.of(period),
                List.of(text("Open").area()));
        bench.write(Bench.file(0, program));
        bench.card.setClock(clock);
        assertThat(bench.card.panel().isDark()).isEqualTo(!shows);
        assertThat(bench.card.texts()).hasSize(shows ? 1 : 0);
    }
}
