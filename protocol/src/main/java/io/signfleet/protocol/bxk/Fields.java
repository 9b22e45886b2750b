package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;

/** Kinds of field that several of this family's commands and files have. */
final class Fields {
    /** A horizontal distance in pixels, which travels in units of 8. */
    static final Codec<Integer> EIGHTS = U16.as(units -> units * Area.Span.UNIT, Fields::toEights);

    private Fields() {}

    /** An enum whose constants stand in the order of their codes, from 0. */
    static <E extends Enum<E>> Codec<E> inOrder(Codec<Integer> number, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return Wire.range(number, 0, constants.size() - 1).as(constants::get, constants::indexOf);
    }

    /** The rest of a reply whose table in the manual lacks the two reserved bytes. They are sent, and may be missing. */
    static <T> Codec<T> afterReserved(Codec<T> codec) {
        return Codec.of(
                in -> {
                    Bytes rest = REST.read(in);
                    try {
                        return codec.decode(rest.slice(Math.min(2, rest.length()), rest.length()));
                    } catch (WireException notAfterTwoBytes) {
                        return codec.decode(rest);
                    }
                },
                (value, out) -> {
                    out.repeat(0, 2);
                    codec.write(value, out);
                });
    }

    private static int toEights(int pixels) {
        if (pixels % Area.Span.UNIT != 0) {
            throw new WireException(pixels + " cannot be sent in units of 8 pixels");
        }
        return pixels / Area.Span.UNIT;
    }
}
