package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;

/**
 * How pictures are packed: rows from the top, and for each 8 pixels a byte of each colour. The leftmost pixel is bit 7,
 * 0 is lit, and a row's last bytes are filled up dark.
 */
public enum PixelRows {
    MONO,
    RED_GREEN,
    GREEN_RED,
    RGB;

    /** The packing of the special area's bitmap on a panel. */
    public static PixelRows of(Panel.Colors colors, boolean greenFirst) {
        return switch (colors) {
            case MONO -> MONO;
            case RED_GREEN -> greenFirst ? GREEN_RED : RED_GREEN;
            case RGB -> RGB;
        };
    }

    /** Refuses a picture with a colour that this packing lacks. */
    public Bytes encode(Raster raster) {
        List<Integer> planes = planes();
        int lacking = ~planes.stream().mapToInt(Integer::intValue).sum();
        var out = new WireWriter();
        for (int y = 0; y < raster.height(); y++) {
            for (int left = 0; left < raster.width(); left += 8) {
                for (int plane : planes) {
                    int lit = 0;
                    for (int x = left; x < Math.min(left + 8, raster.width()); x++) {
                        if ((raster.at(x, y) & lacking) != 0) {
                            throw new WireException(
                                    "pixels", "(%d, %d) has a colour that %s lacks".formatted(x, y, this));
                        }
                        lit |= (raster.at(x, y) & plane) == 0 ? 0 : 0x80 >> (x - left);
                    }
                    out.u8(~lit);
                }
            }
        }
        return out.toBytes();
    }

    public Raster decode(int width, int height, Bytes rows) {
        if (rows.length() != bytesOf(width, height)) {
            throw new WireException("rows", "%d bytes are not %d by %d pixels".formatted(rows.length(), width, height));
        }
        List<Integer> planes = planes();
        return Raster.of(width, height, (x, y) -> {
            int first = (y * eights(width) + x / 8) * planes.size();
            int colors = 0;
            for (int i = 0; i < planes.size(); i++) {
                colors |= (rows.get(first + i) & (0x80 >> (x % 8))) == 0 ? planes.get(i) : 0;
            }
            return colors;
        });
    }

    /** The length of a packed picture of this size. */
    public int bytesOf(int width, int height) {
        if (width < 1 || height < 1 || width > 0xFFFF || height > 0xFFFF) {
            throw new WireException(width + " by " + height + " is not a picture's size");
        }
        return eights(width) * planes().size() * height;
    }

    /** {@code | width in eights of pixels | width | height | rows |}. The first follows from the second. */
    Codec<Raster> measured(Codec<Integer> number) {
        return Codec.of(
                in -> {
                    number.read(in);
                    int width = number.read(in);
                    int height = number.read(in);
                    return decode(width, height, in.bytes(bytesOf(width, height)));
                },
                (raster, out) -> {
                    number.write(eights(raster.width()), out);
                    number.write(raster.width(), out);
                    number.write(raster.height(), out);
                    out.bytes(encode(raster));
                });
    }

    private List<Integer> planes() {
        return switch (this) {
            case MONO -> List.of(Raster.RED);
            case RED_GREEN -> List.of(Raster.RED, Raster.GREEN);
            case GREEN_RED -> List.of(Raster.GREEN, Raster.RED);
            case RGB -> List.of(Raster.RED, Raster.GREEN, Raster.BLUE);
        };
    }

    private static int eights(int width) {
        return (width + 7) / 8;
    }
}
