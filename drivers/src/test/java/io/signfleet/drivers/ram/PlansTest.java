package io.signfleet.drivers.ram;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.transport.Priority.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.protocol.bx6.Brightness;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.simulator.bx6.Bx6Card;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlansTest {
    private static final Dimming BRIGHT_FROM_HALF_PAST_SIX = new Dimming.Table(
            IntStream.range(0, 48).mapToObj(half -> half < 13 ? 20 : 100).toList());

    @ParameterizedTest
    @CsvSource({"BX-6Q2, 3, 15", "BX-Y, 52, 255"})
    void aTableIsFollowedUntilABrightnessIsSet(String model, int night, int day) {
        try (var rig = new Rig(model)) {
            rig.held.setClock(LocalDateTime.parse("2027-03-01T06:29:59"));
            assertThat(Models.named(model).holds(BRIGHT_FROM_HALF_PAST_SIX)).isTrue();

            done(rig.card.setDimming(BRIGHT_FROM_HALF_PAST_SIX, OPERATOR));

            assertThat(rig.held.brightness()).isEqualTo(night);
            assertThat(probe(rig.card).brightnessPercent()).hasValue(20);
            rig.held.step(Duration.ofSeconds(1));
            assertThat(rig.held.brightness()).isEqualTo(day);
            assertThat(probe(rig.card).brightnessPercent()).hasValue(100);

            done(rig.card.setBrightness(100, OPERATOR));
            rig.held.step(Duration.ofHours(20));
            assertThat(rig.held.brightness()).isEqualTo(day);
        }
    }

    @Test
    void aBx6FollowsItsSensorBetweenTheTwoPercentages() {
        try (var rig = new Rig("BX-6Q2")) {
            Bx6Card card = rig.sign.card(Bx6Card.class);
            var sensor = new Dimming.Sensor(20, 80);
            assertThat(Models.named("BX-6Q2").holds(sensor)).isTrue();

            done(rig.card.setDimming(sensor, OPERATOR));

            assertThat(card.requests())
                    .contains(new DisplayCommands.SetBrightness(new Brightness.SensorCurve(
                            List.of(
                                    10, 24, 60, 148, 280, 437, 550, 693, 873, 1100, 1793, 3336, 6207, 11551, 21495,
                                    40000),
                            List.of(3, 4, 4, 5, 5, 6, 7, 7, 8, 8, 9, 10, 10, 11, 11, 12))));
            Map.of(0, 20, 436, 33, 437, 40, 65_535, 80).forEach((light, percent) -> {
                card.light(light);
                assertThat(probe(rig.card).brightnessPercent()).hasValue(percent);
            });

            done(rig.card.setBrightness(100, OPERATOR));
            card.light(0);
            assertThat(card.brightness()).isEqualTo(15);
        }
    }

    @Test
    void aPlayerTakesNoSensorCurve() {
        try (var rig = new Rig("BX-Y")) {
            var sensor = new Dimming.Sensor(20, 80);

            assertThat(Models.named("BX-Y").holds(sensor)).isFalse();
            assertThatThrownBy(() -> done(rig.card.setDimming(sensor, OPERATOR)))
                    .hasMessageContaining("light sensor");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"BX-6Q2", "BX-Y"})
    void powerIsSwitchedByUsAndNeverByTimers(String model) {
        try (var rig = new Rig(model)) {
            List<OnPeriod> hours = List.of(new OnPeriod(LocalTime.of(6, 0), LocalTime.of(22, 0)));
            assertThat(Models.named(model).holds(hours)).isFalse();
            assertThatThrownBy(() -> done(rig.card.setPower(true, hours, OPERATOR)))
                    .hasMessageContaining("power timers");

            assertThat(rig.requestsOf(() -> done(rig.card.setPower(true, List.of(), OPERATOR))))
                    .hasSize(1);
            for (boolean on : List.of(false, true)) {
                done(rig.card.setPower(on, List.of(), OPERATOR));
                assertThat(rig.held.isOn()).isEqualTo(on);
            }
        }
    }
}
