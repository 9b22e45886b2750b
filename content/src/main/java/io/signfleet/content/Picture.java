package io.signfleet.content;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A PNG, JPEG, GIF or BMP file that is known to decode. Two are equal if their bytes are. It keeps the file and not the
 * pixels, which can take a hundred times the memory.
 */
public final class Picture {
    public static final int MAX_BYTES = 8 * 1024 * 1024;
    public static final int MAX_SIDE = 8192;
    public static final int MAX_PIXELS = 4096 * 4096;

    private static final Cache<String, Picture> RECENT =
            new Cache<>(4L * MAX_BYTES, (digest, picture) -> picture.byteCount());

    public enum Format {
        PNG,
        JPEG,
        GIF,
        BMP;

        public String mediaType() {
            return "image/" + name().toLowerCase(Locale.ROOT);
        }
    }

    private final byte[] file;
    private final String digest;
    private final Format format;
    private final int width;
    private final int height;

    private Picture(byte[] file, String digest) {
        this.file = file;
        this.digest = digest;
        format = PictureDecoder.formatOf(file);
        DecodedPicture decoded = PictureDecoder.decode(file);
        width = decoded.uprightWidth();
        height = decoded.uprightHeight();
    }

    /**
     * Decodes the whole file to check it, which for a large photograph is too slow for an event loop. Bytes that were
     * seen lately cost only their digest.
     *
     * @throws ContentException naming {@code picture} if the file is too large, damaged or of another format
     */
    public static Picture decode(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw new ContentException("picture", "has " + file.length + " bytes; the limit is " + MAX_BYTES);
        }
        String digest = digestOf(file);
        return RECENT.get(digest, () -> new Picture(file.clone(), digest));
    }

    /** A copy of the file. */
    public byte[] bytes() {
        return file.clone();
    }

    /** The file's SHA-256, in lower-case hex. */
    public String digest() {
        return digest;
    }

    public Format format() {
        return format;
    }

    /** As it is seen, after any turn that a JPEG asks for. */
    public int width() {
        return width;
    }

    /** As it is seen, after any turn that a JPEG asks for. */
    public int height() {
        return height;
    }

    int byteCount() {
        return file.length;
    }

    Pixels draw(Box box, Palette palette) {
        double scale = Math.min((double) box.width() / width, (double) box.height() / height);
        Pixels scaled = PictureDecoder.decode(file)
                .scaledTo(Math.max(1, (int) Math.round(width * scale)), Math.max(1, (int) Math.round(height * scale)));
        return Dither.to(palette, scaled).centeredIn(box);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture && digest.equals(picture.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }

    @Override
    public String toString() {
        return format + " " + width + "x" + height + " " + digest;
    }

    private static String digestOf(byte[] file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
