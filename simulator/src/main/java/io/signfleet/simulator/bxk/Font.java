package io.signfleet.simulator.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import java.util.regex.Pattern;

/** The size of a font's cells, in pixels. Their shapes are always {@link BitmapFont}'s, scaled to fit. */
record Font(int width, int height) {
    private static final Pattern STANDARD = Pattern.compile("[EO]00[0-2]");
    private static final int LATIN_CELLS = 256;
    private static final int GB2312_CELLS = 87 * 94;

    /** The envelope, and a byte each for width, height and encoding. */
    private static final int FILE_OVERHEAD = 14;

    static boolean isLatin(FileName name) {
        return name.text().startsWith("E");
    }

    static boolean isChinese(FileName name) {
        return name.text().startsWith("O");
    }

    /** The numbers 0, 1 and 2 stand for 16, 24 and 32 dots. Latin cells are half as wide as they are high. */
    static StoredFile.OfFont standard(FileName name) {
        if (!STANDARD.matcher(name.text()).matches()) {
            throw new IllegalArgumentException(name + " is no standard font. Choose E000 to E002, or O000 to O002.");
        }
        int height = 16 + 8 * Integer.parseInt(name.text().substring(1));
        int width = isLatin(name) ? height / 2 : height;
        int length = FILE_OVERHEAD + (isLatin(name) ? LATIN_CELLS : GB2312_CELLS) * ((width + 7) / 8) * height;
        int madeUpCrc = Checksums.crc16Arc(Bytes.of(name.text().getBytes(US_ASCII)));
        return new StoredFile.OfFont(new FileCommands.FileInfo(name, length, madeUpCrc), new Font(width, height), true);
    }
}
