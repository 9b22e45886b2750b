package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Wire;

/** Why a card refused a request. */
public enum CardError implements Coded {
    NONE(0),
    UNKNOWN_GROUP(1),
    UNKNOWN_COMMAND(2),
    BUSY(3),
    MEMORY_FULL(4),
    FRAME_CHECK(5),
    NO_SUCH_FILE(6),
    FLASH(7),
    DOWNLOAD(8),
    FILE_NAME(9),
    FILE_TYPE(10),
    FILE_CRC(11),
    NO_SUCH_FONT(12),
    FIRMWARE_TYPE(13),
    DATE_TIME(14),
    FILE_EXISTS(15),
    BLOCK_ADDRESS(16),
    /** Stands for every number that the manual does not list. */
    UNLISTED(0xFF);

    static final Codec<CardError> CODEC = Wire.codedOr(U8, UNLISTED);

    private final int code;

    CardError(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
