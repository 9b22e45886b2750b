package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BxkDialectTest {
    private static final Dialect DIALECT = new BxkDialect();

    @Test
    void everyCommandsDirectionIsFoundWhetherOrNotTheCardSwapsAddresses() {
        for (Sample<?> sample : Samples.all()) {
            String code = sample.bytes().slice(0, 2).toString();
            if (sample.value() instanceof Commands.Call call) {
                assertThat(DIALECT.read(frame(7, Frame.HOST, sample.bytes())))
                        .contains(new Dialect.Message(false, Frame.HOST, 7, code, (Record) call.request()));
            } else {
                var reply = new Dialect.Message(true, 7, Frame.HOST, code, (Record) sample.value());
                assertThat(DIALECT.read(frame(7, Frame.HOST, sample.bytes()))).contains(reply);
                assertThat(DIALECT.read(frame(Frame.HOST, 7, sample.bytes()))).contains(reply);
            }
        }
    }

    @Test
    void aRefusalUnderTheRequestsCodeIsAReply() {
        assertThat(command(7, Frame.HOST, "A1 02 03 00 00")).isEqualTo(new Reply.Nack(CardError.BUSY));
        assertThat(command(Frame.HOST, 7, "A1 02 02 00 00")).isEqualTo(new Reply.Nack(CardError.UNKNOWN_COMMAND));
        assertThat(command(7, Frame.HOST, "A1 06 02 00 00 00 00 00 00"))
                .isEqualTo(new BlockWritten(CardError.UNKNOWN_COMMAND, 0));
    }

    @Test
    void aRequestMayGoToTheHostsOwnAddressAndWantNoAnswer() {
        assertThat(command(Frame.HOST, Frame.HOST, "A1 02 02 00 00")).isEqualTo(new ReadStatus());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "AA A5 00 00 5A 55",
                "A5 A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 F0 00 FE FF 00 00 00 00 05 00 00 00 01 A2 00 00 00 C6 86 5A",
                "A5 FE FF 00 80 07 01 FE FF 01 00 1A 27 90 01 96 36 00 00 00 00 00 00 05 00 1E 78 00 E8 01 A2 00 00 00 5A 5A",
                "A5 01 00 00 80 00 00 00 00 00 00 FE 02 08 00 A7 01 01 00 00 00 00 00 83 19 5A"
            })
    void otherFamiliesFramesAreLeftAlone(String hex) {
        assertThat(DIALECT.read(Bytes.fromHex(hex))).isEmpty();
    }

    @Test
    void anUnreadableFrameSaysWhy() {
        assertThatThrownBy(() -> DIALECT.read(
                        Bytes.fromHex("A5 01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 68 F9 5A")))
                .hasMessageContaining("check value");
        assertThatThrownBy(() -> command(1, Frame.HOST, "A2 7F 01 00 00")).hasMessage("A2 7F is not a known command");
        assertThatThrownBy(() -> command(1, Frame.HOST, "A3 02 01 00 00 01 10")).hasMessageStartingWith("level:");
    }

    @Property(seed = "1", tries = 200)
    void damageGivesOnlyWireExceptions(@ForAll long seed) {
        var mutations = new Mutations(new Random(seed));
        for (Sample<?> sample : Samples.all()) {
            Sample.assertOnlyWireException(() -> DIALECT.read(frame(1, Frame.HOST, mutations.damaged(sample.bytes()))));
            Sample.assertOnlyWireException(() -> DIALECT.read(mutations.damaged(frame(1, Frame.HOST, sample.bytes()))));
        }
    }

    private static Record command(int destination, int source, String body) {
        return DIALECT.read(frame(destination, source, Bytes.fromHex(body)))
                .orElseThrow()
                .command();
    }

    private static Bytes frame(int destination, int source, Bytes body) {
        return BxkFraming.INSTANCE.encode(
                new Frame(destination, source, Optional.empty(), Frame.Check.CRC16, false, 0xFE, body));
    }
}
