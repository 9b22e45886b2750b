package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.WireException;

/** The settings of a panel that both the card's files and its replies name. */
public final class Panel {
    private Panel() {}

    public enum Colors {
        MONO,
        RED_GREEN,
        RGB;

        /** A bit for each colour: 1, 3 or 7. */
        static final Codec<Colors> IN_FILE = codec(3);

        /** The reply counts the colours up to two, and the manual gives it no code for three. */
        static final Codec<Colors> IN_REPLY = codec(2);

        private static Codec<Colors> codec(int redGreen) {
            return U8.as(Colors::of, colors -> switch (colors) {
                case MONO -> 1;
                case RED_GREEN -> redGreen;
                case RGB -> 7;
            });
        }

        private static Colors of(int code) {
            return switch (code) {
                case 1 -> MONO;
                case 2, 3 -> RED_GREEN;
                case 7 -> RGB;
                default -> throw new WireException(code + " is not a known set of colours");
            };
        }
    }

    /** In the order of their codes. */
    public enum Baud {
        UNCHANGED,
        BAUD_9600,
        BAUD_57600,
        BAUD_2400,
        BAUD_4800,
        BAUD_19200,
        BAUD_115200;

        static final Codec<Baud> CODEC = Fields.inOrder(U8, Baud.class);
    }

    /** The share of the rows that is lit at a time. */
    public enum Scan implements Coded {
        STATIC(1),
        HALF(2),
        QUARTER(4),
        EIGHTH(8),
        SIXTEENTH(16);

        private final int code;

        Scan(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
