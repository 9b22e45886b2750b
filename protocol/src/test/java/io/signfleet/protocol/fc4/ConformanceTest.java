package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.Vectors;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the frames from the manual, which are kept outside the project. */
@Vectors.Needed
class ConformanceTest {
    /** Where we send other bytes than a vector has, and why. Each applies to one vector. */
    private enum Difference {
        SERIAL_HAS_A_STRAY_CRC_THOUGH_THE_CHECK_IS_OFF("08 00 00 00 75 62 5A 55", "08 00 00 00 00 00 5A 55"),
        DEFAULT_FONT_HAS_A_STRAY_CRC_THOUGH_THE_CHECK_IS_OFF("3E 00 01 3A 7E", "3E 00 01 00 00"),
        FONT_HAS_A_STRAY_CRC_THOUGH_THE_CHECK_IS_OFF("40 00 01 3A 7E", "40 00 01 00 00"),
        DELETE_PROGRAMS_SETS_RESERVED_BITS("0F 03 01 00 FF FF", "0F 03 01 00 04 FF"),
        /** The scan lost one zero and gained another, which moved the font's number into the style. */
        TEXT_PROGRAM_IS_MISPRINTED_WITH_A_RESERVED_STYLE_BIT(
                "10 03 01 00 00 02 00 00 00 01", "10 03 01 00 00 02 00 00 00 00");

        private final String theirs;
        private final String ours;

        Difference(String theirs, String ours) {
            this.theirs = theirs;
            this.ours = ours;
        }
    }

    static List<Vectors.Vector> vectors() {
        return Vectors.of("FC4");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyFrameIsReadIntoFieldsAndWrittenAgain(Vectors.Vector vector) {
        Dialect.Message message =
                new Fc4Dialect().read(Bytes.fromHex(vector.hex())).orElseThrow();
        Frame frame = Heard.onlyFrame(Fc4Framing.INSTANCE, vector.hex());
        Bytes body = message.reply()
                ? Commands.ANSWER.encode(new Commands.Answer(frame.code() - 0x8000, (Reply) message.command()))
                : Commands.REQUEST.encode((Request<?>) message.command());
        var again = new Frame(message.to(), message.from(), frame.transaction(), frame.checked(), body);

        String expected = vector.hex();
        for (Difference difference : Difference.values()) {
            expected = expected.replace(difference.theirs, difference.ours);
        }
        assertThat(vector.origin()).startsWith((message.reply() ? "reply" : "request") + "\t" + message.code());
        assertThat(Fc4Framing.INSTANCE.encode(again)).hasToString(expected);
    }

    @Test
    void eachDifferenceAppliesToOneVector() {
        assertThat(Difference.values())
                .allSatisfy(difference -> assertThat(vectors())
                        .filteredOn(vector -> vector.hex().contains(difference.theirs))
                        .hasSize(1));
    }
}
