package io.signfleet.protocol.bx6;

import io.signfleet.protocol.wire.Coded;

/** How a {@link Page} comes in. A page that moves stops for its stay; one that scrolls runs on into the next. */
public enum Effect implements Coded {
    RANDOM(0x00),
    STATIC(0x01),
    INSTANT(0x02),
    MOVE_LEFT(0x03),
    SCROLL_LEFT(0x04),
    MOVE_UP(0x05),
    SCROLL_UP(0x06),
    BLINK(0x07),
    SNOW(0x08),
    BUBBLE(0x09),
    OUT_FROM_MIDDLE(0x0A),
    IN_FROM_SIDES(0x0B),
    INTERLACE_FROM_SIDES(0x0C),
    INTERLACE_FROM_TOP_AND_BOTTOM(0x0D),
    ROLL_CLOSED(0x0E),
    ROLL_OPEN(0x0F),
    STRETCH_LEFT(0x10),
    STRETCH_RIGHT(0x11),
    STRETCH_UP(0x12),
    STRETCH_DOWN(0x13),
    LASER_LEFT(0x14),
    LASER_RIGHT(0x15),
    LASER_UP(0x16),
    LASER_DOWN(0x17),
    CROSS_CURTAIN_SIDEWAYS(0x18),
    CROSS_CURTAIN_UPRIGHT(0x19),
    SCATTER_LEFT(0x1A),
    HORIZONTAL_BLINDS(0x1B),
    VERTICAL_BLINDS(0x1C),
    CURTAIN_LEFT(0x1D),
    CURTAIN_RIGHT(0x1E),
    CURTAIN_UP(0x1F),
    CURTAIN_DOWN(0x20),
    CLOSE_FROM_SIDES(0x21),
    OPEN_TO_SIDES(0x22),
    CLOSE_FROM_TOP_AND_BOTTOM(0x23),
    OPEN_TO_TOP_AND_BOTTOM(0x24),
    MOVE_RIGHT(0x25),
    SCROLL_RIGHT(0x26),
    MOVE_DOWN(0x27),
    SCROLL_DOWN(0x28),
    TURN_LEFT_45(0x29),
    TURN_LEFT_180(0x2A),
    TURN_LEFT_90(0x2B),
    TURN_RIGHT_45(0x2C),
    TURN_RIGHT_180(0x2D),
    TURN_RIGHT_90(0x2E),
    DIAMOND_OPEN(0x2F),
    DIAMOND_CLOSED(0x30);

    private final int code;

    Effect(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
