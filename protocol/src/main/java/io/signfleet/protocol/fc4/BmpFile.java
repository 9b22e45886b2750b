package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;

import io.signfleet.protocol.fc4.PictureCommands.PictureInfo;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A picture in the forms that a card shows: uncompressed, with 1, 4, 16, 24 or 32 bits a pixel.
 *
 * <pre>
 * | "BM" | file size (4) | reserved (4) | offset of the pixels (4) | info (40) | palette | pixels |
 * </pre>
 *
 * @param palette colours as {@code 0xRRGGBB}
 * @param pixels rows from the bottom up, each padded to a multiple of four bytes
 */
public record BmpFile(PictureInfo info, List<Integer> palette, Bytes pixels) {
    public static final Codec<BmpFile> CODEC = Codec.of(BmpFile::read, BmpFile::write);

    private static final List<Integer> DEPTHS = List.of(1, 4, 16, 24, 32);
    private static final int MAX_SIDE = 0xFFFF;
    private static final int MAGIC = 0x4D42;
    private static final int HEADER_BYTES = 54;
    private static final Codec<Integer> RGB = S32.as(quad -> quad & 0xFFFFFF, rgb -> rgb & 0xFFFFFF);

    private static final Layout<Header> HEADER = Layout.of(Header.class)
            .fixed("type", Fields.only(U16, MAGIC), MAGIC)
            .field("size", U32)
            .reserved(4)
            .field("pixelOffset", Wire.range(U32, HEADER_BYTES, Integer.MAX_VALUE))
            .field("info", PictureInfo.LAYOUT)
            .build();

    public BmpFile {
        if (!DEPTHS.contains(info.bitsPerPixel())) {
            throw new WireException("info.bitsPerPixel", info.bitsPerPixel() + " is not one of " + DEPTHS);
        }
        if (info.compression() != 0) {
            throw new WireException("info.compression", "a card shows only uncompressed pictures");
        }
        requireSide("info.width", info.width());
        requireSide("info.height", Math.abs((long) info.height()));
        if (palette.size() != paletteSize(info)) {
            throw new WireException("palette", "has " + palette.size() + " colours, not " + paletteSize(info));
        }
        long needed = (long) stride(info.width(), info.bitsPerPixel()) * Math.abs(info.height());
        if (pixels.length() < needed) {
            throw new WireException("pixels", "has " + pixels.length() + " bytes, and needs " + needed);
        }
        palette = List.copyOf(palette);
    }

    /**
     * The smallest file that holds a picture without loss.
     *
     * @param rgbAt the colour at x and y from the top left, as {@code 0xRRGGBB}
     */
    public static BmpFile of(int width, int height, IntBinaryOperator rgbAt) {
        requireSide("width", width);
        requireSide("height", height);
        IntBinaryOperator opaque = (x, y) -> rgbAt.applyAsInt(x, y) & 0xFFFFFF;
        List<Integer> colors = IntStream.range(0, height)
                .flatMap(y -> IntStream.range(0, width).map(x -> opaque.applyAsInt(x, y)))
                .distinct()
                .limit(17)
                .sorted()
                .boxed()
                .toList();
        int depth = colors.size() <= 2 ? 1 : colors.size() <= 16 ? 4 : 24;
        var out = new WireWriter();
        for (int y = height - 1; y >= 0; y--) {
            byte[] row = new byte[stride(width, depth)];
            for (int x = 0; x < width; x++) {
                int rgb = opaque.applyAsInt(x, y);
                put(row, x, depth, depth == 24 ? rgb : colors.indexOf(rgb));
            }
            out.bytes(Bytes.of(row));
        }
        var info = new PictureInfo(width, height, depth, 0, out.length(), 0, 0, 0, 0);
        List<Integer> palette = IntStream.range(0, paletteSize(info))
                .mapToObj(index -> index < colors.size() ? colors.get(index) : 0)
                .toList();
        return new BmpFile(info, palette, out.toBytes());
    }

    public int width() {
        return info.width();
    }

    public int height() {
        return Math.abs(info.height());
    }

    /** The colour at x and y from the top left, as {@code 0xRRGGBB}. An index past the palette is black. */
    public int rgb(int x, int y) {
        Objects.checkIndex(x, width());
        Objects.checkIndex(y, height());
        int depth = info.bitsPerPixel();
        int row = info.height() < 0 ? y : height() - 1 - y;
        int at = row * stride(width(), depth) + x * depth / 8;
        if (depth < 8) {
            int index = (pixels.get(at) >> shift(x, depth)) & ((1 << depth) - 1);
            return index < palette.size() ? palette.get(index) : 0;
        }
        int low = pixels.get(at) | pixels.get(at + 1) << 8;
        return depth == 16
                ? widen(low >> 10) << 16 | widen(low >> 5) << 8 | widen(low)
                : low | pixels.get(at + 2) << 16;
    }

    private static void put(byte[] row, int x, int depth, int value) {
        int at = x * depth / 8;
        if (depth < 8) {
            row[at] = (byte) (row[at] | value << shift(x, depth));
        } else {
            row[at] = (byte) value;
            row[at + 1] = (byte) (value >> 8);
            row[at + 2] = (byte) (value >> 16);
        }
    }

    /** The leftmost pixel of a byte is in its highest bits. */
    private static int shift(int x, int depth) {
        return 8 - depth - x * depth % 8;
    }

    /** The lowest five bits, stretched to eight. */
    private static int widen(int bits) {
        return (bits & 0x1F) * 0xFF / 0x1F;
    }

    private static int stride(int width, int depth) {
        return (width * depth + 31) / 32 * 4;
    }

    private static int paletteSize(PictureInfo info) {
        return info.colorsUsed() == 0 && info.bitsPerPixel() <= 8 ? 1 << info.bitsPerPixel() : info.colorsUsed();
    }

    private static void requireSide(String field, long pixels) {
        if (pixels < 1 || pixels > MAX_SIDE) {
            throw new WireException(field, pixels + " is outside 1 to " + MAX_SIDE);
        }
    }

    private static BmpFile read(WireReader in) {
        Header header = HEADER.read(in);
        var beforePixels = new WireReader(in.bytes(header.pixelOffset() - HEADER_BYTES));
        List<Integer> palette = Wire.array(paletteSize(header.info()), RGB).read(beforePixels);
        return new BmpFile(header.info(), palette, in.bytes(header.size() - header.pixelOffset()));
    }

    private static void write(BmpFile file, WireWriter out) {
        int pixelOffset = HEADER_BYTES + 4 * file.palette.size();
        HEADER.write(new Header(pixelOffset + file.pixels.length(), pixelOffset, file.info), out);
        Wire.repeated(RGB).write(file.palette, out);
        out.bytes(file.pixels);
    }

    private record Header(int size, int pixelOffset, PictureInfo info) {}
}
