package io.signfleet.content;

import java.text.Normalizer;
import java.util.Optional;

/** Text in one colour. Its lines end in {@code \n}, and nothing else in it has a special meaning. */
public record TextZone(
        String text, Color color, Align align, @Override Optional<Box> box) implements Zone {
    public static final int MAX_CHARACTERS = 2000;

    public TextZone {
        if (text.length() > MAX_CHARACTERS) {
            throw new ContentException("text", "has " + text.length() + " characters; the limit is " + MAX_CHARACTERS);
        }
        text = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\R", "\n")
                .replaceAll("[\t\u00A0\u202F]", " ");
        if (text.isBlank()) {
            throw new ContentException("text", "must not be blank");
        }
        text.codePoints().filter(character -> character != '\n').forEach(character -> {
            if (Character.isISOControl(character) || !BitmapFont.has(character)) {
                throw ContentException.unshowable(character, "cannot be shown on a sign");
            }
        });
    }

    /** Centred text that fills the screen. */
    public static TextZone of(String text, Color color) {
        return new TextZone(text, color, Align.CENTER, Optional.empty());
    }

    public TextZone in(Box box) {
        return new TextZone(text, color, align, Optional.of(box));
    }
}
