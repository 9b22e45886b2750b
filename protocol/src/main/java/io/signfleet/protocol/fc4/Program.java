package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.S16;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A program as a card reads it back.
 *
 * <pre>
 * | kind (2) | style (4) | length (2) | content |
 * </pre>
 */
public record Program(Style style, Content content) {
    private static final int SIMPLE_CLOCK = 0x04;
    private static final int DIGITAL_CLOCK = 0x05;

    private static final Choice<Content> KINDS = Choice.<Content>of("kind of program")
            .when(0x01, Content.Text.LAYOUT)
            .when(0x02, Content.Picture.LAYOUT)
            .when(SIMPLE_CLOCK, Content.SimpleClock.LAYOUT)
            .when(DIGITAL_CLOCK, Content.DigitalClock.LAYOUT)
            .when(0x07, Content.Countdown.LAYOUT)
            .when(0x08, Content.CountUp.LAYOUT)
            .when(0x09, Content.Table.LAYOUT)
            .when(0x0A, Content.MovingClock.LAYOUT);

    private static final Map<Integer, Codec<Program>> LAYOUTS = new ConcurrentHashMap<>();

    static final Codec<Program> CODEC = Fields.keyed(
            U16, program -> KINDS.codeOf(program.content()), kind -> LAYOUTS.computeIfAbsent(kind, Program::layout));

    private static Codec<Program> layout(int kind) {
        Codec<Content> content = KINDS.fieldsOf(kind);
        boolean clock = kind == SIMPLE_CLOCK || kind == DIGITAL_CLOCK;
        return Layout.of(Program.class)
                .field("style", Style.CODEC)
                .field("content", Wire.sized(U16, clock ? eitherOffset(content) : content))
                .build();
    }

    /** The manual gives two clocks an offset of four bytes when sent and of two when read back. Both are read. */
    private static Codec<Content> eitherOffset(Codec<Content> clock) {
        return REST.as(
                bytes -> {
                    try {
                        return clock.decode(bytes);
                    } catch (WireException notFourBytes) {
                        return clock.decode(widenOffset(new WireReader(bytes)));
                    }
                },
                clock::encode);
    }

    private static Bytes widenOffset(WireReader in) {
        var out = new WireWriter();
        out.bytes(in.bytes(4));
        S32.write(S16.read(in), out);
        out.bytes(REST.read(in));
        return out.toBytes();
    }

    /**
     * Where a program is kept, and how it starts.
     *
     * @param queued whether a permanent program waits for its turn
     * @param erase whether the zone is blanked first
     * @param permanent in flash rather than RAM. A temporary zone makes every program temporary.
     */
    public record Style(boolean queued, boolean erase, boolean permanent) {
        public static final Style TEMPORARY = new Style(false, false, false);
        public static final Style PERMANENT = new Style(false, false, true);

        static final Codec<Style> CODEC = Bits.of(Style.class)
                .flag("queued", 3)
                .flag("erase", 2)
                .flag("permanent", 1)
                .in(S32);
    }
}
