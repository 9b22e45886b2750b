package io.signfleet.protocol.bx6;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a card wants a picture. Plain pixels are {@code 0xRRGGBB}, row by row from the top left.
 *
 * <p>A 6E takes a whole plane for each colour. A plane's rows are 32-bit little-endian words that line up with the
 * screen's columns, not the area's, which is why every method takes the area's {@code x}. The leftmost pixel is bit 31,
 * and 0 is lit. At x = 35, a row begins:
 *
 * <pre>
 * bit     31 30 29 28 27 ...
 * column  32 33 34 35 36
 *          1  1  1  first pixels
 * </pre>
 */
public enum PixelFormat {
    /** 6Q: a red, a green and a blue byte. */
    RGB888,
    /** 6Q: five bits of red, six of green and five of blue, high byte first. */
    RGB565,
    /** 6E: one plane, lit where any colour is at least half on. It reads back as red. */
    MONO,
    /** 6E: a red plane and then a green one, each lit where its colour is at least half on. */
    RED_GREEN;

    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;
    private static final int HALF_ON = 0x808080;

    /** The size of one page of an area. */
    public long bytesFor(int x, int width, int height) {
        check("x", x);
        check("width", width);
        check("height", height);
        return (long) height
                * switch (this) {
                    case RGB888 -> width * 3;
                    case RGB565 -> width * 2;
                    case MONO -> rowBytes(x, width);
                    case RED_GREEN -> rowBytes(x, width) * 2;
                };
    }

    public Bytes encode(int x, int width, int height, int[] rgb) {
        long size = bytesFor(x, width, height);
        if (rgb.length != (long) width * height) {
            throw new WireException("pixels", "are %d, not %d by %d".formatted(rgb.length, width, height));
        }
        if (size > Area.MAX_PIXEL_BYTES) {
            throw new WireException("pixels", "take " + size + " bytes, and an area holds " + Area.MAX_PIXEL_BYTES);
        }
        var out = new WireWriter();
        switch (this) {
            case RGB888 -> IntStream.of(rgb).forEach(pixel -> writeHighFirst(pixel, 3, out));
            case RGB565 -> IntStream.of(rgb).forEach(pixel -> writeHighFirst(to565(pixel), 2, out));
            case MONO -> out.bytes(plane(x, width, height, rgb, HALF_ON));
            case RED_GREEN -> {
                out.bytes(plane(x, width, height, rgb, HALF_ON & RED));
                out.bytes(plane(x, width, height, rgb, HALF_ON & GREEN));
            }
        }
        return out.toBytes();
    }

    public int[] decode(int x, int width, int height, Bytes pixels) {
        long size = bytesFor(x, width, height);
        if (pixels.length() != size || size > Area.MAX_PIXEL_BYTES) {
            throw new WireException(
                    "pixels",
                    "have %d bytes, which is no page of %d by %d in %s"
                            .formatted(pixels.length(), width, height, this));
        }
        int[] rgb = new int[width * height];
        Arrays.setAll(rgb, i -> switch (this) {
            case RGB888 -> pixels.get(3 * i) << 16 | pixels.get(3 * i + 1) << 8 | pixels.get(3 * i + 2);
            case RGB565 -> from565(pixels.get(2 * i) << 8 | pixels.get(2 * i + 1));
            case MONO -> lit(pixels, 0, bitOf(x, width, i)) ? RED : 0;
            case RED_GREEN ->
                (lit(pixels, 0, bitOf(x, width, i)) ? RED : 0)
                        | (lit(pixels, pixels.length() / 2, bitOf(x, width, i)) ? GREEN : 0);
        });
        return rgb;
    }

    private static Bytes plane(int x, int width, int height, int[] rgb, int litBy) {
        byte[] plane = new byte[rowBytes(x, width) * height];
        Arrays.fill(plane, (byte) 0xFF);
        for (int i = 0; i < rgb.length; i++) {
            if ((rgb[i] & litBy) != 0) {
                int bit = bitOf(x, width, i);
                plane[bit / 8] = (byte) (plane[bit / 8] & ~(1 << bit % 8));
            }
        }
        return Bytes.of(plane);
    }

    private static boolean lit(Bytes pixels, int planeStart, int bit) {
        return (pixels.get(planeStart + bit / 8) & 1 << bit % 8) == 0;
    }

    /** Where a pixel stands in its plane, counted from the lowest bit of the first byte. */
    private static int bitOf(int x, int width, int pixel) {
        int column = x % 32 + pixel % width;
        return pixel / width * rowBytes(x, width) * 8 + column / 32 * 32 + 31 - column % 32;
    }

    private static int rowBytes(int x, int width) {
        return (x % 32 + width + 31) / 32 * 4;
    }

    private static int to565(int rgb) {
        return (rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x001F);
    }

    /** Each colour's top bits fill its missing ones, so that fully on comes back as FF. */
    private static int from565(int word) {
        int red = word >> 11;
        int green = word >> 5 & 0x3F;
        int blue = word & 0x1F;
        return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | (blue << 3 | blue >> 2);
    }

    private static void writeHighFirst(int value, int bytes, WireWriter out) {
        for (int i = bytes - 1; i >= 0; i--) {
            out.u8(value >> (8 * i));
        }
    }

    private static void check(String name, int value) {
        if (value < 0 || value > 0xFFFF) {
            throw new WireException(name, value + " is outside 0 to 65535");
        }
    }
}
