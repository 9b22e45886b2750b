package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.transport.Priority;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimekeepingTest {
    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void theCardFollowsItsBrightnessTableUntilALevelIsSet() {
        List<Integer> percents =
                IntStream.range(0, 48).mapToObj(half -> half < 41 ? 100 : 20).toList();
        done(rig.card.setDimming(new Dimming.Table(percents), Priority.SCHEDULE));
        assertThat(rig.inside.brightness()).isEqualTo(15);
        rig.inside.setClock(LocalDateTime.parse("2027-03-01T20:30"));
        assertThat(probe(rig.card).brightnessPercent()).hasValue(20);
        done(rig.card.setBrightness(60, Priority.OPERATOR));
        rig.inside.setClock(LocalDateTime.parse("2027-03-02T08:00"));
        assertThat(rig.inside.brightness()).isEqualTo(9);
        assertThat(Models.named("BX-6K2").holds(new Dimming.Sensor(10, 100))).isFalse();
    }

    @Test
    void theCardIsAsAskedNowAndThenFollowsItsTimers() {
        done(rig.card.setPower(true, periods("06:00-09:00 16:00-22:00"), Priority.SCHEDULE));
        assertThat(rig.inside.isOn()).isTrue();
        assertThat(isOnAt("2027-03-01T22:00")).isFalse();
        assertThat(isOnAt("2027-03-02T06:00")).isTrue();
        assertThat(isOnAt("2027-03-02T12:00")).isFalse();
        done(rig.card.setPower(true, List.of(), Priority.EMERGENCY));
        assertThat(isOnAt("2027-03-02T23:00")).isTrue();
        assertThat(rig.requestsOf(() -> done(rig.card.setPower(true, List.of(), Priority.EMERGENCY))))
                .noneMatch(SetPower.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00-23:59, true",
        "22:00-02:00, false",
        "06:00-00:00, false",
        "06:00:30-07:00, false",
        "01:00-02:00 03:00-04:00 05:00-06:00 07:00-08:00, false",
        "01:00-03:00 03:00-04:00 05:00-06:00 07:00-08:00, true"
    })
    void itHoldsOnlyWhatItCanDoExactly(String hours, boolean holds) {
        assertThat(Models.named("BX-5K1").holds(periods(hours))).isEqualTo(holds);
    }

    private boolean isOnAt(String time) {
        rig.inside.setClock(LocalDateTime.parse(time));
        return probe(rig.card).on().orElseThrow();
    }

    private static List<OnPeriod> periods(String hours) {
        return Stream.of(hours.split(" "))
                .map(period -> period.split("-"))
                .map(ends -> new OnPeriod(LocalTime.parse(ends[0]), LocalTime.parse(ends[1])))
                .toList();
    }
}
