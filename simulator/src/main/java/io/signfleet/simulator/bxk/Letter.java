package io.signfleet.simulator.bxk;

import io.signfleet.content.Color;
import io.signfleet.protocol.bxk.FileName;

/** One character of an area's text, with the font and colour in force where it stands. */
record Letter(char character, FileName font, Color color) {
    /** Stands for a code that has no cell in the card's fonts. It takes up room and shows nothing. */
    static final char MISSING = '\uFFFD';

    boolean isBlank() {
        return Character.isWhitespace(character);
    }
}
