package io.signfleet.content;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A QR code: dark modules on a ground lit in {@code color}, as scanners expect. The text is encoded as it is. */
public record QrZone(String text, Color color, @Override Place place) implements Zone {
    /** In UTF-8. */
    public static final int MAX_BYTES = 500;

    public QrZone {
        if (text.isBlank()) {
            throw new ContentException("text", "must not be blank");
        }
        int bytes = text.getBytes(UTF_8).length;
        if (bytes > MAX_BYTES) {
            throw new ContentException("text", "has " + bytes + " bytes in UTF-8; the limit is " + MAX_BYTES);
        }
        if (!UTF_8.newEncoder().canEncode(text)) {
            throw new ContentException("text", "has half of a surrogate pair, which is no character");
        }
    }

    /** On white, filling the screen. */
    public static QrZone of(String text) {
        return new QrZone(text, Color.WHITE, Place.FULL);
    }

    @Override
    public QrZone in(Place place) {
        return new QrZone(text, color, place);
    }
}
