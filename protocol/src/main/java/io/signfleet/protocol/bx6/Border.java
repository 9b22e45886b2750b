package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.stream.Stream;

/**
 * A tile repeated around an {@link Area}.
 *
 * @param step how many pixels it turns at a time, from 1 to 16
 */
public record Border(Style style, int speed, int step, Tile tile) {
    /** Nothing on the wire counts the tile's bytes, so reading takes a format. Writing accepts a tile in any. */
    static Layout<Border> layout(PixelFormat format) {
        return Layout.of(Border.class)
                .field("style", Words.numbered(Style.class))
                .field("speed", U8)
                .field("step", Wire.range(U8, 1, 16))
                .field("tile", Tile.codec(format))
                .build();
    }

    /** In the order of their codes. */
    public enum Style {
        BLINK,
        CLOCKWISE,
        ANTICLOCKWISE,
        BLINK_CLOCKWISE,
        BLINK_ANTICLOCKWISE,
        RED_GREEN_BLINK,
        RED_GREEN_TURN,
        STATIC
    }

    /**
     * A border's picture: {@code | length | thickness | reserved (8) | pixels |}.
     *
     * @param length along the edge. The manual has both a field for it and a note that it is always 16.
     * @param thickness from 1 to 8
     * @param pixels {@code length} wide and {@code thickness} high, in the card's {@link PixelFormat} as at x = 0
     */
    public record Tile(int length, int thickness, Bytes pixels) {
        private static final int RESERVED_BYTES = 8;

        public Tile {
            if (length < 1 || length > 0xFF) {
                throw new WireException("length", length + " is outside 1 to 255");
            }
            if (thickness < 1 || thickness > 8) {
                throw new WireException("thickness", thickness + " is outside 1 to 8");
            }
            if (Stream.of(PixelFormat.values())
                    .noneMatch(format -> format.bytesFor(0, length, thickness) == pixels.length())) {
                throw new WireException("pixels", "are not %d by %d in any format".formatted(length, thickness));
            }
        }

        private static Codec<Tile> codec(PixelFormat format) {
            return Codec.of(
                    in -> {
                        int length = in.u8();
                        int thickness = in.u8();
                        in.skip(RESERVED_BYTES);
                        return new Tile(length, thickness, in.bytes((int) format.bytesFor(0, length, thickness)));
                    },
                    (tile, out) -> {
                        out.u8(tile.length);
                        out.u8(tile.thickness);
                        out.repeat(0, RESERVED_BYTES);
                        out.bytes(tile.pixels);
                    });
        }
    }
}
