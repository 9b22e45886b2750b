package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TransferTest {
    /** A file of about 1,150 bytes: three blocks on generation 5. */
    private static final String LONG = "0123456789".repeat(96);

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign("BX-5K1");
    private final BxkCard inside = sign.card(BxkCard.class);
    private final Card card = bench.attach(sign, "BX-5K1");

    @Test
    void blocksAreSizedToTheGeneration() {
        SimulatedSign newer = bench.sign("BX-6K2");

        show(card, LONG);
        show(bench.attach(newer, "BX-6K2"), LONG);

        assertThat(blockAddresses(sign)).containsExactly(0, 450, 900);
        assertThat(blockAddresses(newer)).containsExactly(0, 900);
    }

    static Stream<Arguments> mishapsAtEachBlock() {
        return Stream.of(Mishap.values())
                .flatMap(mishap -> Stream.of(0, 450, 900).map(at -> Arguments.of(mishap, at)));
    }

    @ParameterizedTest
    @MethodSource("mishapsAtEachBlock")
    void resumesWithoutStartingAgain(Mishap mishap, int address) {
        sign.script(mishap, request -> request instanceof WriteBlock block && block.address() == address);

        show(card, LONG);

        assertHoldsTheText();
        assertThat(inside.flashWrites()).isEqualTo(1);
        assertThat(blockAddresses(sign)).isSorted();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOSE_REPLY", "BUSY"})
    void goesOnFromTheAddressThatTheCardNames(Mishap mishap) {
        sign.script(mishap, request -> request instanceof WriteBlock block && block.address() == 450);

        show(card, LONG);

        assertThat(blockAddresses(sign)).startsWith(0, 450).endsWith(450, 900);
    }

    @Test
    void aFileCrcErrorRestarts() {
        inside.damageNextFiles(2);

        show(card, LONG);

        assertHoldsTheText();
        assertThat(inside.flashWrites()).isEqualTo(3);
    }

    @Test
    void restartsAreBounded() {
        inside.damageNextFiles(100);

        assertFails(Kind.TEMPORARY, "keeps receiving damaged data");
        assertThat(inside.flashWrites()).isEqualTo(3);
    }

    @Test
    void aCardThatStaysBusyIsLeftForLater() {
        sign.faults(Faults.seeded(1).withBusy(1));

        assertFails(Kind.TEMPORARY, "stays busy");
    }

    @Test
    void aPowerCutInMidTransferRestarts() {
        sign.script(Mishap.LOSE_REPLY, request -> request instanceof WriteBlock block && block.address() == 450);
        Card patient = bench.attach(sign, "BX-5K1", Bench.PANEL, Duration.ofMinutes(1));
        var showing = patient.show(List.of(Bench.text(LONG)), Priority.OPERATOR)
                .onFailure(CardException.class)
                .retry()
                .withBackOff(Duration.ofMillis(50))
                .atMost(8)
                .subscribeAsCompletionStage();
        await().until(() -> blockAddresses(sign).contains(450));

        sign.powerOff();
        sign.powerOn();

        assertThat(showing).succeedsWithin(Duration.ofSeconds(30));
        assertHoldsTheText();
        assertThat(inside.flashWrites()).isEqualTo(2);
    }

    @Test
    void aFullCardStopsAtOnceAndSaysWhatToDo() {
        inside.flashBytes(1000);

        assertFails(Kind.PERMANENT, "has no room for the program. Shorten the text");
        assertThat(inside.requests()).filteredOn(StartWrite.class::isInstance).hasSize(1);
    }

    @Test
    void aMissingFontStopsAtOnceAndSaysWhatToDo() {
        inside.removeFont("E000");

        assertFails(Kind.PERMANENT, "lacks a font that the text needs. Load");
        assertThat(inside.flashWrites()).isEqualTo(1);
    }

    @Test
    void englishNeedsNoChineseFont() {
        inside.removeFont("O000");

        show(card, LONG);

        assertHoldsTheText();
    }

    @Test
    void theCrcIsReadBackAfterTheLastBlock() {
        show(card, LONG);

        assertThat(inside.requests().stream().<Class<?>>map(Object::getClass))
                .containsSequence(WriteBlock.class, ReadFileInfo.class);
    }

    @Test
    void aCardThatRefusesTheReadBackStillWorks() {
        inside.oldFirmware();

        show(card, LONG);

        assertHoldsTheText();
    }

    @Test
    void aCardThatIgnoresTheReadBackStillWorks() {
        for (int i = 0; i < 10; i++) {
            sign.script(Mishap.LOSE_REQUEST, ReadFileInfo.class::isInstance);
        }

        show(card, LONG);

        assertHoldsTheText();
        assertThat(Bench.probe(card).intact()).isTrue();
    }

    private void assertHoldsTheText() {
        assertThat(inside.texts()).singleElement().asString().isEqualToIgnoringWhitespace(LONG);
    }

    private void assertFails(Kind kind, String message) {
        assertThatThrownBy(() -> show(card, LONG))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        CardException.class,
                        failure -> assertThat(failure.kind()).isEqualTo(kind));
    }

    private static List<Integer> blockAddresses(SimulatedSign sign) {
        return sign.card().requests().stream()
                .filter(WriteBlock.class::isInstance)
                .map(block -> ((WriteBlock) block).address())
                .toList();
    }
}
