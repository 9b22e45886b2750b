package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;

/** What this family adds to the vocabulary of {@link Wire}. */
final class Words {
    /** A flag that a card reports. Only 1 is true, and no value makes the whole reply unreadable. */
    static final Codec<Boolean> REPORTED = U8.as(code -> code == 1, set -> set ? 1 : 0);

    static final Codec<Integer> U24 = Wire.range(
            Codec.of(in -> U16.read(in) | in.u8() << 16, (value, out) -> {
                U16.write(value & 0xFFFF, out);
                out.u8(value >> 16);
            }),
            0,
            0xFFFFFF);

    static final Duration TEN_MILLIS = Duration.ofMillis(10);
    static final Duration SECOND = Duration.ofSeconds(1);

    private Words() {}

    /** One byte that picks a constant of an enum declared in the order of its codes, from 0. */
    static <E extends Enum<E>> Codec<E> numbered(Class<E> type) {
        List<E> constants = List.copyOf(EnumSet.allOf(type));
        return U8.as(
                code -> {
                    if (code >= constants.size()) {
                        throw new WireException(code + " is not a known " + type.getSimpleName());
                    }
                    return constants.get(code);
                },
                constants::indexOf);
    }

    /** A duration as a number of units. One that falls between two is refused, not rounded. */
    static Codec<Duration> counted(Codec<Integer> count, Duration unit) {
        return count.as(units -> unit.multipliedBy(units), duration -> {
            if (duration.isNegative() || duration.compareTo(unit.multipliedBy(Integer.MAX_VALUE)) > 0) {
                throw new WireException(duration + " is out of range");
            }
            long units = duration.dividedBy(unit);
            if (!unit.multipliedBy(units).equals(duration)) {
                throw new WireException(duration + " is not a multiple of " + unit);
            }
            return (int) units;
        });
    }
}
