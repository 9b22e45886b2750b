package io.signfleet.simulator.bxk;

import io.signfleet.content.Color;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Raster;
import java.util.Optional;

/** One character of an area's text, with the font and colour in force where it stands; or a picture in its place. */
record Letter(char character, FileName font, Color color, Optional<Raster> picture) {
    /** Stands for a code that has no cell in the card's fonts. It takes up room and shows nothing. */
    static final char MISSING = '\uFFFD';

    /** The character of a picture. */
    static final char PICTURE = '\uFFFC';

    boolean isBlank() {
        return Character.isWhitespace(character);
    }
}
