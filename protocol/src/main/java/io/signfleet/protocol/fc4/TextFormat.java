package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.FONT;
import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import java.util.Optional;

/**
 * How text is set. A card crops centred text that is too large for its box.
 *
 * @param color absent for the card's current colour
 * @param font absent for the card's current font
 * @param singleLine ignores both {@code wrap} and line breaks
 */
public record TextFormat(
        Optional<Color> color, Optional<Integer> font, Alignment alignment, boolean wrap, boolean singleLine) {
    /** The current colour and font, from the top left. */
    public static final TextFormat PLAIN =
            new TextFormat(Optional.empty(), Optional.empty(), Alignment.TOP_LEFT, false, false);

    static final Codec<TextFormat> CODEC = Bits.of(TextFormat.class)
            .field("color", 19, 16, Fields.unless(U8, 0, Color.CODEC))
            .field("font", 15, 8, Fields.unless(U8, 0, FONT))
            .field("alignment", 7, 4, Alignment.NIBBLE)
            .flag("wrap", 2)
            .flag("singleLine", 1)
            .in(S32);
}
