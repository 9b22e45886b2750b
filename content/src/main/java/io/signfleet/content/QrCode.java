package io.signfleet.content;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import java.util.stream.Stream;

/** Draws a QR code as large as whole pixels a module allow. */
final class QrCode {
    /** In modules, as the standard asks. */
    private static final int QUIET_ZONE = 4;

    /** Where a module is one pixel and there is no more room. It lets a short address onto a panel 32 pixels high. */
    private static final int TIGHT_QUIET_ZONE = 2;

    private QrCode() {}

    static Pixels draw(QrZone zone, Box box, Colors colors) {
        ByteMatrix modules = encode(zone.text());
        int count = modules.getWidth();
        int room = Math.min(box.width(), box.height());
        int needed = count + 2 * TIGHT_QUIET_ZONE;
        if (room < needed) {
            throw new ContentException(
                    "box",
                    "is %d by %d pixels, and this QR code needs %d by %d. Enlarge the box or shorten the text."
                            .formatted(box.width(), box.height(), needed, needed));
        }
        int scale = Math.max(1, room / (count + 2 * QUIET_ZONE));
        int side = Math.min(room, (count + 2 * QUIET_ZONE) * scale);
        int margin = (side - count * scale) / 2;
        int lit = colors.nearest(zone.color()).rgb();
        var code = new Pixels(side, side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                int column = Math.floorDiv(x - margin, scale);
                int row = Math.floorDiv(y - margin, scale);
                boolean dark =
                        column >= 0 && column < count && row >= 0 && row < count && modules.get(column, row) == 1;
                code.set(x, y, dark ? 0 : lit);
            }
        }
        return code.centeredIn(box);
    }

    /** The smallest code, with as much error correction as that has room for. */
    private static ByteMatrix encode(String text) {
        return Stream.of(ErrorCorrectionLevel.H, ErrorCorrectionLevel.Q, ErrorCorrectionLevel.M, ErrorCorrectionLevel.L)
                .map(level -> encode(text, level))
                .reduce((best, next) -> next.getWidth() < best.getWidth() ? next : best)
                .orElseThrow();
    }

    private static ByteMatrix encode(String text, ErrorCorrectionLevel level) {
        // Naming a character set takes room in the code, so ASCII goes without.
        Map<EncodeHintType, String> hints =
                US_ASCII.newEncoder().canEncode(text) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, UTF_8.name());
        try {
            return Encoder.encode(text, level, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("A text within the limit did not fit a QR code", e);
        }
    }
}
