package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.REST;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import java.util.List;

/**
 * One thing that a {@link DynamicArea} shows. Its {@code effect} is a number, as a player has more of them than are
 * named here. Its {@code slowness} goes from 1 to 16.
 */
public sealed interface Unit {
    int BLINK = 0;
    int STILL = 2;
    int PUSH_UP = 3;
    int PUSH_DOWN = 4;
    int PUSH_LEFT = 5;
    int PUSH_RIGHT = 6;

    /** Text in one of the player's fonts. It travels as base64, so any character may occur. */
    record Text(
            int order,
            int effect,
            int slowness,
            int staySeconds,
            String text,
            Argb background,
            int fontSize,
            String fontName,
            boolean sizeInPoints,
            Argb color,
            Area.Anchor across,
            Area.Anchor down)
            implements Unit {

        private static final Codec<String> UTF8 = Wire.text(UTF_8, REST);
        private static final Form<Area.Anchor> ANCHOR =
                Form.inOrder(List.of(Area.Anchor.START, Area.Anchor.END, Area.Anchor.CENTER));

        static final Form<Text> FORM = timed(Text.class, "Text")
                .field("text", "content", Form.BASE64.as(UTF8::decode, UTF8::encode))
                .field("background", "bgColor", Argb.FORM)
                .field("fontSize", "fontSize", Form.number(1, 0xFFFF))
                .field("fontName", "fontName", Form.TEXT)
                .field("sizeInPoints", "fontSizeType", Form.BIT)
                .field("color", "fontColor", Argb.FORM)
                .field("across", "alignment-H", ANCHOR)
                .field("down", "alignment-V", ANCHOR)
                .build();
    }

    /** A whole BMP file. */
    record Picture(int order, int effect, int slowness, int staySeconds, Bytes bmp) implements Unit {
        static final Form<Picture> FORM = timed(Picture.class, "Picture")
                .field("bmp", "content", Form.BASE64)
                .fixed("gifFlag", "0")
                .build();
    }

    private static <R extends Record> JsonLayout<R> timed(Class<R> record, String type) {
        return new JsonLayout<>(record)
                .fixed("type", type)
                .field("order", "order", Form.number(0, DynamicArea.MAX_UNITS - 1))
                .field("effect", "stuntType", Form.number(0, 0xFF))
                .field("slowness", "stuntSpeed", Form.number(1, 16))
                .field("staySeconds", "stayTime", Form.number(0, 0xFFFF));
    }
}
