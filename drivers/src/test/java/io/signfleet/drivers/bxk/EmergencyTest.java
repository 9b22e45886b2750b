package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.simulator.Mishap;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmergencyTest {
    private static final Lineup USUAL = Lineup.of(List.of(text("Usual")));

    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void itCoversAllInTwoRequestsAndTheNextShowEndsItWithNoWrite() {
        rig.show(USUAL);
        assertThat(rig.requestsOf(() -> takeOver(rig, "Fire 火"))).hasSize(2);
        assertThat(rig.inside.texts()).containsExactly("Fire 火");
        assertThat(rig.card.isSettled()).isTrue();
        assertThat(rig.intact()).isTrue();
        rig.cutPower();
        assertThat(rig.intact()).isFalse();
        takeOver(rig, "Fire 火");
        rig.restart();
        assertThat(rig.intact()).isFalse();
        rig.show(USUAL.allowing(0));
        assertThat(rig.inside.texts()).containsExactly("Usual");
        assertThat(rig.intact()).isTrue();
        assertThat(rig.inside.flashWrites()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"Fire, 0", "Пожар, 1"})
    void aStrangersCardGetsItsOwnProgramsBack(String message, int writes) {
        rig.inside.storeForeignProgram("P000", "Theirs");
        for (int i = 0; i < 2; i++) {
            takeOver(rig, message);
            assertThat(rig.inside.panel()).isEqualTo(rig.preview(text(message), Values.NONE));
            rig.restart();
        }
        assertThat(rig.inside.flashWrites()).isEqualTo(writes);
        rig.show(Lineup.of(List.of()));
        assertThat(rig.inside.texts()).containsExactly("Theirs");
        assertThat(rig.files("T")).isEmpty();
        assertThat(rig.card.memory()).isEmpty();
    }

    @Test
    void aMissingFontAndAFullFlashDoNotStopIt() {
        Lineup drawn = Lineup.of(List.of(text("Ž")));
        rig.show(drawn);
        rig.inside.removeFont("O000");
        rig.inside.flashBytes(1500);
        takeOver(rig, "火警");
        assertThat(rig.files("T")).containsExactly("T933");
        assertThat(rig.inside.panel().isDark()).isFalse();
        rig.show(drawn);
        assertThat(rig.inside.panel()).isEqualTo(rig.preview(text("Ž"), Values.NONE));
    }

    @Test
    void theCardDropsItAtItsEndAndAFarEndIsRenewed() {
        Instant until = rig.now().plus(Duration.ofHours(20));
        done(rig.card.takeOver(TextZone.of("Fire", Color.RED), Optional.of(until)));
        assertThat(rig.lastArea().timeoutSeconds()).isEqualTo(0xFFFF);
        rig.moveTo(rig.card.refreshAt().orElseThrow());
        long left = Duration.between(rig.now(), until).toSeconds();
        rig.refresh();
        assertThat((long) rig.lastArea().timeoutSeconds()).isBetween(left - 20, left);
        assertThat(rig.card.refreshAt()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"32, 120, 2, 1", "80, 300, 5, 1", "16, 150, 1, 2", "32, 330, 2, 4"})
    void aLongTextTakesSeveralAreasAndThenTurnsAndLosesNoWord(int height, int count, int areas, int parts) {
        List<String> words =
                IntStream.range(0, count).mapToObj(i -> "w" + (1000 + i)).toList();
        try (var small = new Rig("BX-5K1", new Panel(128, height, Colors.RED_GREEN))) {
            takeOver(small, String.join(" ", words));
            assertThat(small.inside.texts()).hasSize(areas);
            Set<String> seen = new HashSet<>();
            for (int part = 0; part < parts; part++) {
                small.inside
                        .texts()
                        .forEach(text -> seen.addAll(text.lines()
                                .flatMap(line -> Stream.of(line.split(" ")))
                                .toList()));
                assertThat(small.inside.cutsText()).isFalse();
                assertThat(small.intact()).isTrue();
                small.card.refreshAt().ifPresent(small::moveTo);
                small.refresh();
            }
            assertThat(seen).containsAll(words);
            assertThat(small.inside.flashWrites()).isZero();
        }
    }

    @Test
    void itFollowsAShowThatWasCancelledInMidTransfer() {
        rig.sign.script(Mishap.LOSE_REPLY, WriteBlock.class::isInstance);
        Card hasty = rig.bench.attach(rig.sign, "BX-6K2");
        Lineup large = Lineup.of(List.of(text("Ž")));
        var showing = hasty.show(large, Priority.SCHEDULE).subscribeAsCompletionStage();
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> rig.inside.requests().stream().anyMatch(WriteBlock.class::isInstance));
        showing.cancel(true);
        done(hasty.takeOver(TextZone.of("Fire", Color.RED), Optional.empty()));
        assertThat(rig.inside.texts()).containsExactly("Fire");
        assertThat(hasty.isSettled()).isTrue();
        done(hasty.show(large, Priority.SCHEDULE));
        assertThat(rig.inside.panel()).isEqualTo(rig.preview(text("Ž"), Values.NONE));
    }

    private static void takeOver(Rig on, String message) {
        done(on.card.takeOver(TextZone.of(message, Color.RED), Optional.empty()));
    }
}
