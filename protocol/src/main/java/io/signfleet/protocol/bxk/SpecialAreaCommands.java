package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The one large dynamic area of the 5K2 and 5MK cards. It holds pages of text, or one bitmap, in RAM. */
public final class SpecialAreaCommands {
    /** For all pages together, or for the bitmap. */
    public static final int CAPACITY_BYTES = 16 * 1024;

    private SpecialAreaCommands() {}

    /**
     * Places the area. For a bitmap, the settings of text are absent or 0.
     *
     * @param x in pixels, a multiple of 8, as is the width
     */
    public record SetSpecialArea(
            int x,
            int y,
            int width,
            int height,
            boolean bitmap,
            int pages,
            Area.RunMode runMode,
            int timeoutSeconds,
            Optional<Boolean> singleLine,
            int lineGap,
            Optional<Boolean> autoWrap,
            int stayHalfSeconds)
            implements Request.Acknowledged {

        // Onbon's software sends eight more zeros than the manual shows.
        static final Layout<SetSpecialArea> LAYOUT = Layout.of(SetSpecialArea.class)
                .reserved(2)
                .field("x", Fields.EIGHTS)
                .field("y", U16)
                .field("width", Fields.EIGHTS)
                .field("height", U16)
                .field("bitmap", FLAG)
                .field("pages", U8)
                .field("runMode", Wire.coded(Wire.range(U8, 0, 2), Area.RunMode.class))
                .field("timeoutSeconds", U16)
                .field("singleLine", flagOrZero(1, 2))
                .field("lineGap", U8)
                .field("autoWrap", flagOrZero(2, 1))
                .field("stayHalfSeconds", U16)
                .reserved(6)
                .ignoreRest()
                .build();

        public static SetSpecialArea forBitmap(
                int x, int y, int width, int height, Area.RunMode runMode, int timeoutSeconds) {
            return new SetSpecialArea(
                    x, y, width, height, true, 0, runMode, timeoutSeconds, Optional.empty(), 0, Optional.empty(), 0);
        }

        private static Codec<Optional<Boolean>> flagOrZero(int whenTrue, int whenFalse) {
            return Wire.range(U8, 0, 2)
                    .as(
                            code -> code == 0 ? Optional.empty() : Optional.of(code == whenTrue),
                            flag -> flag.map(set -> set ? whenTrue : whenFalse).orElse(0));
        }
    }

    /** Sets one page, counted from 0, to an {@link AreaText}. */
    public record WritePage(int page, Bytes text) implements Request.Acknowledged {
        static final Layout<WritePage> LAYOUT = Layout.of(WritePage.class)
                .reserved(2)
                .field("page", U8)
                .field("text", Wire.sized(Wire.range(U16, 0, 1024), REST))
                .build();
    }

    public record DeletePage(int page) implements Request.Acknowledged {
        static final Layout<DeletePage> LAYOUT =
                Layout.of(DeletePage.class).reserved(2).field("page", U8).build();
    }

    /** A part of the bitmap's {@link PixelRows}. The old picture stays until the last part. */
    public record WriteBitmap(boolean last, int address, Bytes data) implements Request.Acknowledged {
        static final Layout<WriteBitmap> LAYOUT = Layout.of(WriteBitmap.class)
                .reserved(2)
                .field("last", FLAG)
                .field("address", U16)
                .field("data", REST)
                .build();

        public WriteBitmap {
            if (address > CAPACITY_BYTES - data.length()) {
                throw new WireException("data", "ends past the area's " + CAPACITY_BYTES + " bytes");
            }
        }

        /** The requests that carry a whole bitmap, in order. */
        public static List<WriteBitmap> split(Bytes rows, int blockBytes) {
            if (blockBytes < 1) {
                throw new WireException("blockBytes", "must be at least 1");
            }
            List<WriteBitmap> blocks = new ArrayList<>();
            for (int from = 0; from < rows.length(); from += blockBytes) {
                int to = from + Math.min(blockBytes, rows.length() - from);
                blocks.add(new WriteBitmap(to == rows.length(), from, rows.slice(from, to)));
            }
            return List.copyOf(blocks);
        }
    }

    /** Only the 5MK cards know this request. */
    public record DeleteSpecialArea() implements Request.Acknowledged {
        static final Layout<DeleteSpecialArea> LAYOUT =
                Layout.of(DeleteSpecialArea.class).reserved(2).build();
    }
}
