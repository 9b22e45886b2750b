package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * How a program comes, stays and goes. Each kind of program has only some of the effects, and refuses the others.
 *
 * @param entranceSpeed larger is slower, as is {@code exitSpeed}
 * @param stay in steps of 10 ms
 * @param blink for pictures only
 * @param times how often it all plays, or {@link #FOREVER}
 */
public record Effects(
        Entrance entrance, int entranceSpeed, Duration stay, Blink blink, Exit exit, int exitSpeed, int times) {
    public static final int FOREVER = 0xFFFF;

    public static final Duration LONGEST_STAY = Duration.ofMillis(10L * 0xFFFF);

    /** Appears at once and stays. The speeds and the stay are those of the manual's example. */
    public static final Effects STILL =
            new Effects(Entrance.AT_ONCE, 20, Duration.ofSeconds(10), Blink.NONE, Exit.NONE, 20, FOREVER);

    private static final Codec<Blink> NO_BLINK = Fields.checked(
            Layout.of(Unused.class).reserved(6).build().as(unused -> Blink.NONE, blink -> new Unused()),
            Blink.NONE::equals,
            "is for pictures only");

    static final Layout<Effects> OF_TEXT = layout(
            entrance -> entrance.code() <= Entrance.SLIDE_DOWN.code() || entrance == Entrance.RANDOM,
            NO_BLINK,
            Exit.SLIDE_DOWN);
    static final Layout<Effects> OF_PICTURE =
            layout(entrance -> entrance == Entrance.AT_ONCE, Blink.LAYOUT, Exit.CLOSE_VERTICALLY);
    static final Layout<Effects> OF_CLOCK = layout(entrance -> true, NO_BLINK, Exit.SLIDE_DOWN);

    private static Layout<Effects> layout(Predicate<Entrance> entrances, Codec<Blink> blink, Exit lastExit) {
        // A card takes entrance 0 for 1.
        Codec<Entrance> entrance = Wire.coded(U16.as(code -> Math.max(code, 1), code -> code), Entrance.class);
        Predicate<Exit> exits = exit -> exit.code() <= lastExit.code() || exit == Exit.RANDOM;
        String problem = "is not for this kind of program";
        return Layout.of(Effects.class)
                .field("entrance", Fields.checked(entrance, entrances, problem))
                .field("entranceSpeed", U16)
                .field("stay", Times.TICKS_16)
                .field("blink", blink)
                .field("exit", Fields.checked(Wire.coded(U16, Exit.class), exits, problem))
                .field("exitSpeed", U16)
                .field("times", Wire.range(U16, 1, FOREVER))
                .build();
    }

    private record Unused() {}

    public record Blink(boolean on, int times, Duration stay) {
        static final Layout<Blink> LAYOUT = Layout.of(Blink.class)
                .field("on", Fields.bit(U16, 0))
                .field("times", U16)
                .field("stay", Times.TICKS_16)
                .build();

        public static final Blink NONE = new Blink(false, 0, Duration.ZERO);
    }

    /** Pictures have only the first. Text has those up to {@link #SLIDE_DOWN}, and {@link #RANDOM}. Clocks have all. */
    public enum Entrance implements Coded {
        AT_ONCE(0x01),
        SLIDE_LEFT(0x02),
        SLIDE_RIGHT(0x03),
        SLIDE_UP(0x04),
        SLIDE_DOWN(0x05),
        WIPE_RIGHT(0x06),
        WIPE_LEFT(0x07),
        WIPE_UP(0x08),
        WIPE_DOWN(0x09),
        CLOSE_HORIZONTALLY(0x0A),
        OPEN_HORIZONTALLY(0x0B),
        CLOSE_VERTICALLY(0x0C),
        UNROLL_RIGHT(0x0D),
        UNROLL_LEFT(0x0E),
        UNROLL_OUTWARDS(0x0F),
        UNROLL_INWARDS(0x10),
        UNROLL_INWARDS_VERTICALLY(0x11),
        CURTAINS(0x12),
        SPILL_FROM_MIDDLE(0x13),
        SWAY(0x14),
        PULL_BOTTOM_RIGHT(0x15),
        PULL_TOP_RIGHT(0x16),
        PULL_BOTTOM_LEFT(0x17),
        PULL_TOP_LEFT(0x18),
        HORIZONTAL_BLINDS(0x19),
        VERTICAL_BLINDS(0x1A),
        BOX_OUT(0x1B),
        BOX_IN(0x1C),
        DIAMOND_OUT(0x1D),
        DIAMOND_IN(0x1E),
        CROSS_OUT(0x1F),
        WHEEL_ONE_SPOKE(0x20),
        WHEEL_TWO_SPOKES(0x21),
        WHEEL_FOUR_SPOKES(0x22),
        FAN_FROM_TOP(0x23),
        FAN_FROM_BOTTOM(0x24),
        FAN_FROM_MIDDLE(0x25),
        FAN_FROM_CORNERS(0x26),
        HORIZONTAL_COMB(0x27),
        VERTICAL_COMB(0x28),
        INTERLEAVE(0x29),
        SNOW(0x2A),
        BUBBLES(0x2B),
        LASER_LEFT(0x2C),
        LASER_RIGHT(0x2D),
        GROW(0x2E),
        WAVE_FROM_LEFT(0x2F),
        WAVE_FROM_RIGHT(0x30),
        RANDOM(0xFFFF);

        private final int code;

        Entrance(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    /** Only pictures close and open. */
    public enum Exit implements Coded {
        NONE(0),
        CLEAR(1),
        SLIDE_LEFT(2),
        SLIDE_RIGHT(3),
        SLIDE_UP(4),
        SLIDE_DOWN(5),
        CLOSE_HORIZONTALLY(6),
        OPEN_HORIZONTALLY(7),
        CLOSE_VERTICALLY(8),
        RANDOM(0xFFFF);

        private final int code;

        Exit(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
