package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;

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
    BLOCK_NUMBER(16),
    CARD_TYPE(17),
    SCREEN_PARAMETER(18),
    CARD_ID(19),
    /** Stands for every number that the manual does not list. */
    UNLISTED(0xFFFF);

    static final Codec<CardError> CODEC = Wire.codedOr(U16, UNLISTED);

    private final int code;

    CardError(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
