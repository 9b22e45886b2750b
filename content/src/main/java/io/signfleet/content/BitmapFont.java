package io.signfleet.content;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** GNU Unifont: glyphs 16 pixels high and 8 or 16 wide, and combining marks. {@code font/build-table.js} makes the table and describes it. */
public final class BitmapFont {
    public static final int HEIGHT = 16;

    private static final int MARK = 1;
    private static final int MARK_WIDTH = 16;
    private static final byte[] TABLE = load();
    private static final int[] OFFSETS = index(TABLE);

    private BitmapFont() {}

    public static boolean has(int character) {
        return kindOf(character) != 0;
    }

    /** In pixels; 0 when the font lacks the character, and for a combining mark. */
    public static int widthOf(int character) {
        return isMark(character) ? 0 : kindOf(character);
    }

    /** Draws a glyph in the middle of a cell {@code cellWidth} wide, leaving out whatever lies outside {@code clip}. */
    public static void draw(int character, int x, int y, int cellWidth, Color color, Box clip, Pixels pixels) {
        int width = widthOf(character);
        int left = x + (cellWidth - width) / 2;
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < width; column++) {
                if (isInk(character, column, row) && clip.contains(left + column, y + row)) {
                    pixels.set(left + column, y + row, color.rgb());
                }
            }
        }
    }

    static boolean isMark(int character) {
        return kindOf(character) == MARK;
    }

    /** Where a mark's first column lies, from the left edge of a base that is {@code baseWidth} wide. */
    static int markLeft(int mark, int baseWidth) {
        int x = TABLE[OFFSETS[mark] + 1];
        return x < 0 ? baseWidth + x : x;
    }

    /** The number of columns up to and including the last with ink; 0 for a blank glyph. */
    static int inkWidth(int character) {
        int columns = 0;
        for (int row = 0; row < HEIGHT; row++) {
            columns |= bitsOf(character, row);
        }
        return columns == 0 ? 0 : Short.SIZE - Integer.numberOfTrailingZeros(columns);
    }

    static boolean isInk(int character, int column, int row) {
        return column >= 0 && column < Short.SIZE && (bitsOf(character, row) & (0x8000 >> column)) != 0;
    }

    /** One row, with its leftmost pixel in bit 15. */
    private static int bitsOf(int character, int row) {
        return switch (kindOf(character)) {
            case 0 -> 0;
            case 8 -> Byte.toUnsignedInt(TABLE[OFFSETS[character] + 1 + row]) << 8;
            case MARK -> twoBytesAt(OFFSETS[character] + 2 + 2 * row);
            default -> twoBytesAt(OFFSETS[character] + 1 + 2 * row);
        };
    }

    private static int twoBytesAt(int offset) {
        return (Byte.toUnsignedInt(TABLE[offset]) << 8) | Byte.toUnsignedInt(TABLE[offset + 1]);
    }

    private static int kindOf(int character) {
        return character < OFFSETS.length ? TABLE[OFFSETS[character]] : 0;
    }

    private static byte[] load() {
        try (InputStream in = BitmapFont.class.getResourceAsStream("unifont.bin")) {
            return requireNonNull(in, "unifont.bin is missing from the build").readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int[] index(byte[] table) {
        int[] offsets = new int[0x10000];
        int offset = 0;
        for (int character = 0; character < offsets.length; character++) {
            offsets[character] = offset;
            offset += table[offset] == MARK ? 2 + HEIGHT * MARK_WIDTH / 8 : 1 + HEIGHT * table[offset] / 8;
        }
        return offsets;
    }
}
