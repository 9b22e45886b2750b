package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/** The part of a frame's header that follows its addresses. Its first byte tells the two kinds apart. */
public sealed interface Header {
    /** A {@link CardType#deviceType()}, or {@link Frame#ANY_DEVICE}. */
    int deviceType();

    /** The manual's header, version F0. */
    record Manual(@Override int deviceType) implements Header {
        static final Layout<Manual> LAYOUT = Layout.of(Manual.class)
                .reserved(1)
                .field("deviceType", U16)
                .reserved(4)
                .build();
    }

    /**
     * The header of Onbon's SDK, version 07.
     *
     * @param protocolType 1 for a 6Q, 0 for a 6E; {@code link} likewise
     * @param barcode the card that is meant
     * @param sequence see {@link Frame#answers}
     * @param random the SDK takes it from its clock; no use of it is known
     */
    record Sdk(
            int protocolType,
            @Override int deviceType,
            int link,
            Optional<String> barcode,
            int sequence,
            int largestFrame,
            int random)
            implements Header {

        private static final int LARGEST_FRAME = 400;
        private static final int HAS_BARCODE = 0b10;
        private static final Codec<Boolean> FLAGS =
                U8.as(bits -> (bits & HAS_BARCODE) != 0, set -> set ? HAS_BARCODE : 0);

        static final Layout<Sdk> LAYOUT = Layout.of(Sdk.class)
                .field("protocolType", U8)
                .field("deviceType", U16)
                .field("link", U8)
                .field("barcode", Wire.flagged(FLAGS, Wire.text(16)))
                .field("sequence", U16)
                .field("largestFrame", U16)
                .fixed("mark", U8, 0x96)
                .field("random", U8)
                .reserved(6)
                .build();

        /** A card of unknown model is addressed as a 6Q. */
        static Sdk of(int deviceType, int sequence) {
            int series = CardType.of(deviceType).map(CardType::fullColor).orElse(true) ? 1 : 0;
            return new Sdk(series, deviceType, series, Optional.empty(), sequence, LARGEST_FRAME, 0);
        }
    }
}
