package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Objects;
import java.util.function.IntBinaryOperator;

/**
 * A picture, before {@link PixelRows} packs it for a card.
 *
 * @param pixels a byte each, row by row: the sum of its lit colours {@link #RED}, {@link #GREEN} and {@link #BLUE}
 */
public record Raster(int width, int height, Bytes pixels) {
    public static final int RED = 1;
    public static final int GREEN = 2;
    public static final int BLUE = 4;

    public Raster {
        if (width < 1 || height < 1 || (long) width * height != pixels.length()) {
            throw new WireException("pixels", "%d do not fill %d by %d".formatted(pixels.length(), width, height));
        }
    }

    /** A picture whose colours are a function of x and y. */
    public static Raster of(int width, int height, IntBinaryOperator colors) {
        var out = new WireWriter();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                U8.write(colors.applyAsInt(x, y), out);
            }
        }
        return new Raster(width, height, out.toBytes());
    }

    public int at(int x, int y) {
        return pixels.get(y * width + Objects.checkIndex(x, width));
    }
}
