package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;

/** The size of the screen and the wiring of its modules. Default settings are in flash, current ones in RAM. */
public final class PanelCommands {
    private static final Codec<Integer> PIXELS = Wire.range(U16, 1, 0xFFFF);
    private static final Codec<Integer> HERTZ = Wire.range(U16, 0, 400);

    private PanelCommands() {}

    public record ReadSize() implements Request<ScreenSize> {
        static final Layout<ReadSize> LAYOUT = Layout.of(ReadSize.class).build();
    }

    public record SetSize(int width, int height) implements Request.Acknowledged {
        static final Layout<SetSize> LAYOUT = Layout.of(SetSize.class)
                .field("width", PIXELS)
                .field("height", PIXELS)
                .build();
    }

    public record ScreenSize(int width, int height) implements Reply {
        static final Layout<ScreenSize> LAYOUT = Layout.of(ScreenSize.class)
                .field("width", PIXELS)
                .field("height", PIXELS)
                .build();
    }

    public record ReadDefaultScan() implements Request<Scan> {
        static final Layout<ReadDefaultScan> LAYOUT =
                Layout.of(ReadDefaultScan.class).build();
    }

    public record SetDefaultScan(Scan scan) implements Request.Acknowledged {
        static final Layout<SetDefaultScan> LAYOUT =
                Layout.of(SetDefaultScan.class).field("scan", Scan.LAYOUT).build();
    }

    public record ReadScan() implements Request<Scan> {
        static final Layout<ReadScan> LAYOUT = Layout.of(ReadScan.class).build();
    }

    public record SetScan(Scan scan) implements Request.Acknowledged {
        static final Layout<SetScan> LAYOUT =
                Layout.of(SetScan.class).field("scan", Scan.LAYOUT).build();
    }

    public record ReadRefreshRate() implements Request<RefreshRate> {
        static final Layout<ReadRefreshRate> LAYOUT =
                Layout.of(ReadRefreshRate.class).build();
    }

    public record SetRefreshRate(int hertz) implements Request.Acknowledged {
        static final Layout<SetRefreshRate> LAYOUT =
                Layout.of(SetRefreshRate.class).field("hertz", HERTZ).build();
    }

    public record RefreshRate(int hertz) implements Reply {
        static final Layout<RefreshRate> LAYOUT =
                Layout.of(RefreshRate.class).field("hertz", HERTZ).build();
    }

    /**
     * How a module is driven.
     *
     * @param duty 1 for a static module, 16 for one that lights a sixteenth of its rows at a time
     * @param path the route of a {@link Track#CUSTOM} track, in a form that only the maker's software knows
     */
    public record Scan(
            boolean mirrored,
            Colors colors,
            int duty,
            int rowsPerBlock,
            int columnsPerBlock,
            RowDecoder rowDecoder,
            Polarity polarity,
            int clockPhase,
            int latchPhase,
            Track track,
            Bytes path)
            implements Reply {
        static final Layout<Scan> LAYOUT = Layout.of(Scan.class)
                .field("mirrored", FLAG)
                .field("colors", Wire.coded(Colors.class))
                .field("duty", U8)
                .field("rowsPerBlock", U8)
                .field("columnsPerBlock", U8)
                .field("rowDecoder", Wire.coded(RowDecoder.class))
                .field("polarity", Polarity.CODEC)
                .field("clockPhase", U8)
                .field("latchPhase", U8)
                .reserved(7)
                .field("track", Wire.coded(U16, Track.class))
                .field("path", Wire.sized(Wire.range(U16, 0, 512), REST))
                .build();

        public Scan {
            if (track != Track.CUSTOM && path.length() > 0) {
                throw new WireException("path", "belongs only to a custom track");
            }
        }
    }

    public record Polarity(boolean dataHigh, boolean enableHigh, boolean latchRising, boolean clockRising) {
        static final Codec<Polarity> CODEC = Bits.of(Polarity.class)
                .flag("dataHigh", 3)
                .flag("enableHigh", 2)
                .flag("latchRising", 1)
                .flag("clockRising", 0)
                .in(U8);
    }

    public enum Colors implements Coded {
        MONO(0),
        RED_GREEN(1),
        RGB(2),
        VIRTUAL_RGB(3);

        private final int code;

        Colors(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public enum RowDecoder implements Coded {
        CHIP_138(0),
        DIRECT(1);

        private final int code;

        RowDecoder(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    /** The shape of the data's route through a module, and its first corner as seen from the front. */
    public enum Track implements Coded {
        CUSTOM(0),
        Z_TOP_RIGHT(1),
        Z_BOTTOM_RIGHT(2),
        Z_BOTTOM_LEFT(3),
        Z_TOP_LEFT(4),
        C_TOP_RIGHT(5),
        C_BOTTOM_RIGHT(6),
        C_BOTTOM_LEFT(7),
        C_TOP_LEFT(8),
        DOUBLE_C_TOP_RIGHT(9),
        DOUBLE_C_BOTTOM_RIGHT(10),
        DOUBLE_C_BOTTOM_LEFT(11),
        DOUBLE_C_TOP_LEFT(12);

        private final int code;

        Track(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
