package io.signfleet.drivers.bxy;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.content.Pixels;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a page as an uncompressed BMP file, with as few bits a pixel as its colours allow: a serial line is slow.
 *
 * <pre>
 * | file header (14) | info header (40) | palette: blue, green, red, 0 | rows from the bottom, padded to 4 bytes |
 * </pre>
 */
final class Bmp {
    private static final int HEADER_BYTES = 54;
    private static final int INFO_BYTES = 40;
    private static final int TRUE_COLOR_BITS = 24;
    private static final int PALETTE_BITS = 4;

    private Bmp() {}

    static Bytes of(Pixels page) {
        List<Integer> palette = paletteOf(page);
        int bits = bitsFor(palette);
        int size = size(page.width(), page.height(), bits);
        int start = size(page.width(), 0, bits);
        var out = new WireWriter();
        out.bytes(Bytes.of("BM".getBytes(US_ASCII)));
        List.of(size, 0, start, INFO_BYTES, page.width(), page.height()).forEach(field -> U32.write(field, out));
        U16.write(1, out);
        U16.write(bits, out);
        // No compression, the size of the rows, no resolution, and a whole palette.
        List.of(0, size - start, 0, 0, 0, 0).forEach(field -> U32.write(field, out));
        for (int i = 0; i < entries(bits); i++) {
            U32.write(i < palette.size() ? palette.get(i) : 0, out);
        }
        for (int y = page.height() - 1; y >= 0; y--) {
            out.bytes(row(page, y, bits, palette));
        }
        return out.toBytes();
    }

    static int sizeOf(Pixels page) {
        return size(page.width(), page.height(), bitsFor(paletteOf(page)));
    }

    /** How many rows of any picture fit a file of this size. */
    static int rowsWithin(int bytes, int width, boolean trueColor) {
        int bits = trueColor ? TRUE_COLOR_BITS : PALETTE_BITS;
        return (bytes - size(width, 0, PALETTE_BITS)) / rowBytes(width, bits);
    }

    private static Bytes row(Pixels page, int y, int bits, List<Integer> palette) {
        byte[] row = new byte[rowBytes(page.width(), bits)];
        for (int x = 0; x < page.width(); x++) {
            int rgb = page.get(x, y);
            if (bits == TRUE_COLOR_BITS) {
                row[3 * x] = (byte) rgb;
                row[3 * x + 1] = (byte) (rgb >> 8);
                row[3 * x + 2] = (byte) (rgb >> 16);
            } else {
                int at = x * bits / 8;
                row[at] = (byte) (row[at] | (palette.indexOf(rgb) << (8 - bits - x * bits % 8)));
            }
        }
        return Bytes.of(row);
    }

    /** Its colours, or one more of them than a palette holds. */
    private static List<Integer> paletteOf(Pixels page) {
        return IntStream.range(0, page.width() * page.height())
                .map(i -> page.get(i % page.width(), i / page.width()))
                .distinct()
                .limit(entries(PALETTE_BITS) + 1L)
                .sorted()
                .boxed()
                .toList();
    }

    private static int bitsFor(List<Integer> palette) {
        if (palette.size() <= 2) {
            return 1;
        }
        return palette.size() <= entries(PALETTE_BITS) ? PALETTE_BITS : TRUE_COLOR_BITS;
    }

    private static int entries(int bits) {
        return bits == TRUE_COLOR_BITS ? 0 : 1 << bits;
    }

    private static int size(int width, int height, int bits) {
        return HEADER_BYTES + 4 * entries(bits) + height * rowBytes(width, bits);
    }

    private static int rowBytes(int width, int bits) {
        return (width * bits + 31) / 32 * 4;
    }
}
