package io.signfleet.content;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** GNU Unifont: glyphs 16 pixels high and 8 or 16 wide. {@code font/build-table.js} makes the table and describes it. */
public final class BitmapFont {
    public static final int HEIGHT = 16;

    private static final byte[] TABLE = load();
    private static final int[] OFFSETS = index(TABLE);

    private BitmapFont() {}

    public static boolean has(int character) {
        return widthOf(character) > 0;
    }

    /** In pixels; 0 when the font lacks the character. */
    public static int widthOf(int character) {
        return character < OFFSETS.length ? TABLE[OFFSETS[character]] : 0;
    }

    /** Draws a glyph in the middle of a cell {@code cellWidth} wide, leaving out whatever lies outside {@code clip}. */
    public static void draw(int character, int x, int y, int cellWidth, Color color, Box clip, Pixels pixels) {
        int width = widthOf(character);
        int left = x + (cellWidth - width) / 2;
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < width; column++) {
                int bits = TABLE[OFFSETS[character] + 1 + row * (width / 8) + column / 8];
                if ((bits & (0x80 >> (column % 8))) != 0 && clip.contains(left + column, y + row)) {
                    pixels.set(left + column, y + row, color.rgb());
                }
            }
        }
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
            offset += 1 + HEIGHT * table[offset] / 8;
        }
        return offsets;
    }
}
