package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Color;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.protocol.fc4.DisplayCommands.PowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.ReadPowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.simulator.Mishap;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
    private static final List<OnPeriod> DAY = List.of(period("06:00", "22:00"));
    private static final List<OnPeriod> NIGHT = List.of(period("18:00", "02:30"));

    @AutoClose
    private final Rig rig = new Rig();

    private final Card card = hasty();

    @Test
    void itHoldsOnePeriodOfWholeMinutesAndNoDimming() {
        Model model = Models.named("FC4");
        List<OnPeriod> two = List.of(period("06:00", "09:00"), period("16:00", "19:00"));

        assertThat(List.of(DAY, NIGHT)).allMatch(model::holds);
        assertThat(List.of(two, List.of(period("06:00:30", "22:00")), List.of(period("06:00", "06:00"))))
                .noneMatch(model::holds);
        assertThat(model.holds(new Dimming.Sensor(10, 90))).isFalse();
        assertThatThrownBy(() -> setPower(card, true, two)).hasMessageContaining("one period a day");
    }

    @Test
    void theCardFollowsItsTimerOverMidnight() {
        setPower(card, false, NIGHT);
        assertThat(probe(card).on()).contains(false);

        runUpTo("2027-03-01T17:59:59", true);
        assertThat(probe(card).on()).contains(true);
        runUpTo("2027-03-02T02:29:59", false);
    }

    @Test
    void aCardThatIsOnGetsNoPowerOnAndTheSameTimerIsWrittenOnce() {
        assertThat(probe(rig.card).on()).contains(true);
        rig.sign.script(Mishap.LOSE_REPLY, request -> request instanceof ReadPowerTimer);

        setPower(rig.card, true, List.of());
        setPower(rig.card, true, DAY);
        setPower(rig.bench.attach(rig.sign, "FC4"), true, DAY);

        assertThat(rig.simulated.requests()).doesNotHaveAnyElementsOfTypes(SetPower.class);
        assertThat(timer()).isEqualTo(new PowerTimer(true, List.of(), LocalTime.of(6, 0), LocalTime.of(22, 0)));
        assertThat(rig.card.flashWrites())
                .isEqualTo(rig.simulated.flashWrites())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromStandbyTheTimerIsKeptChangedAndCancelled(boolean quiet) {
        if (quiet) {
            rig.simulated.keepQuietInStandby();
        }
        setPower(card, false, DAY);
        Card restarted = hasty();
        restarted.restore(card.memory(), false);

        assertThat(rig.requestsOf(() -> setPower(restarted, false, DAY))).doesNotHaveAnyElementsOfTypes(SetPower.class);

        setPower(restarted, false, NIGHT);
        assertThat(rig.simulated.isOn()).isFalse();
        rig.simulated.ask(new SetPower(true));
        assertThat(timer().on()).isEqualTo(LocalTime.of(18, 0));
        rig.simulated.ask(new SetPower(false));

        setPower(hasty(), true, List.of());
        assertThat(rig.simulated.isOn()).isTrue();
        assertThat(timer().enabled()).isFalse();
    }

    @Test
    void silenceIsNotTakenForStandbyOnACardThatShouldBeOn() {
        setPower(card, true, List.of());
        rig.sign.silent(true);

        assertFails(card.setPower(false, List.of(), Priority.OPERATOR), CardException.Kind.SILENT);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEMPORARY", "SILENT"})
    void contentAndBrightnessInStandbyAreWorthAnotherTry(CardException.Kind kind) {
        if (kind == CardException.Kind.SILENT) {
            rig.simulated.keepQuietInStandby();
        }
        Lineup live = Lineup.of(List.of(Program.of(new LiveZone(Rig.text("{{n}}", Rig.TOP)))))
                .with(rig.values);
        done(card.show(live, Priority.OPERATOR));
        rig.simulated.ask(new SetPower(false));
        rig.set("n", "7", Optional.empty());

        assertFails(card.refresh(Priority.SCHEDULE), kind);
        assertFails(card.show(live, Priority.OPERATOR), kind);
        assertFails(card.setBrightness(10, Priority.OPERATOR), kind);
        assertFails(card.takeOver(TextZone.of("Fire", Color.RED), Optional.empty()), kind);

        setPower(card, true, List.of());
        done(card.show(live, Priority.OPERATOR));
        assertThat(rig.simulated.texts()).containsExactly("7");
    }

    private Card hasty() {
        return rig.bench.attach(rig.sign, "FC4", Bench.PANEL, Duration.ofMillis(150));
    }

    private void runUpTo(String time, boolean on) {
        assertThat(rig.simulated.isOn()).isNotEqualTo(on);
        rig.simulated.setClock(LocalDateTime.parse(time));
        await().until(() -> rig.simulated.isOn() == on);
    }

    private PowerTimer timer() {
        return (PowerTimer) rig.simulated.ask(new ReadPowerTimer());
    }

    private static void assertFails(Uni<?> work, CardException.Kind kind) {
        assertThatThrownBy(() -> done(work))
                .isInstanceOfSatisfying(
                        CardException.class,
                        failure -> assertThat(failure.kind()).isEqualTo(kind));
    }

    private static void setPower(Card card, boolean on, List<OnPeriod> hours) {
        done(card.setPower(on, hours, Priority.SCHEDULE));
    }

    private static OnPeriod period(String on, String off) {
        return new OnPeriod(LocalTime.parse(on), LocalTime.parse(off));
    }
}
