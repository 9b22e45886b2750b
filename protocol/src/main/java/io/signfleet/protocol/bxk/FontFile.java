package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The body of a font's {@link CardFile}: {@code Exxx} for Latin, {@code Oxxx} for Chinese, {@code Kxxx} for others.
 *
 * <pre>
 * | width | height | cells | style (23, in newer files) | encoding |
 * </pre>
 *
 * @param cells one after another without a header: rows from the top, the leftmost pixel in bit 7, 1 for ink
 */
public record FontFile(int width, int height, Bytes cells, Optional<FontStyle> style, Encoding encoding) {
    private static final int INK = 0xFF;

    public static final Codec<FontFile> LAYOUT = Codec.of(FontFile::read, FontFile::write);

    public FontFile {
        if (width < 1 || width > 0xFF || height < 1 || height > 0xFF) {
            throw new WireException(width < 1 || width > 0xFF ? "width" : "height", "is outside 1 to 255");
        }
        if (style.isPresent() && style.get().cellBytes() != cells.length()) {
            throw new WireException("style.cellBytes", "is not the cells' length, " + cells.length());
        }
    }

    /** A font of these cells, in the order of {@link Encoding#indexOf}. Their ink is {@link Raster#RED}. */
    public static FontFile of(int width, int height, Encoding encoding, List<Raster> cells) {
        var out = new WireWriter();
        for (Raster cell : cells) {
            if (cell.width() != width || cell.height() != height) {
                throw new WireException("cells", "must all be " + width + " by " + height + " pixels");
            }
            out.bytes(inverted(PixelRows.MONO.encode(cell)));
        }
        return new FontFile(width, height, out.toBytes(), Optional.empty(), encoding);
    }

    public static FontFile from(CardFile file) {
        return LAYOUT.decode(file.bodyOfType(CardFile.FONT, CardFile.PICTURES));
    }

    public CardFile toFile(FileName name) {
        return new CardFile(CardFile.FONT, name, LAYOUT.encode(this));
    }

    /** A character's cell, if the encoding has a place for it and the file reaches that far. */
    public Optional<Raster> cellOf(int character) {
        OptionalInt index = encoding.indexOf(character);
        return index.isPresent() ? cellAt(index.getAsInt()) : Optional.empty();
    }

    public Optional<Raster> cellAt(int index) {
        int length = PixelRows.MONO.bytesOf(width, height);
        if (index < 0 || index >= cells.length() / length) {
            return Optional.empty();
        }
        Bytes rows = cells.slice(index * length, (index + 1) * length);
        return Optional.of(PixelRows.MONO.decode(width, height, inverted(rows)));
    }

    /** Fonts alone have 1 for a lit pixel. */
    private static Bytes inverted(Bytes rows) {
        var out = new WireWriter();
        for (int i = 0; i < rows.length(); i++) {
            out.u8(rows.get(i) ^ INK);
        }
        return out.toBytes();
    }

    private static FontFile read(WireReader in) {
        int width = in.u8();
        int height = in.u8();
        Bytes middle = in.bytes(Math.max(0, in.remaining() - 1));
        int styleAt = middle.length() - FontStyle.BYTES;
        Optional<FontStyle> style = styleAt < 0
                ? Optional.empty()
                : FontStyle.IF_SOUND
                        .decode(middle.slice(styleAt, middle.length()))
                        .filter(found -> found.cellBytes() == styleAt);
        Bytes cells = style.isPresent() ? middle.slice(0, styleAt) : middle;
        return new FontFile(width, height, cells, style, Encoding.CODEC.read(in));
    }

    private void write(WireWriter out) {
        out.u8(width);
        out.u8(height);
        out.bytes(cells);
        if (style.isPresent()) {
            FontStyle.IF_SOUND.write(style, out);
        }
        Encoding.CODEC.write(encoding, out);
    }

    /** Which cell belongs to which character. In the order of their codes. */
    public enum Encoding {
        LATIN,
        GB2312,
        GBK;

        static final Codec<Encoding> CODEC = Fields.inOrder(U8, Encoding.class);

        /** The number of cells in a complete font. */
        public int cellCount() {
            return switch (this) {
                case LATIN -> 256;
                case GB2312 -> (0xF7 - 0xA1 + 1) * 94;
                case GBK -> (0xFE - 0x81 + 1) * 190;
            };
        }

        /** The number of a character's cell, if it has one. */
        public OptionalInt indexOf(int character) {
            if (this == LATIN) {
                return character >= 0 && character <= 0xFF ? OptionalInt.of(character) : OptionalInt.empty();
            }
            if (!Character.isBmpCodePoint(character)) {
                return OptionalInt.empty();
            }
            Bytes code = Bytes.of(Character.toString(character).getBytes(AreaText.GBK));
            if (code.length() != 2 || (this == GB2312 && !AreaText.isChinese(character))) {
                return OptionalInt.empty();
            }
            int lead = code.get(0);
            int trail = code.get(1);
            if (this == GB2312) {
                return OptionalInt.of((lead - 0xA1) * 94 + (trail - 0xA1));
            }
            // No GBK character ends in 7F, so that place is closed up.
            return OptionalInt.of((lead - 0x81) * 190 + trail - (trail > 0x7F ? 0x41 : 0x40));
        }
    }
}
