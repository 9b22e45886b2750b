package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.ACK;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SpecialAreaCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Examples;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
    private static final String PING = "A2 00 01 00 00";

    private final Bench five = new Bench(CardType.BX_5K1);
    private final Bench six = new Bench(CardType.BX_6K1);

    @Test
    void refusesABadCrcAsTheManualPrints() {
        byte[] ping = Examples.PING_ANY.toArray();
        ping[ping.length - 2]++;
        assertThat(six.raw(Bytes.of(ping))).isEqualTo(Examples.NACK_CHECK);
        assertThat(six.card.requests()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "BX_6K1, 1, 0x61, true",
        "BX_6K1, 2, 0x61, false",
        "BX_6K1, 1, 0x62, false",
        "BX_6K1, 1, 0x51, true",
        "BX_5K1, 1, 0x61, false",
        "BX_6K2, 1, 0x54, true",
        "BX_6K3, 1, 0x53, true",
        "BX_6K3, 1, 0x58, true",
        "BX_6K2, 1, 0x51, false"
    })
    void hearsOnlyItsAddressAndItsOwnOrACompatibleType(CardType type, int address, int deviceType, boolean heard) {
        var bench = new Bench(type);
        Bytes ping = BxkFraming.INSTANCE.encode(Frame.to(address, deviceType, new SystemCommands.Ping()));
        assertThat(bench.bodies(ping)).hasSize(heard ? 1 : 0);
        assertThat(bench.card.requests()).hasSize(heard ? 1 : 0);
    }

    @Test
    void obeysBroadcastsAndRequestsThatWantNoReplyInSilence() {
        Frame off = Frame.to(Frame.BROADCAST, Frame.ANY_DEVICE, new DisplayCommands.SetPower(false));
        assertThat(six.bodies(BxkFraming.INSTANCE.encode(off))).isEmpty();
        assertThat(six.card.isOn()).isFalse();
        assertThat(six.bodies(Bench.frame("A3 00 02 00 00 01"))).isEmpty();
        assertThat(six.card.isOn()).isTrue();
    }

    @Test
    void onlyGeneration6GoesWithoutACheck() {
        assertThat(six.ask(ping(Optional.empty(), Frame.Check.NONE))).isEqualTo(ACK);
        assertThat(five.ask(ping(Optional.empty(), Frame.Check.NONE)).error()).isEqualTo(CardError.FRAME_CHECK);
        assertThat(five.ask(ping(Optional.empty(), Frame.Check.SUM))).isEqualTo(ACK);
    }

    @Test
    void onlyGeneration6AnswersToItsBarcode() {
        assertThat(six.ask(ping(Optional.of(Bench.BARCODE), Frame.Check.CRC16))).isEqualTo(ACK);
        assertThat(six.bodies(ping(Optional.of("another"), Frame.Check.CRC16))).isEmpty();
        assertThat(five.bodies(ping(Optional.of(Bench.BARCODE), Frame.Check.CRC16)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', UNKNOWN_GROUP",
        "B0 00 01 00 00, UNKNOWN_GROUP",
        "A2 7F 01 00 00, UNKNOWN_COMMAND",
        "A2, UNKNOWN_COMMAND",
        "A3 02 01 00 00 01 10, UNKNOWN_COMMAND",
        "A2 03 01 00 00 24 20 02 30 00 00 00 05, DATE_TIME",
        "A2 03 01 00 00 20 24 02 01 00 00 00 04, DATE_TIME",
        "A1 05 01 00 00 01 50 2E 30 30 47 00 00 00, FILE_NAME",
        "A1 05 01 00 00 01 58 30 30 30 47 00 00 00, FILE_NAME"
    })
    void refusesWhatItCannotRead(String body, CardError error) {
        assertThat(six.ask(Bench.frame(body))).isEqualTo(new Reply.Nack(error));
    }

    @Test
    void doesNotPretendToKnowTheManualsOtherCommands() {
        assertThat(six.ask(new SpecialAreaCommands.DeleteSpecialArea()).error()).isEqualTo(CardError.UNKNOWN_COMMAND);
    }

    @ParameterizedTest
    @CsvSource({"BX_5K1, 512", "BX_6K1, 1024"})
    void takesNoBodyLargerThanItsBuffer(CardType type, int buffer) {
        var bench = new Bench(type);
        int fitting = buffer - 36;
        assertThat(bench.setDynamic(Sketch.text("a".repeat(fitting)).dynamic(0, Area.RunMode.LOOP), false))
                .isEqualTo(CardError.NONE);
        assertThat(bench.setDynamic(Sketch.text("b".repeat(fitting + 1)).dynamic(0, Area.RunMode.LOOP), false))
                .isEqualTo(CardError.MEMORY_FULL);
        assertThat(bench.card.texts()).containsExactly("a".repeat(fitting));
    }

    @Test
    void oldFirmwareRepliesInTheOldFormAndKnowsLess() {
        six.card.oldFirmware();
        assertThat(six.raw(Examples.PING).toString()).startsWith("A5 01 00 00 80");
        assertThat(six.ask(new FileCommands.ReadFileInfo(AreaText.LATIN_16)).error())
                .isEqualTo(CardError.UNKNOWN_COMMAND);
        assertThat(six.status().barcode()).isEmpty();
        assertThat(six.status().netId()).isEmpty();
    }

    @Test
    void remembersTheLast256Requests() {
        six.ask(Examples.SWITCH_OFF);
        IntStream.range(0, 255).forEach(i -> six.ask(Examples.PING));
        six.ask(Examples.STATUS);
        assertThat(six.card.requests())
                .hasSize(256)
                .startsWith(new SystemCommands.Ping())
                .endsWith(new SystemCommands.ReadStatus());
    }

    private static Bytes ping(Optional<String> barcode, Frame.Check check) {
        return BxkFraming.INSTANCE.encode(
                new Frame(1, Frame.HOST, barcode, check, false, Frame.ANY_DEVICE, Bytes.fromHex(PING)));
    }
}
