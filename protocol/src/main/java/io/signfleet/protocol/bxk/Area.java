package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;
import java.util.Optional;

/**
 * A rectangle of text, in a program or on its own as a dynamic area.
 *
 * @param dynamicId a dynamic area's number, or {@link #NOT_DYNAMIC}
 * @param timeoutSeconds when an area that {@link RunMode#EXPIRE expires} is deleted, unless it is set again
 * @param slowness 0 is fastest, 24 slowest
 * @param stayHalfSeconds how long each page stays
 * @param text GBK with the card's escapes; see {@link AreaText}
 */
public record Area(
        Place place,
        int dynamicId,
        int lineGap,
        RunMode runMode,
        int timeoutSeconds,
        Speech speech,
        Typesetting typesetting,
        Alignment alignment,
        boolean singleLine,
        boolean autoWrap,
        Effect effect,
        int slowness,
        int stayHalfSeconds,
        Bytes text) {

    public static final int NOT_DYNAMIC = 0xFF;

    private static final Codec<Speech> SPEECH = Choice.<Speech>of("sound mode")
            .when(0, Speech.Silent.LAYOUT)
            .when(1, Speech.ReadText.LAYOUT)
            .when(2, Speech.Say.LAYOUT)
            .after(U8);

    static final Layout<Area> LAYOUT = layout(RunMode.LOGO_ON_TIMEOUT);

    static Layout<Area> layout(RunMode highest) {
        return Layout.of(Area.class)
                .fixed("type", U8, 0)
                .field("place", Place.LAYOUT)
                .field("dynamicId", U8)
                .field("lineGap", U8)
                .field("runMode", Wire.coded(Wire.range(U8, 0, highest.code()), RunMode.class))
                .field("timeoutSeconds", U16)
                .field("speech", SPEECH)
                .field("typesetting", Wire.sized(U8, Typesetting.LAYOUT))
                .field("alignment", Alignment.CODEC)
                .field("singleLine", Wire.flag(1, 2))
                .field("autoWrap", Wire.flag(2, 1))
                .field("effect", Wire.coded(Effect.class))
                .fixed("exitMode", U8, 0)
                .field("slowness", Wire.range(U8, 0, 24))
                .field("stayHalfSeconds", U8)
                .field("text", Wire.sized(U32, REST))
                .build();
    }

    /** Where an area is. A card accepts one past the screen's edge, and shows nothing of it. */
    public record Place(Span x, int y, Span width, int height) {
        static final Layout<Place> LAYOUT = Layout.of(Place.class)
                .field("x", Span.CODEC)
                .field("y", U16)
                .field("width", Span.CODEC)
                .field("height", U16)
                .build();
    }

    /**
     * A horizontal distance. It travels in units of 8 pixels, or, with the top bit set, in pixels.
     *
     * @param exact whether it travels in pixels, which only generation 6 understands
     */
    public record Span(int pixels, boolean exact) {
        public static final int UNIT = 8;

        private static final int IN_PIXELS = 0x8000;

        static final Codec<Span> CODEC = U16.as(Span::fromWire, Span::toWire);

        private static Span fromWire(int word) {
            return word >= IN_PIXELS ? new Span(word - IN_PIXELS, true) : new Span(word * UNIT, false);
        }

        private int toWire() {
            int units = exact ? pixels : pixels / UNIT;
            if (pixels < 0 || units >= IN_PIXELS || (!exact && pixels % UNIT != 0)) {
                throw new WireException(pixels + " cannot be sent in units of " + (exact ? 1 : UNIT) + " pixels");
            }
            return exact ? units + IN_PIXELS : units;
        }
    }

    /** Settings that only newer firmware reads. */
    public record Typesetting(Optional<Integer> direction, Optional<Integer> letterGap) {
        public static final Typesetting DEFAULT = new Typesetting(Optional.empty(), Optional.empty());

        static final Layout<Typesetting> LAYOUT = Layout.of(Typesetting.class)
                .field("direction", Wire.trailing(Wire.range(U8, 0, 3)))
                .field("letterGap", Wire.trailing(U8))
                .ignoreRest()
                .build();

        public Typesetting {
            if (letterGap.isPresent() && direction.isEmpty()) {
                throw new WireException("letterGap", "can only follow a direction");
            }
        }
    }

    /** One byte: {@code across} in bits 0 and 1, {@code down} in bits 2 and 3. */
    public record Alignment(Anchor across, Anchor down) {
        private static final List<Anchor> BY_CODE = List.of(Anchor.START, Anchor.END, Anchor.CENTER);

        static final Codec<Alignment> CODEC = U8.as(
                bits -> new Alignment(anchor(bits & 3), anchor((bits >> 2) & 3)),
                alignment -> BY_CODE.indexOf(alignment.across) | BY_CODE.indexOf(alignment.down) << 2);

        private static Anchor anchor(int code) {
            if (code >= BY_CODE.size()) {
                throw new WireException(code + " is not a known Anchor");
            }
            return BY_CODE.get(code);
        }
    }

    /** Left or top, right or bottom, or the middle. */
    public enum Anchor {
        START,
        END,
        CENTER
    }

    /** What a dynamic area does after its last page. */
    public enum RunMode implements Coded {
        LOOP(0),
        HOLD_LAST_PAGE(1),
        EXPIRE(2),
        /** Loops, and after the timeout shows the logo. Of BX-K's manuals, only the older lists it. */
        LOGO_ON_TIMEOUT(3),
        /** Disappears after its last page. BX-Y only. */
        ONCE(4),
        /** Disappears after as many rounds as the timeout says. BX-Y only. */
        COUNTED(5);

        private final int code;

        RunMode(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    /** How a page comes in. */
    public enum Effect implements Coded {
        STILL(1),
        AT_ONCE(2),
        MOVE_LEFT(3),
        MOVE_RIGHT(4),
        MOVE_UP(5),
        MOVE_DOWN(6);

        private final int code;

        Effect(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
