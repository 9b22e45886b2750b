package io.signfleet.drivers.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameJsonTest {
    private static final String VECTORS = "signfleet.vectors";

    static Stream<Arguments> vectors() throws IOException {
        List<String> rows = new ArrayList<>();
        for (String file : List.of("manual-frames.tsv", "vendor-sdk-frames.tsv")) {
            Files.readAllLines(Path.of(System.getProperty(VECTORS), file)).stream()
                    .skip(1)
                    .forEach(rows::add);
        }
        return rows.stream()
                .map(row ->
                        Arguments.of(row.substring(0, row.indexOf('\t')), row.substring(row.lastIndexOf('\t') + 1)));
    }

    /** BX-Y has some of BX-K's commands byte for byte, and those are named BX-K. */
    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("vectors")
    @EnabledIfSystemProperty(named = VECTORS, matches = ".+")
    void everyVectorIsReadAsItsFamilyAndEveryRequestCanBeTypedBackIn(String family, String hex) throws IOException {
        JsonNode frame = FrameJson.ofHex(hex);

        assertThat(frame.path("family").asText()).as("%s", frame).isIn(family, family.equals("BX-Y") ? "BX-K" : family);
        if (frame.get("direction").asText().equals("request")) {
            Model model = Models.family(frame.get("family").asText()).models().get(0);
            var settings = new ObjectMapper()
                    .createObjectNode()
                    .put("name", frame.get("command").asText());
            settings.set("fields", frame.get("fields"));
            var command = (Action.Command) ActionJson.read(model, Action.Command.class, settings, Optional.empty());
            assertThat(RecordJson.write(command.request())).isEqualTo(frame.get("fields"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 68 F8 5A",
                "\uFEFFa5010000800000000000 00fe020500a20001000068f85a\t",
                "0xA5,0x01,0x00,0x00,0x80,0x00,0x00,0x00,0x00,0x00,0x00,0xFE,0x02,0x05,0x00,0xA2,0x00,0x01,0x00,0x00,0x68,0xF8,0x5A"
            })
    void hexMayBeWrittenInAnyUsualWay(String hex) {
        assertThat(FrameJson.ofHex(hex))
                .hasToString(
                        "{\"family\":\"BX-K\",\"direction\":\"request\",\"from\":32768,\"to\":1,\"code\":\"A2 00\",\"command\":\"Ping\",\"fields\":{}}");
    }

    @ParameterizedTest
    @CsvSource({"A5 0, hex digits", "00 01 02, no frame of a known family", "AA A5 08 00 FF, as FC4: needs 12 bytes"})
    void whatIsNoFrameGetsAnError(String hex, String error) {
        assertThat(FrameJson.ofHex(hex).get("error").asText()).contains(error);
    }
}
