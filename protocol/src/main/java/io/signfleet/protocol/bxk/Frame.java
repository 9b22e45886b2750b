package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/**
 * A frame without its marks, escapes and check value.
 *
 * @param barcode when present, only the card with this barcode listens (generation 6)
 * @param overlay whether dynamic areas hide the programs, rather than show beside them
 * @param deviceType the card's model, or {@link #ANY_DEVICE}
 */
public record Frame(
        int destination,
        int source,
        Optional<String> barcode,
        Check check,
        boolean overlay,
        int deviceType,
        Bytes body) {

    /** The address of the software that talks to the cards. */
    public static final int HOST = 0x8000;

    /** Every card listens, and answers. */
    public static final int ANY_CARD = 0xFFFE;

    /** Every card listens, and none answers. */
    public static final int BROADCAST = 0xFFFF;

    public static final int ANY_DEVICE = 0xFE;

    /** The older edition of the manual reserves this byte, so only its lowest bit is read. */
    private static final Codec<Boolean> LOWEST_BIT = U8.as(bits -> (bits & 1) == 1, set -> set ? 1 : 0);

    static final Layout<Frame> LAYOUT = Layout.of(Frame.class)
            .field("destination", U16)
            .field("source", U16)
            .reserved(3)
            .field("barcode", Wire.flagged(LOWEST_BIT, Wire.text(16)))
            .field("check", Wire.coded(Check.class))
            .field("overlay", LOWEST_BIT)
            .field("deviceType", U8)
            .fixed("version", U8, 2)
            .field("body", Wire.sized(U16, REST))
            .build();

    /** A frame from the host to a card, checked by CRC. */
    public static Frame to(int address, int deviceType, Request<?> request) {
        Bytes body = Commands.CALL.encode(new Commands.Call(request, true));
        return new Frame(address, HOST, Optional.empty(), Check.CRC16, false, deviceType, body);
    }

    /**
     * Whether this frame can be the card's answer to {@code request}. Some firmware swaps the two addresses and some
     * leaves them as they came, so the request's own echo has to be told apart by its bytes.
     */
    public boolean answers(Frame request) {
        boolean swapped = destination == request.source && request.reaches(source);
        boolean unswapped = source == request.source && request.reaches(destination) && !equals(request);
        return swapped || unswapped;
    }

    private boolean reaches(int address) {
        return destination == address || destination == ANY_CARD || address == ANY_CARD;
    }

    public enum Check implements Coded {
        CRC16(0),
        SUM(1),
        /** The two check bytes are there, and mean nothing (generation 6). */
        NONE(2);

        private final int code;

        Check(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }

        int over(Bytes bytes) {
            return switch (this) {
                case CRC16 -> Checksums.crc16Arc(bytes);
                case SUM -> Checksums.sum16(bytes);
                case NONE -> 0;
            };
        }
    }
}
