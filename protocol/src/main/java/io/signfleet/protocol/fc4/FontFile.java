package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.REST;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A font as a card stores it: 128 Latin cells by code, then a cell for every two-byte code of its repertoire. A cell is
 * rows from the top, each padded to whole bytes, with the leftmost pixel in bit 7 and 1 for ink.
 */
public record FontFile(Typeface typeface, Bytes cells) {
    public static final Codec<FontFile> CODEC = Fields.file(
            0x4B5A,
            0x4C,
            Layout.of(FontFile.class)
                    .field("typeface", Typeface.LAYOUT)
                    .field("cells", REST)
                    .build());

    private static final int LATIN_CELLS = 128;

    /** Our own bound, which keeps the largest repertoire's size within an {@code int}. */
    private static final int MAX_PIXELS = 512;

    public FontFile {
        requireSize(typeface.width(), typeface.height());
    }

    /**
     * Lays out a font.
     *
     * @param glyphs the cell for a code, in which a lead byte is the high one: {@code 0xB0A1}. Empty leaves it blank.
     */
    public static FontFile of(
            String faceName, int width, int height, Repertoire repertoire, IntFunction<Optional<Bytes>> glyphs) {
        var typeface =
                new Typeface(height, width, 0, 0, 0, false, false, false, repertoire.charSet, 0, 0, 0, 0, faceName);
        var blank = new FontFile(typeface, Bytes.EMPTY);
        var out = new WireWriter();
        IntStream.concat(IntStream.range(0, LATIN_CELLS), repertoire.codes()).forEach(code -> {
            int length = blank.cellLength(code);
            Bytes cell = glyphs.apply(code).orElseGet(() -> Bytes.of(new byte[length]));
            if (cell.length() != length) {
                throw new WireException("cells", "%04X has %d bytes, not %d".formatted(code, cell.length(), length));
            }
            out.bytes(cell);
        });
        return new FontFile(typeface, out.toBytes());
    }

    /** The header does not tell GB2312 from GBK, so this goes by the number of cells. Empty if none has as many. */
    public Optional<Repertoire> repertoire() {
        return Stream.of(Repertoire.values())
                .filter(repertoire -> offsetOfWide(repertoire.size()) == cells.length())
                .findFirst();
    }

    /** The width in pixels of a code's cell. */
    public int cellWidth(int code) {
        boolean half = code < LATIN_CELLS && typeface.charSet() != Repertoire.LATIN.charSet;
        return half ? typeface.width() / 2 : typeface.width();
    }

    /** The cell of a one-byte or two-byte code, if the font has it. */
    public Optional<Bytes> cell(int code) {
        return repertoire()
                .flatMap(repertoire -> offsetOf(code, repertoire))
                .map(offset -> cells.slice(offset, offset + cellLength(code)));
    }

    private Optional<Integer> offsetOf(int code, Repertoire repertoire) {
        if (code >= 0 && code < LATIN_CELLS) {
            return Optional.of(code * cellLength(code));
        }
        return repertoire.has(code) ? Optional.of(offsetOfWide(repertoire.indexOf(code))) : Optional.empty();
    }

    private int offsetOfWide(int index) {
        return LATIN_CELLS * cellLength(0) + index * cellLength(LATIN_CELLS);
    }

    private int cellLength(int code) {
        return (cellWidth(code) + 7) / 8 * typeface.height();
    }

    private static void requireSize(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_PIXELS || height > MAX_PIXELS) {
            throw new WireException(
                    "typeface", "%d by %d is outside 1 to %d pixels".formatted(width, height, MAX_PIXELS));
        }
    }

    /** The two-byte codes that have a cell, in rising order. The first number is the character set as Windows counts. */
    public enum Repertoire {
        LATIN(0, 1, 0, 0xFE),
        GB2312(134, 0xA1, 0xFE, 0xA1),
        GBK(134, 0x81, 0xFE, 0x40),
        /** Has no cells for the trail bytes 7F to A0. */
        BIG5(136, 0xA1, 0xF9, 0x40);

        private static final int LAST_TRAIL = 0xFE;

        private final int charSet;
        private final int firstLead;
        private final int lastLead;
        private final int firstTrail;

        Repertoire(int charSet, int firstLead, int lastLead, int firstTrail) {
            this.charSet = charSet;
            this.firstLead = firstLead;
            this.lastLead = lastLead;
            this.firstTrail = firstTrail;
        }

        private IntStream codes() {
            return IntStream.rangeClosed(0, 0xFFFF).filter(this::has);
        }

        private boolean has(int code) {
            int lead = code >> 8;
            int trail = code & 0xFF;
            boolean inGap = this == BIG5 && trail >= 0x7F && trail <= 0xA0;
            return lead >= firstLead && lead <= lastLead && trail >= firstTrail && trail <= LAST_TRAIL && !inGap;
        }

        private int size() {
            return (lastLead - firstLead + 1) * cellsPerLead();
        }

        private int indexOf(int code) {
            return ((code >> 8) - firstLead) * cellsPerLead() + column(code & 0xFF);
        }

        private int cellsPerLead() {
            return column(LAST_TRAIL) + 1;
        }

        private int column(int trail) {
            int gap = this == BIG5 && trail > 0xA0 ? 0xA1 - 0x7F : 0;
            return trail - firstTrail - gap;
        }
    }
}
