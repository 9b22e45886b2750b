package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the frames from the manuals and from Onbon's software, which are kept outside the project. */
@EnabledIfSystemProperty(named = ConformanceTest.FOLDER, matches = ".+")
class ConformanceTest {
    static final String FOLDER = "signfleet.vectors";

    /** Where we send other bytes than a vector has, and why. */
    private enum Difference {
        REPLY_PREAMBLE_OF_NINE("A5 A5 A5 A5 A5 A5 A5 A5 A5 ", "A5 A5 A5 A5 A5 A5 A5 A5 "),
        RESERVED_HEADER_BYTE_IS_FF("FE FF 00 80 FF 00", "FE FF 00 80 00 00"),
        RESERVED_CLOCK_BYTES_HOLD_A_LENGTH("A2 03 01 08 00", "A2 03 01 00 00"),
        DLL_SENDS_SUNDAY_AS_ZERO("24 20 03 17 13 47 58 00", "24 20 03 17 13 47 58 07");

        private final String theirs;
        private final String ours;

        Difference(String theirs, String ours) {
            this.theirs = theirs;
            this.ours = ours;
        }

        static String applyAll(String hex) {
            String result = hex;
            for (Difference difference : values()) {
                result = result.replace(difference.theirs, difference.ours);
            }
            return result;
        }
    }

    static List<String> vectors() throws IOException {
        List<String> vectors = new ArrayList<>();
        for (String file : List.of("manual-frames.tsv", "vendor-sdk-frames.tsv")) {
            Files.readAllLines(Path.of(System.getProperty(FOLDER), file)).stream()
                    .filter(line -> line.startsWith("BX-K\t"))
                    .forEach(line -> vectors.add(line.substring(line.lastIndexOf('\t') + 1)));
        }
        return vectors;
    }

    static Stream<String> typedRequests() throws IOException {
        return vectors().stream()
                .filter(hex -> Commands.isRequest(Wire.U16_BIG_ENDIAN.read(
                        new WireReader(Heard.onlyFrame(hex).body()))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyFrameIsReadAndFramedAgain(String hex) {
        String again = BxkFraming.INSTANCE.encode(Heard.onlyFrame(hex)).toString();

        if (hex.contains(Difference.RESERVED_HEADER_BYTE_IS_FF.theirs)) {
            assertThat(withoutCheck(again)).isEqualTo(withoutCheck(Difference.applyAll(hex)));
        } else {
            var preamble = Difference.REPLY_PREAMBLE_OF_NINE;
            assertThat(again).isEqualTo(hex.replace(preamble.theirs, preamble.ours));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("typedRequests")
    void everyKnownRequestIsReadIntoFieldsAndWrittenAgain(String hex) {
        Bytes body = Heard.onlyFrame(hex).body();

        assertThat(Commands.CALL.encode(Commands.CALL.decode(body))).hasToString(Difference.applyAll(body.toString()));
    }

    @Test
    void everyProgramFileIsReadIntoFieldsAndWrittenAgain() throws IOException {
        List<Bytes> same = new ArrayList<>();
        List<ProgramFile> different = new ArrayList<>();
        for (Bytes bytes : files()) {
            CardFile file = CardFile.decode(bytes);
            ProgramFile program = ProgramFile.LAYOUT.decode(file.body());
            if (new CardFile(file.type(), file.name(), ProgramFile.LAYOUT.encode(program))
                    .encode()
                    .equals(bytes)) {
                same.add(bytes);
            } else {
                different.add(program);
            }
        }

        assertThat(same).hasSize(4);
        // The example from the older edition: its area's length leaves itself out, and its FFFF year has a month and
        // day.
        assertThat(different)
                .singleElement()
                .extracting(ProgramFile::lastDay)
                .isEqualTo(Optional.of(LocalDate.of(2014, 1, 24)));
    }

    private static List<Bytes> files() throws IOException {
        List<Bytes> files = new ArrayList<>();
        var file = new WireWriter();
        for (String hex : typedRequests().toList()) {
            if (Commands.CALL.decode(Heard.onlyFrame(hex).body()).request() instanceof WriteBlock block) {
                file.bytes(block.data());
                if (block.last()) {
                    files.add(file.toBytes());
                    file = new WireWriter();
                }
            }
        }
        return files;
    }

    private static String withoutCheck(String hex) {
        return hex.substring(0, hex.length() - " 00 00 5A".length());
    }
}
