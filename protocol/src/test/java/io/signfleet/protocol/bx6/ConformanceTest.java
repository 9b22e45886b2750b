package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.Vectors;
import io.signfleet.protocol.Vectors.Vector;
import io.signfleet.protocol.bx6.DisplayCommands.DeleteDynamicAreas;
import io.signfleet.protocol.bx6.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.SetPower;
import io.signfleet.protocol.bx6.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bx6.SystemCommands.Ping;
import io.signfleet.protocol.bx6.SystemCommands.ReadStatus;
import io.signfleet.protocol.bx6.SystemCommands.SetClock;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect.Message;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the frames from the manual and from Onbon's software. All of them are requests. */
@Vectors.Needed
class ConformanceTest {
    /** Where we send other bytes than a vector has, and why. */
    private enum Difference {
        /** The manual's example has nine A5, where its text asks for eight. */
        PREAMBLE_OF_NINE,
        /** The SDK closes a frame under the manual's header with two 5A, where the manual has one. */
        SECOND_CLOSING_MARK,
        /** The SDK puts a length in the reserved bytes of group A7, where the manual and the 6Q library put zeros. */
        LENGTH_IN_RESERVED_BYTES
    }

    static List<Vector> vectors() {
        return Vectors.of("BX-6");
    }

    private static Set<Difference> differencesOf(Vector vector) {
        if (isFromManual(vector)) {
            return Set.of(Difference.PREAMBLE_OF_NINE);
        }
        return vector.origin().startsWith("6G SDK") && vector.origin().contains("Dynamic")
                ? Set.of(Difference.SECOND_CLOSING_MARK, Difference.LENGTH_IN_RESERVED_BYTES)
                : Set.of();
    }

