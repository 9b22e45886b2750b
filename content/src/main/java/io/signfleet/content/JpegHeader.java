package io.signfleet.content;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What ImageIO does not tell about a JPEG.
 *
 * @param components 1 for grey, 3 for colour, 4 for CMYK; 0 if the file does not say
 */
record JpegHeader(int components, Orientation orientation) {
    private static final int START_OF_SCAN = 0xDA;
    private static final int APP1 = 0xE1;
    private static final int EXIF = 0x45786966;
    private static final int ORIENTATION_TAG = 0x0112;

    /** Each segment is {@code | FF | marker | length 2, counting itself | body |}. */
    static JpegHeader of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int components = 0;
        Orientation orientation = Orientation.UPRIGHT;
        int at = 2;
        while (at + 10 <= file.length) {
            int marker = Byte.toUnsignedInt(file[at + 1]);
            if (file[at] != (byte) 0xFF || marker == 0xFF) {
                at++;
                continue;
            }
            if (marker == START_OF_SCAN) {
                break;
            } else if (marker >= 0xC0 && marker <= 0xC3) {
                components = file[at + 9];
            } else if (marker == APP1 && bytes.getInt(at + 4) == EXIF) {
                orientation = orientationIn(bytes.slice(at + 10, file.length - at - 10));
            }
            at += 2 + bytes.getChar(at + 2);
        }
        return new JpegHeader(components, orientation);
    }

    /** {@code | II or MM | 42 | offset 4 |}, and there {@code | count 2 |} of {@code | tag 2 | type 2 | count 4 | value 4 |}. */
    private static Orientation orientationIn(ByteBuffer tiff) {
        if (tiff.limit() < 8) {
            return Orientation.UPRIGHT;
        }
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        // Editors often leave damaged EXIF beside a sound picture.
        int count = directory >= 0 && directory <= tiff.limit() - 2 ? tiff.getChar(directory) : 0;
        for (int i = 0, entry = directory + 2; i < count && entry + 12 <= tiff.limit(); i++, entry += 12) {
            if (tiff.getChar(entry) == ORIENTATION_TAG) {
                return Orientation.ofExif(tiff.getChar(entry + 8));
            }
        }
        return Orientation.UPRIGHT;
    }
}
