package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;

/**
 * One picture of an {@link Area}, and how it comes and goes.
 *
 * @param clearMode how it leaves. The manual lists no values; Onbon's software sends 0 or 1.
 * @param speed the manual gives no range; Onbon's software sends 0 or 10 by default
 * @param stay in steps of 10 ms
 * @param validWidth how many columns count when it moves left or right. At most the area's width, and usually that.
 * @param pixels the whole area, in the card's {@link PixelFormat}
 */
public record Page(Effect effect, int clearMode, int speed, Duration stay, int repeats, int validWidth, Bytes pixels) {
    static Layout<Page> layout(Codec<Bytes> pixels) {
        return Layout.of(Page.class)
                .fixed("style", U8, 0)
                .field("effect", Wire.coded(Effect.class))
                .field("clearMode", U8)
                .field("speed", U8)
                .field("stay", Words.counted(U16, Words.TEN_MILLIS))
                .field("repeats", U8)
                .field("validWidth", U16)
                .reserved(9)
                .field("pixels", pixels)
                .build();
    }
}
