package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.wire.Codec;
import java.util.List;

/** Why a player refused a request. In the order of their codes: BX-K's, and one more. */
public enum BxyError {
    NONE,
    UNKNOWN_GROUP,
    UNKNOWN_COMMAND,
    BUSY,
    MEMORY_FULL,
    FRAME_CHECK,
    NO_SUCH_FILE,
    FLASH,
    DOWNLOAD,
    FILE_NAME,
    FILE_TYPE,
    FILE_CRC,
    NO_SUCH_FONT,
    FIRMWARE_TYPE,
    DATE_TIME,
    FILE_EXISTS,
    BLOCK_ADDRESS,
    /** The frame was for another address. */
    WRONG_ADDRESS,
    /** Stands for every number that the manual does not list. */
    UNLISTED;

    static final Codec<BxyError> CODEC = U8.as(
            code -> values()[Math.min(code, values().length - 1)],
            error -> error == UNLISTED ? 0xFF : List.of(values()).indexOf(error));

    CardError asCardError() {
        return this == WRONG_ADDRESS ? CardError.UNLISTED : CardError.valueOf(name());
    }
}
