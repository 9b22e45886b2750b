package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Vectors;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where we send other bytes than a vector of either family has, and why. */
public enum Difference {
    /** Any number of A5 starts a frame. We always send the eight that the manuals specify. */
    PREAMBLE_OF_NINE("^(A5 ){9}", "A5 ".repeat(8)),
    PREAMBLE_OF_ONE("^A5 (?!A5)", "A5 ".repeat(8)),
    /** The manuals say that reserved bytes are zero, and some of their examples disagree. */
    RESERVED_HEADER_BYTE_IS_FF("FE FF 00 80 FF 00", "FE FF 00 80 00 00"),
    RESERVED_CLOCK_BYTES_HOLD_A_LENGTH("A2 03 01 08 00", "A2 03 01 00 00"),
    RESERVED_LOCK_BYTES_HOLD_A_LENGTH("A3 04 01 06 00", "A3 04 01 00 00"),
    /** The manual and Onbon's Java software have 7. */
    DLL_SENDS_SUNDAY_AS_ZERO("24 20 03 17 13 47 58 00", "24 20 03 17 13 47 58 07"),
    /** The manual's table and example end eight bytes sooner. */
    DLL_PADS_THE_SPECIAL_AREA("25 00 (A4 01( ..){27})( 00){8}", "1D 00 $1");

    private static final int CHECK_AND_END = " 00 00 5A".length();

    private final Pattern theirs;
    private final String ours;

    Difference(String theirs, String ours) {
        this.theirs = Pattern.compile(theirs);
        this.ours = ours;
    }

    /** How many of the vectors have each difference. */
    public static Map<Difference, Long> countIn(List<Vectors.Vector> vectors) {
        return vectors.stream()
                .flatMap(vector -> in(vector.hex()).stream())
                .collect(Collectors.groupingBy(difference -> difference, Collectors.counting()));
    }

    /** Reads a vector into its record, and builds the whole frame from that again. */
    public static void assertRebuilt(Vectors.Vector vector, Dialect dialect, CommandTable table) {
        Bytes bytes = Bytes.fromHex(vector.hex());
        Dialect.Message message = dialect.read(bytes).orElseThrow();
        Bytes body = message.reply()
                ? table.reply().encode((Reply) message.command())
                : table.call().encode(new Commands.Call((Request<?>) message.command(), true));
        Frame head = BxkDialect.frameIn(bytes).orElseThrow();
        String rebuilt = BxkFraming.INSTANCE
                .encode(new Frame(
                        head.destination(),
                        head.source(),
                        head.barcode(),
                        head.check(),
                        head.overlay(),
                        head.deviceType(),
                        body))
                .toString();

        String expected = vector.hex();
        int unchecked = 0;
        for (Difference difference : in(vector.hex())) {
            expected = difference.theirs.matcher(expected).replaceFirst(difference.ours);
            unchecked = difference == PREAMBLE_OF_NINE || difference == PREAMBLE_OF_ONE ? unchecked : CHECK_AND_END;
        }
        assertThat(rebuilt.substring(0, rebuilt.length() - unchecked))
                .isEqualTo(expected.substring(0, expected.length() - unchecked));
        assertThat(message.reply()).isEqualTo(vector.origin().startsWith("reply"));
        if (vector.origin().matches("(request|reply)\t.*")) {
            assertThat(vector.origin()).contains("\t" + message.code() + "\t");
        }
    }

    private static List<Difference> in(String hex) {
        return Stream.of(values())
                .filter(difference -> difference.theirs.matcher(hex).find())
                .toList();
    }
}
