package io.signfleet.drivers.ram;

import io.signfleet.drivers.Action;
import java.nio.charset.Charset;

/**
 * A {@link Action.Speech} as both families take it.
 *
 * @param text with no square brackets, which would start a command to the voice
 * @param volume from 0 to 10
 */
public record Saying(String text, int volume) {
    /** The middle of the scale of 0 to 10, and the cards' default for volume and speed. */
    public static final int USUAL = 5;

    private static final Charset GBK = Charset.forName("GBK");

    public static Saying of(Action.Speech speech) {
        return new Saying(
                speech.text().replace('[', '(').replace(']', ')'),
                speech.volumePercent().map(percent -> (percent + 9) / 10).orElse(USUAL));
    }

    /** If not, it goes as Unicode, whose byte order no manual gives. */
    public boolean isGbk() {
        return GBK.newEncoder().canEncode(text);
    }
}
