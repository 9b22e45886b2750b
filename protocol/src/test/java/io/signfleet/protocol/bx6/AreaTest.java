package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.bx6.Bodies.assertRefused;
import static io.signfleet.protocol.bx6.Bodies.assertRequest;
import static io.signfleet.protocol.bx6.Bodies.encode;
import static io.signfleet.protocol.bx6.Bodies.request;
import static io.signfleet.protocol.bx6.Bodies.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bx6.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bx6.Speech.Encoding;
import io.signfleet.protocol.bx6.Speech.Reading;
import io.signfleet.protocol.bx6.Speech.Voice;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Frames;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AreaTest {
    private static final String PAGE = "1A000000 00 01 01 0A 9001 01 0100" + zeros(9);

    /** Two areas of one pixel, by the manual's table: the first with every optional part, the second with none. */
    static final String TWO_AREAS = "01 A7 00 0000 0200"
            + "88000000  03 02 3C00 00 0200 0100 0501 00 00000000 10 2300 0800 0100 0100"
            + "01 01 02 03 10 01" + zeros(8) + "FFFF0000"
            + "02 32 01"
            + "01 01 06 04 01 02000000 64000000 03 010202 02000000 4869" + zeros(5)
            + "0200" + PAGE + "00000000 04000000" + PAGE + "04000000 04000000"
            + "3F000000  00 00 0000 01 0000 01 00000000 10 0000 0000 0100 0100 00 00 65 00 00" + zeros(5)
            + "0100" + PAGE + "08000000 04000000"
            + "FFFFFFEF FFFFFFFF FFFFFF7F";

    private static Page page(String pixels) {
        return new Page(Effect.STATIC, 1, 10, Duration.ofSeconds(4), 1, 1, Bytes.fromHex(pixels));
    }

    private static UpdateDynamicAreas update(Area... areas) {
        return new UpdateDynamicAreas(List.of(areas));
    }

    private static Area plain(Page... pages) {
        return Area.looping(0, 0, 0, 1, 1, List.of(pages));
    }

    @Test
    void allParametersComeFirstAndOffsetsRunOnAcrossAreas() {
        var reading = new Reading(Speech.Digits.ONE_BY_ONE, Speech.Language.ENGLISH, Speech.Letters.AS_WORDS);
        var voice = new Voice(1, 6, 4, Encoding.GBK, 2, Duration.ofSeconds(1), Optional.of(reading));
        var border = new Border(Border.Style.CLOCKWISE, 2, 3, new Border.Tile(16, 1, Bytes.fromHex("FFFF0000")));
        var full = new Area(
                3,
                Area.RunMode.LOOP_UNTIL_STALE,
                Duration.ofMinutes(1),
                false,
                List.of(1, 0x0105),
                false,
                35,
                8,
                1,
                1,
                Optional.of(border),
                Area.Background.MIDDLE,
                50,
                true,
                Optional.of(new Speech(voice, "Hi")),
                List.of(page("FFFFFFEF"), page("FFFFFFFF")));

        assertRequest(update(full, plain(page("FFFFFF7F"))), TWO_AREAS);
    }

    @Test
    void pagesMayNotShareSkipOrOutrunThePixels() {
        assertRefused(
                "areas[1].pages[0].pixels", () -> request(TWO_AREAS.replace("08000000 04000000", "04000000 04000000")));
        assertRefused(
                "areas[1].pages[0].pixels", () -> request(TWO_AREAS.replace("08000000 04000000", "08000000 FFFFFF7F")));
        assertRefused("areas", () -> request(TWO_AREAS + "00"));
    }

    @Test
    void whatIsOutOfRangeIsRefusedByName() {
        Page page = page("000000");
        var between = new Page(Effect.STATIC, 0, 0, Duration.ofMillis(15), 1, 1, Bytes.EMPTY);
        var endless = new Page(Effect.STATIC, 0, 0, Duration.ofSeconds(Long.MAX_VALUE), 1, 1, Bytes.EMPTY);
        var half = new Page(Effect.STATIC, 0, 0, Duration.ZERO, 1, 1, Bytes.of(new byte[Area.MAX_PIXEL_BYTES / 2]));

        assertRefused("areas[0].id", () -> encode(update(Area.looping(32, 0, 0, 1, 1, List.of(page)))));
        assertRefused("areas[0].width", () -> encode(update(Area.looping(0, 0, 0, 0, 1, List.of(page)))));
        assertRefused("areas[0].pages", () -> encode(update(plain())));
        assertRefused("areas[0].pages[1].stay", () -> encode(update(plain(page, between))));
        assertRefused("areas[0].pages[0].stay", () -> encode(update(plain(endless))));
        assertRefused("areas", () -> encode(new UpdateDynamicAreas(Collections.nCopies(33, plain(page)))));
        assertRefused("pages", () -> plain(half, half, page));
        assertRefused("thickness", () -> new Border.Tile(16, 9, Bytes.EMPTY));
        assertRefused("pixels", () -> new Border.Tile(16, 1, Bytes.fromHex("00")));
    }

    @Test
    void theLargestAreaFitsOneFrame() {
        Bytes pixels = Bytes.fromHex("A5".repeat(Area.MAX_PIXEL_BYTES));
        UpdateDynamicAreas update = update(plain(new Page(Effect.STATIC, 0, 0, Duration.ZERO, 1, 1, pixels)));

        Bytes wire = Bx6Framing.HOST.encode(Frame.to(1, Frame.ANY_DEVICE, 1, update));

        assertThat(Commands.CALL
                        .decode(Frames.first(Bx6Framing.INSTANCE, wire).body())
                        .request())
                .isEqualTo(update);
    }
}
