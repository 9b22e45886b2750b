package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.fc4.FontCommands.DeleteFont;
import io.signfleet.protocol.fc4.PictureCommands.WritePicture;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.simulator.Mishap;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmergencyTest {
    private static final Program HALVES = Program.of(Rig.text("Top", Rig.TOP), Rig.text("Dole ž", Rig.BOTTOM));
    private static final Program THIRDS = Program.of(
            Rig.text("A", new Box(0, 0, 40, 32)),
            ClockZone.of("HH:mm", Color.GREEN).in(new Box(40, 0, 48, 32)),
            Rig.text("Ž", new Box(88, 0, 40, 32)));

    @AutoClose
    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({
        "1, Fire, 32",
        "1, Požár, 32",
        "2, Fire, 16",
        "2, Požár, 32",
        "3, Fire, 32",
        "0, Fire, 32",
        "0, Požár, 32"
    })
    void itHidesAllElseAndTheLineupReturnsWithNoWrite(int zones, String text, int height) {
        Program[] lineup = Stream.of(Bench.text("Open"), HALVES, THIRDS)
                .filter(program -> program.zones().size() == zones)
                .toArray(Program[]::new);
        rig.show(lineup);
        Pixels before = rig.simulated.panel();
        List<String> files = rig.simulated.files();
        int writes = rig.simulated.flashWrites();
        Program expected = Program.of(Rig.text(text, new Box(0, 0, 128, height)));

        takeOver(rig.card, text);

        rig.assertShows(expected);
        assertThat(rig.card.isSettled()).isTrue();
        assertThat(probe(rig.card).intact()).isTrue();
        assertThat(probe(rig.restarted()).intact()).isFalse();
        rig.cutPower();
        assertThat(probe(rig.card).intact()).isFalse();
        done(rig.card.refresh(Priority.EMERGENCY));
        rig.assertShows(expected);

        rig.show(0, lineup);

        assertThat(rig.simulated.panel()).isEqualTo(before);
        assertThat(rig.simulated.files()).isEqualTo(files);
        assertThat(rig.simulated.flashWrites()).isEqualTo(writes);
        assertThat(probe(rig.card).intact()).isTrue();
    }

    @Test
    void itTakesFiveRequestsOnACardWithOneZone() {
        show(rig.card, "A", "B");

        assertThat(rig.requestsOf(() -> takeOver(rig.card, "Fire"))).hasSize(5);
        assertThat(rig.simulated.texts()).containsExactly("Fire");
    }

    @Test
    void whatOthersStoredShowsAgainAlsoAfterOurRestart() {
        show(rig.bench.attach(rig.sign, "FC4"), THIRDS);
        Pixels theirs = rig.simulated.panel();
        takeOver(rig.card, "Fire");
        rig.assertShows(Bench.text("Fire"));
        Card restarted = rig.restarted();

        done(restarted.show(Lineup.of(List.of()), Priority.OPERATOR));

        assertThat(rig.simulated.panel()).isEqualTo(theirs);
        assertThat(restarted.memory()).isEmpty();
    }

    @Test
    void aSecondOneReplacesAllPagesOfTheFirst() {
        show(rig.card, "Open");
        done(rig.card.takeOver(TextZone.of(List.of("Fire", "Leave"), Style.of(Color.RED)), Optional.empty()));
        assertThat(rig.simulated.texts()).containsExactly("Fire", "Leave");

        takeOver(rig.card, "Drill");

        assertThat(rig.simulated.texts()).containsExactly("Drill");
    }

    @Test
    void weTurnThePagesOfOneThatWeDraw() {
        rig.show(THIRDS);
        done(rig.card.takeOver(TextZone.of(List.of("Požár", "Ven"), Style.of(Color.RED)), Optional.empty()));

        rig.refreshWhenDue();

        rig.assertShows(Bench.text("Ven"));
    }

    @Test
    void theCardIsToldWhenToDropIt() {
        show(rig.card, "Open");

        done(rig.card.takeOver(
                TextZone.of("Fire", Color.RED), Optional.of(rig.now().plusSeconds(3600))));

        assertThat(rig.lifetime(1).orElseThrow().toSeconds()).isBetween(3590L, 3603L);
        assertThat(rig.card.refreshAt()).isEmpty();
    }

    @Test
    void onlyACardWithNoFontLosesItsZones() {
        rig.show(HALVES);
        rig.simulated.ask(new DeleteFont(1));

        takeOver(rig.card, "Fire");

        rig.assertShows(Bench.text("Fire"));
        assertThat(rig.simulated.files()).containsExactly("picture 60000");
    }

    @Test
    void itFollowsAShowThatIsCancelledInMidTransfer() {
        show(rig.card, "Open");
        Predicate<Object> midway =
                request -> request instanceof WritePicture write && write.packet() instanceof Transfer.Data;
        rig.sign.script(Mishap.LOSE_REPLY, midway);
        Cancellable showing = rig.card
                .show(Lineup.of(List.of(Bench.text("Ž"))), Priority.SCHEDULE)
                .subscribe()
                .with(coverage -> {});
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> rig.simulated.requests().stream().anyMatch(midway));
        showing.cancel();

        takeOver(rig.card, "Fire");

        rig.assertShows(Bench.text("Fire"));
        assertThat(rig.card.isSettled()).isTrue();
    }

    private static void takeOver(Card card, String text) {
        done(card.takeOver(TextZone.of(text, Color.RED), Optional.empty()));
    }
}
