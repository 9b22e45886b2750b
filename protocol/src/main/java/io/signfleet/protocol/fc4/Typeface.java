package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.NONZERO;
import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;

/**
 * A font's description, laid out as the LOGFONT of Windows. A card uses only the size, the character set and the name.
 *
 * @param width in pixels. In a Chinese font, Latin cells have half of it.
 * @param charSet 0 for a font that is Latin only
 */
public record Typeface(
        int height,
        int width,
        int escapement,
        int orientation,
        int weight,
        boolean italic,
        boolean underline,
        boolean strikeOut,
        int charSet,
        int outPrecision,
        int clipPrecision,
        int quality,
        int pitchAndFamily,
        String faceName)
        implements Reply {
    static final Layout<Typeface> LAYOUT = Layout.of(Typeface.class)
            .field("height", S32)
            .field("width", S32)
            .field("escapement", S32)
            .field("orientation", S32)
            .field("weight", S32)
            .field("italic", NONZERO)
            .field("underline", NONZERO)
            .field("strikeOut", NONZERO)
            .field("charSet", U8)
            .field("outPrecision", U8)
            .field("clipPrecision", U8)
            .field("quality", U8)
            .field("pitchAndFamily", U8)
            .field("faceName", Fields.padded(32))
            .build();
}
