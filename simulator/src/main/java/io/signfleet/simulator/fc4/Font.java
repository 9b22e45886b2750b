package io.signfleet.simulator.fc4;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.fc4.FontFile;
import io.signfleet.protocol.fc4.Typeface;
import io.signfleet.protocol.fc4.ZoneText;
import io.signfleet.protocol.wire.Bytes;
import java.nio.charset.Charset;
import java.util.Optional;

/** A font in flash. The one from the factory has no file, and takes its glyphs from {@link BitmapFont}. */
record Font(Typeface typeface, Optional<FontFile> file) {
    static final Font FACTORY = new Font(
            new Typeface(16, 16, 0, 0, 400, false, false, false, 134, 0, 0, 0, 0, "Unifont"), Optional.empty());

    private static final Charset GBK = Charset.forName("GBK");

    /** What 16-pixel ASCII and GB2312 take. */
    private static final int FACTORY_BYTES = 128 * 16 + 94 * 94 * 32;

    int bytes() {
        return file.map(font -> font.cells().length()).orElse(FACTORY_BYTES);
    }

    int widthOf(int character) {
        return character < 0x80 && typeface.charSet() != 0 ? typeface.width() / 2 : typeface.width();
    }

    /** A character that the font lacks leaves its cell dark. */
    void draw(int character, int left, int top, int rgb, Sheet.Plot plot) {
        int width = widthOf(character);
        Ink ink = file.map(font -> cellOf(font, character, width)).orElseGet(() -> glyphOf(character, width));
        for (int y = 0; y < typeface.height(); y++) {
            for (int x = 0; x < width; x++) {
                if (ink.at(x, y)) {
                    plot.set(left + x, top + y, rgb);
                }
            }
        }
    }

    private static Ink cellOf(FontFile font, int character, int width) {
        int code = 0;
        for (byte part : Character.toString(character).getBytes(GBK)) {
            code = (code << 8) | (part & 0xFF);
        }
        Optional<Bytes> cell = font.cell(code);
        int stride = (width + 7) / 8;
        return (x, y) -> cell.isPresent() && (cell.get().get(y * stride + x / 8) & (0x80 >> (x % 8))) != 0;
    }

    private static Ink glyphOf(int character, int width) {
        var cell = new io.signfleet.content.Box(0, 0, width, BitmapFont.HEIGHT);
        var glyph = new Pixels(cell);
        if (ZoneText.isLatin(character) || ZoneText.isChinese(character)) {
            BitmapFont.draw(character, 0, 0, width, io.signfleet.content.Color.WHITE, cell, glyph);
        }
        return (x, y) -> glyph.get(x, y) != 0;
    }

    private interface Ink {
        boolean at(int x, int y);
    }
}
