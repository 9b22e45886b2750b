package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a card is to say, and how often.
 *
 * @param repeats 0 says it once
 * @param pause between two repeats
 */
public record Utterance(SpeechText.Encoding encoding, long repeats, Duration pause, List<SpeechPart> words) {

    /** The words are still bytes here, as their encoding is another field. */
    private record Encoded(SpeechText.Encoding encoding, long repeats, Duration pause, Bytes words) {}

    static Codec<Utterance> codec(long maxRepeats, Duration pauseUnit, long maxPauseUnits) {
        Duration longest = pauseUnit.multipliedBy(maxPauseUnits);
        return Layout.of(Encoded.class)
                .field("encoding", Fields.inOrder(U8, SpeechText.Encoding.class))
                .field("repeats", upTo(maxRepeats))
                .field(
                        "pause",
                        upTo(maxPauseUnits).as(pauseUnit::multipliedBy, pause -> units(pause, pauseUnit, longest)))
                .fixed("extension", Wire.sized(U8, REST), Bytes.EMPTY)
                .field("words", Wire.sized(U32, REST))
                .build()
                .as(Utterance::decoded, Utterance::encoded);
    }

    private static Utterance decoded(Encoded wire) {
        return new Utterance(wire.encoding, wire.repeats, wire.pause, SpeechText.decode(wire.encoding, wire.words));
    }

    private Encoded encoded() {
        return new Encoded(encoding, repeats, pause, SpeechText.encode(encoding, words));
    }

    private static Codec<Long> upTo(long max) {
        UnaryOperator<Long> check = value -> {
            if (value < 0 || value > max) {
                throw new WireException(value + " is outside 0 to " + max);
            }
            return value;
        };
        return U32_FULL.as(check, check);
    }

    private static long units(Duration pause, Duration unit, Duration longest) {
        if (pause.isNegative() || pause.compareTo(longest) > 0 || pause.toNanos() % unit.toNanos() != 0) {
            throw new WireException(pause + " is not a multiple of " + unit + " from 0 to " + longest);
        }
        return pause.dividedBy(unit);
    }
}
