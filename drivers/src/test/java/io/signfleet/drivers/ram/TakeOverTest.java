package io.signfleet.drivers.ram;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Lineup;
import io.signfleet.simulator.Mishap;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"BX-6Q2", "BX-Y"})
class TakeOverTest {
    private static final TextZone FIRE = TextZone.of("Fire", Color.RED);
    private static final Program TWO_ZONES = Program.of(
            TextZone.of("Bays", Color.GREEN).in(new Box(0, 0, 64, 32)),
            Rig.live("{{bays}}").in(new Box(64, 0, 64, 32)));

    @AutoClose
    private final Rig rig;

    private final String model;
    private final Card card;

    TakeOverTest(String model) {
        this.model = model;
        rig = new Rig(model);
        card = rig.card;
    }

    @Test
    void itHidesTurnsAndValuesUntilTheNextShow() {
        rig.show(TWO_ZONES, Bench.text("Next"));
        assertThat(takeOver(Optional.empty()))
                .filteredOn(request -> !request.toString().startsWith("Read"))
                .hasSize(2);
        rig.set("bays", "7");

        assertThat(card.isSettled()).isTrue();
        assertThat(probe(card).intact()).isTrue();
        assertThat(rig.dueAt()).isAfter(rig.in(5));
        rig.refreshWhenDue();
        rig.assertShows("Fire");

        rig.show(TWO_ZONES);
        rig.assertShows(TWO_ZONES);
        assertThat(rig.dueAt()).isAfter(rig.in(30));
        assertThat(rig.held.flashWrites()).isZero();
    }

    @Test
    void itReplacesAWholeScreenInOneRequestAndIsResentEveryTenSeconds() {
        rig.show(Bench.text("A"));
        rig.pass(Duration.ofSeconds(1));
        Instant start = rig.in(0);

        assertThat(takeOver(Optional.empty())).hasSize(1);

        assertThat(rig.dueAt()).isBetween(start.plusSeconds(10), rig.in(10));
        rig.held.wipePrograms();
        assertThat(rig.refreshWhenDue()).hasSize(1);
        rig.assertShows("Fire");
    }

    @Test
    void theCardDropsItAtItsEndAndItIsNotSentAgain() {
        takeOver(Optional.of(rig.in(20)));
        rig.refreshWhenDue();
        assertThat(card.refreshAt()).isEmpty();

        rig.pass(Duration.ofSeconds(2));
        rig.assertShows("Fire");
        rig.pass(Duration.ofSeconds(8));
        assertThat(rig.held.panel().isDark()).isTrue();
    }

    @Test
    void anEndBeyondTheFieldDoesNotCutItShort() {
        takeOver(Optional.of(rig.in(70_000)));

        rig.held.step(Duration.ofHours(19));

        rig.assertShows("Fire");
    }

    @Test
    void itIsNotIntactAfterAPowerCut() {
        takeOver(Optional.empty());
        rig.sign.powerOff();
        assertThatThrownBy(() -> probe(card)).isInstanceOf(CardException.class);
        rig.sign.powerOn();

        assertThat(probe(card).intact()).isFalse();

        takeOver(Optional.empty());
        rig.assertShows("Fire");
        assertThat(probe(card).intact()).isTrue();
    }

    @Test
    void aCardThatWeNeverFilledIsOursOnlyWhileItHoldsAlsoAcrossARestart() {
        Card other = rig.bench.attach(rig.sign, model);
        show(other, TWO_ZONES);
        takeOver(Optional.empty());
        rig.assertShows("Fire");
        Card restarted = rig.bench.attach(rig.sign, model);
        restarted.restore(card.memory(), false);
        assertThat(probe(restarted).intact()).isFalse();
        show(other, TWO_ZONES);

        done(restarted.show(Lineup.of(List.of()), Priority.OPERATOR));

        assertThat(rig.held.areaIds()).containsExactly(1);
        assertThat(restarted.memory()).isEmpty();
        assertThat(restarted.refreshAt()).isEmpty();
        assertThat(probe(restarted).intact()).isTrue();
    }

    @Test
    void itFollowsAShowThatWasCancelledOnItsWay() {
        rig.show(Bench.text("A"));
        Card hasty = rig.bench.attach(rig.sign, model, Bench.PANEL, Duration.ofMillis(500));
        rig.sign.script(Mishap.LOSE_REPLY, request -> request.toString().contains("UpdateDynamic"));
        Cancellable showing = hasty.show(Lineup.of(List.of(TWO_ZONES)), Priority.SCHEDULE)
                .subscribe()
                .with(coverage -> {});
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> rig.held.areaIds().contains(1));
        showing.cancel();

        done(hasty.takeOver(FIRE, Optional.empty()));

        rig.assertShows("Fire");
        assertThat(rig.held.areaIds()).containsExactly(0);
        assertThat(hasty.isSettled()).isTrue();
    }

    @Test
    void identifyDoesNotHideIt() {
        takeOver(Optional.empty());

        assertThatThrownBy(() -> perform(card, new Action.Identify("Gate 7", 1)))
                .hasMessageContaining("shows an emergency message");

        rig.assertShows("Fire");
    }

    private List<Object> takeOver(Optional<Instant> until) {
        return rig.requestsOf(() -> done(card.takeOver(FIRE, until)));
    }
}
