package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A dynamic area: a box on the screen, in pixels, and the pages that it shows in turn.
 *
 * @param timeout how long after its last update the area counts as stale, in whole seconds. See {@link RunMode}.
 * @param withAllPrograms whether it shows beside every stored program, or only beside {@code programs}
 * @param hidesPrograms whether the stored programs stop while it exists, which makes the two before it moot
 * @param backgroundDiffers whether the background has another size than the area
 */
public record Area(
        int id,
        RunMode runMode,
        Duration timeout,
        boolean withAllPrograms,
        List<Integer> programs,
        boolean hidesPrograms,
        int x,
        int y,
        int width,
        int height,
        Optional<Border> border,
        Background background,
        int transparency,
        boolean backgroundDiffers,
        Optional<Speech> speech,
        List<Page> pages) {

    /** How many areas a card holds. Their ids count from 0. */
    public static final int MAX_AREAS = 32;

    /** What one area holds, over all its pages. */
    public static final int MAX_PIXEL_BYTES = 1 << 20;

    static final Codec<Integer> ID = Wire.range(U8, 0, MAX_AREAS - 1);

    private static final Codec<Integer> POSITIVE = Wire.range(U16, 1, 0xFFFF);

    /** What Onbon's SDK sends for an area with nothing behind it. */
    private static final int SDK_TRANSPARENCY = 101;

    public Area {
        long bytes = pages.stream().mapToLong(page -> page.pixels().length()).sum();
        if (bytes > MAX_PIXEL_BYTES) {
            throw new WireException(
                    "pages", "have " + bytes + " bytes of pixels, and an area holds " + MAX_PIXEL_BYTES);
        }
    }

    /** An area that loops through its pages in place of the stored programs, with no border and no speech. */
    public static Area looping(int id, int x, int y, int width, int height, List<Page> pages) {
        return new Area(
                id,
                RunMode.LOOP,
                Duration.ZERO,
                true,
                List.of(),
                true,
                x,
                y,
                width,
                height,
                Optional.empty(),
                Background.NONE,
                SDK_TRANSPARENCY,
                false,
                Optional.empty(),
                pages);
    }

    /** The same area, which the card stops showing unless it is updated within this many whole seconds. */
    public Area expiringAfter(Duration time) {
        return new Area(
                id,
                RunMode.LOOP_UNTIL_STALE,
                time,
                withAllPrograms,
                programs,
                hidesPrograms,
                x,
                y,
                width,
                height,
                border,
                background,
                transparency,
                backgroundDiffers,
                speech,
                pages);
    }

    /** Borders and pages cannot be read from their own bytes alone, so {@link AreaList} supplies their codecs. */
    static Layout<Area> layout(Codec<Border> border, Codec<Page> page) {
        return Layout.of(Area.class)
                .field("id", ID)
                .field("runMode", Words.numbered(RunMode.class))
                .field("timeout", Words.counted(U16, Words.SECOND))
                .field("withAllPrograms", FLAG)
                .field("programs", Wire.list(U16, U16))
                .field("hidesPrograms", FLAG)
                .reserved(4)
                .fixed("type", U8, 0x10)
                .field("x", U16)
                .field("y", U16)
                .field("width", POSITIVE)
                .field("height", POSITIVE)
                .field("border", Wire.flagged(FLAG, border))
                .field("background", Words.numbered(Background.class))
                .field("transparency", U8)
                .field("backgroundDiffers", FLAG)
                .field("speech", Wire.flagged(FLAG, Speech.IN_AREA))
                .reserved(5)
                .field("pages", Wire.list(POSITIVE, Wire.sized(U32, page)))
                .build();
    }

    /** In the order of their codes. */
    public enum RunMode {
        LOOP,
        ONCE_THEN_LAST_PAGE,
        LOOP_UNTIL_STALE,
        /** The last page is kept back, and shows once the area is stale. */
        LOOP_THEN_LOGO,
        ONCE
    }

    /** Which layers lie behind the area. In the order of their codes. */
    public enum Background {
        NONE,
        INNER,
        MIDDLE,
        BOTH
    }
}
