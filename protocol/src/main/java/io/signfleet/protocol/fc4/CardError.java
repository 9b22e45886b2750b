package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Wire;

/** Why a card refused a request. The numbers up to 19 come from its file system. */
public enum CardError implements Coded {
    NONE(0),
    IO(1),
    ASSERTION(2),
    DRIVE_NOT_READY(3),
    NO_SUCH_FILE(4),
    NO_SUCH_PATH(5),
    INVALID_NAME(6),
    DENIED_OR_FOLDER_FULL(7),
    EXISTS(8),
    INVALID_OBJECT(9),
    WRITE_PROTECTED(10),
    INVALID_DRIVE(11),
    NOT_ENABLED(12),
    NO_FILE_SYSTEM(13),
    FORMAT_FAILED(14),
    TIMEOUT(15),
    LOCKED(16),
    OUT_OF_MEMORY(17),
    TOO_MANY_OPEN_FILES(18),
    INVALID_PARAMETER(19),
    IGNORED(30),
    UNKNOWN_COMMAND(31),
    INVALID_COMMAND(32),
    NO_SPACE(33),
    SEQUENCE(34),
    FILE_DAMAGED(35),
    NOT_A_FONT(36),
    UNSUPPORTED(37),
    NO_SUCH_ZONE(38),
    NO_SUCH_PROGRAM(39),
    PLAYED_OUT(40),
    OUT_OF_RANGE(41),
    INVALID_FONT_ID(42),
    NO_SUCH_FONT(43),
    CRC(44),
    INVALID_EVENT(45),
    EVENT_NOT_SET(46),
    SCAN_SETTINGS(47),
    NO_FIRMWARE(48),
    INVALID_FIRMWARE(49),
    TRANSFER(50),
    PACKET(51),
    ALREADY_PLAYING(52),
    ALREADY_STOPPED(53),
    POWER_TIMER_NOT_SET(54),
    INVALID_ENCODING(55),
    INVALID_PICTURE_ID(56),
    INVALID_PICTURE(57),
    SPEECH(58),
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
