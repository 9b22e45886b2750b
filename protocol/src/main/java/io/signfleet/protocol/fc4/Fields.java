package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The words that this family adds to the vocabulary, and the fields that several of its commands share. */
final class Fields {
    /** A superset of GB2312. Cards set to traditional Chinese expect Big5, which is not written. */
    static final Charset GBK = Charset.forName("GBK");

    static final Codec<Integer> S32 = U32_FULL.as(Long::intValue, Integer::toUnsignedLong);

    /** One byte: 0 for false, anything else for true. */
    static final Codec<Boolean> NONZERO = U8.as(code -> code != 0, set -> set ? 1 : 0);

    /** A card's address: its group in the high byte and its number in the low one. */
    static final Codec<Integer> GID = checked(U16, Frame::isGid, "needs two bytes of 01 to FE");

    /** A card's serial number, as 16 hex digits in wire order. */
    static final Codec<String> UID = Wire.bytes(8).as(bytes -> bytes.toString().replace(" ", ""), Fields::uid);

    static final Codec<Integer> FONT = Wire.range(U8, 1, 254);
    static final Codec<Integer> PICTURE = Wire.range(U16, 1, 0xFFFE);

    private static final Codec<Bytes> UP_TO_ZERO = Codec.of(Fields::readUpToZero, (bytes, out) -> {
        out.bytes(bytes);
        out.u8(0);
    });

    private Fields() {}

    /** Refuses, in both directions, the values that break a rule. */
    static <T> Codec<T> checked(Codec<T> codec, Predicate<T> rule, String problem) {
        Function<T, T> check = value -> {
            if (!rule.test(value)) {
                throw new WireException(value + " " + problem);
            }
            return value;
        };
        return codec.as(check, check);
    }

    /** A number that has one right value. */
    static Codec<Integer> only(Codec<Integer> number, int value) {
        return checked(number, read -> read == value, "is not " + value);
    }

    /** A number of which only one bit has a meaning. */
    static Codec<Boolean> bit(Codec<Integer> number, int bit) {
        return number.as(word -> (word >> bit & 1) == 1, set -> set ? 1 << bit : 0);
    }

    /** A field for which {@code absent} on the wire means that there is no value. */
    static <W, T> Codec<Optional<T>> unless(Codec<W> wire, W absent, Codec<T> present) {
        return wire.as(
                word -> word.equals(absent) ? Optional.empty() : Optional.of(present.decode(wire.encode(word))),
                value -> value.map(given -> wire.decode(present.encode(given))).orElse(absent));
    }

    /** A key, and after it a value whose layout depends on the key. */
    static <K, T> Codec<T> keyed(Codec<K> key, Function<T, K> keyOf, Function<K, Codec<T>> layoutOf) {
        return Codec.of(in -> layoutOf.apply(key.read(in)).read(in), (value, out) -> {
            key.write(keyOf.apply(value), out);
            layoutOf.apply(keyOf.apply(value)).write(value, out);
        });
    }

    /** Text after its length in bytes. */
    static Codec<String> counted(Codec<Integer> length, int minBytes, int maxBytes, Charset charset) {
        return withoutZero(Wire.text(charset, Wire.sized(Wire.range(length, minBytes, maxBytes), REST)));
    }

    /** Text that ends with a zero, which counts towards {@code maxBytes}. */
    static Codec<String> terminated(int maxBytes, Charset charset) {
        Function<Bytes, Bytes> check = bytes -> atMost(maxBytes - 1, bytes);
        return withoutZero(Wire.text(charset, UP_TO_ZERO.as(check, check)));
    }

    /** GBK text, padded with zeros to {@code length} bytes. */
    static Codec<String> padded(int length) {
        return withoutZero(Wire.text(
                GBK,
                Wire.bytes(length)
                        .as(
                                bytes -> UP_TO_ZERO.read(new WireReader(UP_TO_ZERO.encode(bytes))),
                                bytes -> Bytes.of(
                                        Arrays.copyOf(atMost(length, bytes).toArray(), length)))));
    }

    /**
     * A font or a batch file, inside the header that they share. The size is that of the whole file.
     *
     * <pre>
     * | type (2) | version (2) | size (4) | reserved (4) | offset of the data (4) | content |
     * </pre>
     */
    static <T> Codec<T> file(int type, int dataOffset, Codec<T> content) {
        Layout<FileHeader> header = Layout.of(FileHeader.class)
                .fixed("type", only(U16, type), type)
                .fixed("version", U16, 0)
                .field("size", U32)
                .reserved(4)
                .fixed("dataOffset", only(U32, dataOffset), dataOffset)
                .build();
        return Codec.of(in -> in.exactly(header.read(in).size() - FileHeader.LENGTH, content), (value, out) -> {
            Bytes bytes = content.encode(value);
            header.write(new FileHeader(FileHeader.LENGTH + bytes.length()), out);
            out.bytes(bytes);
        });
    }

    record FileHeader(int size) {
        static final int LENGTH = 16;
    }

    private static Codec<String> withoutZero(Codec<String> text) {
        return checked(text, value -> value.indexOf(0) < 0, "has a zero character");
    }

    private static Bytes atMost(int length, Bytes bytes) {
        if (bytes.length() > length) {
            throw new WireException("has " + bytes.length() + " bytes, and " + length + " fit");
        }
        return bytes;
    }

    private static Bytes readUpToZero(WireReader in) {
        var text = new WireWriter();
        for (int next = in.u8(); next != 0; next = in.u8()) {
            text.u8(next);
        }
        return text.toBytes();
    }

    private static Bytes uid(String text) {
        if (!text.matches("\\p{XDigit}{16}")) {
            throw new WireException("\"" + text + "\" is not 16 hex digits");
        }
        return Bytes.fromHex(text);
    }
}
