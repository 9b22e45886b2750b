package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Wire;

/** Where text or a picture stands in its box. */
public record Alignment(Horizontal horizontal, Vertical vertical) {
    public static final Alignment TOP_LEFT = new Alignment(Horizontal.LEFT, Vertical.TOP);
    public static final Alignment CENTER = new Alignment(Horizontal.CENTER, Vertical.MIDDLE);

    /** Four bits, which stand in bits 7 to 4 of a format. */
    static final Codec<Alignment> NIBBLE = Bits.of(Alignment.class)
            .field("horizontal", 3, 2, Wire.coded(Horizontal.class))
            .field("vertical", 1, 0, Wire.coded(Vertical.class))
            .in(U8);

    /** A picture's format word, which holds nothing else. */
    static final Codec<Alignment> PICTURE_FORMAT = Bits.of(Alignment.class)
            .field("horizontal", 7, 6, Wire.coded(Horizontal.class))
            .field("vertical", 5, 4, Wire.coded(Vertical.class))
            .in(S32);

    public enum Horizontal implements Coded {
        LEFT(0),
        CENTER(1),
        RIGHT(2);

        private final int code;

        Horizontal(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public enum Vertical implements Coded {
        TOP(0),
        MIDDLE(1),
        BOTTOM(2);

        private final int code;

        Vertical(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
