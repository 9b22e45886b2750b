package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/**
 * What a card is, and the panel that it is set up for. The answers to a ping and to a search share it.
 *
 * @param deviceType see {@link CardType#of}
 * @param configured whether the card has been told about its panel
 * @param baud the card's own number for its serial speed
 * @param colors absent when the card reports none that we know
 */
public record Profile(
        int deviceType,
        String firmware,
        boolean configured,
        int address,
        int baud,
        int width,
        int height,
        Optional<Colors> colors) {

    static final Layout<Profile> LAYOUT = Layout.of(Profile.class)
            .field("deviceType", U16)
            .field("firmware", Wire.text(8))
            .field("configured", Words.REPORTED)
            .field("address", U16)
            .field("baud", U8)
            .field("width", U16)
            .field("height", U16)
            .field("colors", Wire.orBlank(1, 0, Wire.coded(Colors.class)))
            .build();

    public enum Colors implements Coded {
        MONO(1),
        RED_GREEN(3),
        /** Red, green and blue, each on or off. */
        THREE(7),
        FULL(0xFF);

        private final int code;

        Colors(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