    @Test
    void mostVectorsHaveNoDifference() {
        assertThat(vectors()).hasSize(23);
        assertThat(vectors())
                .filteredOn(vector -> differencesOf(vector).isEmpty())
                .hasSize(14);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyFrameIsReadAndFramedAgain(Vector vector) {
        String before = differencesOf(vector).contains(Difference.PREAMBLE_OF_NINE) ? "A5 " : "";
        String after = differencesOf(vector).contains(Difference.SECOND_CLOSING_MARK) ? " 5A" : "";

        assertThat(before + Bx6Framing.INSTANCE.encode(Heard.onlyFrame(Bx6Framing.INSTANCE, vector.hex())) + after)
                .isEqualTo(vector.hex());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyBodyIsReadIntoFieldsAndWrittenAgain(Vector vector) {
        Bytes body = Heard.onlyFrame(Bx6Framing.INSTANCE, vector.hex()).body();
        byte[] expected = body.toArray();
        if (differencesOf(vector).contains(Difference.LENGTH_IN_RESERVED_BYTES)) {
            assertThat(U16.decode(body.slice(3, 5))).isEqualTo(body.length() - 5);
            Arrays.fill(expected, 3, 5, (byte) 0);
        }

        assertThat(Commands.CALL.encode(Commands.CALL.decode(body))).isEqualTo(Bytes.of(expected));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyRequestHasTheFieldsThatItsRowStates(Vector vector) {
        Message message = new Bx6Dialect().read(Bytes.fromHex(vector.hex())).orElseThrow();

        assertThat(message.reply()).isFalse();
        assertThat(message.command()).isEqualTo(statedRequest(vector));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyHeaderHasTheFieldsThatItsRowStates(Vector vector) {
        String row = vector.origin();
        boolean ping = statedRequest(vector) instanceof Ping;
        int address = ping ? Frame.ANY_CARD : row.startsWith("6Q Java") ? Frame.BROADCAST : 1;
        CardType card = row.contains("6E2") ? CardType.BX_6E2 : CardType.BX_6Q2;
        int deviceType = ping ? Frame.ANY_DEVICE : card.deviceType();
        int series = card.fullColor() ? 1 : 0;
        Header header = row.contains("seq=")
                ? new Header.Sdk(
                        series, deviceType, series, Optional.empty(), stated(row, "seq"), 400, stated(row, "random"))
                : new Header.Manual(deviceType);

        Frame frame = Heard.onlyFrame(Bx6Framing.INSTANCE, vector.hex());

        assertThat(frame).isEqualTo(new Frame(address, Frame.HOST, header, frame.body()));
    }

    @Test
    void everyPageReadsBackAsThePixelsThatItsRowStates() {
        List<PixelFormat> seen = new ArrayList<>();
        for (Vector vector : vectors()) {
            if (Commands.CALL
                            .decode(Heard.onlyFrame(Bx6Framing.INSTANCE, vector.hex())
                                    .body())
                            .request()
                    instanceof UpdateDynamicAreas update) {
                Area area = update.areas().get(0);
                PixelFormat format = statedFormat(vector.origin());
                int[] shown = IntStream.of(statedPixels(vector.origin()))
                        .map(rgb -> shownAs(format, rgb))
                        .toArray();
                for (Page page : area.pages()) {
                    assertThat(format.decode(area.x(), area.width(), area.height(), page.pixels()))
                            .isEqualTo(shown);
                }
                seen.add(format);
            }
        }

        assertThat(seen).hasSize(5).contains(PixelFormat.values());
    }

    private static int shownAs(PixelFormat format, int rgb) {
        if (format == PixelFormat.MONO && rgb != 0) {
            return 0xFF0000;
        }
        return format == PixelFormat.RGB565 && rgb == 0x123456 ? 0x103452 : rgb;
    }

    private static Request<?> statedRequest(Vector vector) {
        String row = vector.origin();
        if (row.contains("pixels")) {
            return new UpdateDynamicAreas(List.of(statedArea(row)));
        }
        Map<String, Request<?>> calls = Map.of(
                "request\tA2 00", new Ping(),
                "connect ping", new Ping(),
                "turnOn", new SetPower(true),
                "turnOff", new SetPower(false),
                // The SDK counts its levels from 1.
                "manualBrightness(8)", SetBrightness.fixed(7),
                "syncTime at Sun Dec 20 01:19:06 UTC 2026", new SetClock(LocalDateTime.of(2026, 12, 20, 1, 19, 6)),
                "checkControllerStatus", new ReadStatus(),
                "deleteDynamic(0,2)", DeleteDynamicAreas.of(List.of(0, 2)),
                "deleteAllDynamic", DeleteDynamicAreas.all(),
                "delete all", DeleteDynamicAreas.all());
        return calls.get(
                calls.keySet().stream().filter(row::contains).findFirst().orElseThrow());
    }

    private static Area statedArea(String row) {
        int x = stated(row, "x");
        int width = row.contains(" 32x2") ? 32 : 4;
        var page = new Page(
                Wire.coded(Effect.class).decode(U8.encode(stated(row, "mode"))),
                row.contains("clear=") ? stated(row, "clear") : 0,
                stated(row, "speed"),
                Duration.ofMillis(10L * stated(row, "stay")),
                stated(row, "repeat"),
                width,
                statedFormat(row).encode(x, width, 2, statedPixels(row)));
        return new Area(
                stated(row, "id"),
                Words.numbered(Area.RunMode.class).decode(U8.encode(stated(row, "runMode"))),
                Duration.ofSeconds(stated(row, "timeout")),
                stated(row, "relateAll") == 1,
                List.of(),
                stated(row, "immePlay") == 1,
                x,
                stated(row, "y"),
                width,
                2,
                Optional.empty(),
                Area.Background.NONE,
                row.contains("transparency=") ? stated(row, "transparency") : 0,
                false,
                Optional.empty(),
                Collections.nCopies(row.contains("two identical") ? 2 : 1, page));
    }

    private static PixelFormat statedFormat(String row) {
        if (row.contains("6E2")) {
            return row.contains("6E2 mono") ? PixelFormat.MONO : PixelFormat.RED_GREEN;
        }
        return row.contains("colorCodec=1") ? PixelFormat.RGB565 : PixelFormat.RGB888;
    }

    private static int[] statedPixels(String row) {
        Map<String, String> names = Map.of("red", "FF0000", "green", "00FF00", "yellow", "FFFF00");
        int width = row.contains(" 32x2") ? 32 : 4;
        int[] rgb = new int[width * 2];
        Pattern.compile("\\((\\d+),(\\d+)\\)=(\\w+)").matcher(row).results().forEach(pixel -> {
            int at = Integer.parseInt(pixel.group(2)) * width + Integer.parseInt(pixel.group(1));
            rgb[at] = Integer.parseInt(names.getOrDefault(pixel.group(3), pixel.group(3)), 16);
        });
        return rgb;
    }

    private static int stated(String row, String name) {
        Matcher matcher = Pattern.compile("\\b" + name + "=(\\w+)").matcher(row);
        assertThat(matcher.find()).as(name).isTrue();
        return Integer.decode(matcher.group(1));
    }

    private static boolean isFromManual(Vector vector) {
        return vector.origin().contains("bx-6.txt");
    }
}
