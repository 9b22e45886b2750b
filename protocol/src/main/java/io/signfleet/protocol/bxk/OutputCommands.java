package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.util.List;

/** What a card drives beside its panel: a loudspeaker and relays. */
public final class OutputCommands {
    private OutputCommands() {}

    /**
     * Says something, in place of any program's own speech.
     *
     * @param stored whether it outlasts a power cut, at the cost of a write to flash
     * @param volume 0 is silent
     */
    public record Speak(boolean stored, int speaker, int volume, int speed, Utterance utterance)
            implements Request.Acknowledged {

        /** As the number of repeats. */
        public static final long FOREVER = 0xFFFF_FFFFL;

        static final Layout<Speak> LAYOUT = layout(FOREVER, Duration.ofMillis(10), 0xFFFF_FFFFL);

        /** The layout for a family with these limits, whose pause travels in {@code pauseUnit}. */
        public static Layout<Speak> layout(long maxRepeats, Duration pauseUnit, long maxPauseUnits) {
            return Layout.of(Speak.class)
                    .reserved(8)
                    .field("stored", FLAG)
                    .field("speaker", Wire.range(U8, 0, 5))
                    .field("volume", Wire.range(U8, 0, 10))
                    .field("speed", Wire.range(U8, 0, 10))
                    .field("utterance", Utterance.codec(maxRepeats, pauseUnit, maxPauseUnits))
                    .build();
        }
    }

    /**
     * Chooses what switches each relay.
     *
     * @param manualBits a bit for each relay: 1 for {@link SetRelayPins}, 0 to open while the panel is switched off
     */
    public record ConfigureRelays(boolean stored, int manualBits) implements Request.Acknowledged {
        static final Layout<ConfigureRelays> LAYOUT = Layout.of(ConfigureRelays.class)
                .reserved(8)
                .field("stored", FLAG)
                .field("manualBits", U8)
                .build();
    }

    /** A bit for each relay pin, 1 to close. The manual puts the one relay in "Bit1", with a default of 0x01. */
    public record SetRelayPins(int closedBits) implements Request.Acknowledged {
        static final Layout<SetRelayPins> LAYOUT = Layout.of(SetRelayPins.class)
                .reserved(8)
                .field("closedBits", U8)
                .build();
    }

    /** Sets the relay on the board, and then those on the expansion pins. It alone has no reserved bytes. */
    public record SetRelays(List<Relay> relays) implements Request.Acknowledged {
        static final Layout<SetRelays> LAYOUT = Layout.of(SetRelays.class)
                .field("relays", Wire.list(U8, Fields.inOrder(U8, Relay.class)))
                .build();
    }

    /** In the order of their codes. */
    public enum Relay {
        OPEN,
        CLOSED,
        /** The manual's default for the seventh relay and on, which it does not explain. */
        UNSPECIFIED
    }
}
