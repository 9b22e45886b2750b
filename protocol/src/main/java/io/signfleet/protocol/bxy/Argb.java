package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireException;
import java.util.HexFormat;

/** A colour whose parts go from 0 to 255. An alpha of 255 is opaque. */
public record Argb(int alpha, int red, int green, int blue) {
    private static final Layout<Argb> LAYOUT = Layout.of(Argb.class)
            .field("alpha", U8)
            .field("red", U8)
            .field("green", U8)
            .field("blue", U8)
            .build();

    static final Form<Argb> FORM = Form.TEXT.as(Argb::parse, Argb::spelling);

    /** The colour {@code 0xRRGGBB}. */
    public static Argb opaque(int rgb) {
        return new Argb(0xFF, (rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    private static Argb parse(String text) {
        if (!text.matches("0[xX]\\p{XDigit}{8}")) {
            throw new WireException("\"" + text + "\" is not a colour like 0xAARRGGBB");
        }
        return LAYOUT.decode(Bytes.fromHex(text.substring(2)));
    }

    private String spelling() {
        return "0x"
                + HexFormat.of().withUpperCase().formatHex(LAYOUT.encode(this).toArray());
    }
}
