package io.signfleet.protocol.fc4;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Wire;

/** Red, green and blue in bits 0 to 2. Black has a number of its own, because 0 stands for the current colour. */
public enum Color implements Coded {
    RED(1),
    GREEN(2),
    YELLOW(3),
    BLUE(4),
    MAGENTA(5),
    CYAN(6),
    WHITE(7),
    BLACK(8);

    static final Codec<Color> CODEC = Wire.coded(Color.class);

    private final int code;

    Color(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
