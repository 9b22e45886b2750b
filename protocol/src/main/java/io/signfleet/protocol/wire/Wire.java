package io.signfleet.protocol.wire;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The words of the vocabulary: numbers, text, lists and optional parts. Numbers are unsigned and little-endian. */
public final class Wire {
    public static final Codec<Integer> U8 = new LittleEndian(1, 0, 0xFF);
    public static final Codec<Integer> U16 = new LittleEndian(2, 0, 0xFFFF);

    /** Four bytes that hold a size or an offset, so what an {@code int} cannot hold is refused. */
    public static final Codec<Integer> U32 = new LittleEndian(4, 0, Integer.MAX_VALUE);

    private static final Codec<Integer> S32 = new LittleEndian(4, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Four bytes in their full range: a checksum, a mask or a version. */
    public static final Codec<Long> U32_FULL = S32.as(Integer::toUnsignedLong, Wire::low32);

    public static final Codec<Integer> S16 =
            U16.as(word -> (int) word.shortValue(), value -> within(value, Short.MIN_VALUE, Short.MAX_VALUE) & 0xFFFF);

    public static final Codec<Integer> U32_BIG_ENDIAN =
            range(S32.as(Integer::reverseBytes, Integer::reverseBytes), 0, Integer.MAX_VALUE);

    public static final Codec<Integer> U16_BIG_ENDIAN = U16.as(Wire::swapBytes, Wire::swapBytes);

    /** One byte: 1 for true, 0 for false. */
    public static final Codec<Boolean> FLAG = flag(1, 0);

    /** Two decimal digits in one byte: 59 is {@code 0x59}. */
    public static final Codec<Integer> BCD = U8.as(Wire::fromBcd, Wire::toBcd);

    /** All bytes up to the end of the enclosing part. */
    public static final Codec<Bytes> REST = Codec.of(in -> in.bytes(in.remaining()), (bytes, out) -> out.bytes(bytes));

    private Wire() {}

    public static Codec<Integer> range(Codec<Integer> number, int min, int max) {
        if (number instanceof LittleEndian plain && plain.min <= min && max <= plain.max) {
            return new LittleEndian(plain.length, min, max);
        }
        Function<Integer, Integer> check = value -> within(value, min, max);
        return number.as(check, check);
    }

    public static Codec<Boolean> flag(int whenTrue, int whenFalse) {
        return U8.as(
                code -> {
                    if (code != whenTrue && code != whenFalse) {
                        throw new WireException(code + " is neither " + whenTrue + " nor " + whenFalse);
                    }
                    return code == whenTrue;
                },
                value -> value ? whenTrue : whenFalse);
    }

    /** One byte that picks a constant of an enum. */
    public static <E extends Enum<E> & Coded> Codec<E> coded(Class<E> type) {
        return coded(U8, type);
    }

    public static <E extends Enum<E> & Coded> Codec<E> coded(Codec<Integer> number, Class<E> type) {
        return coded(number, type, code -> {
            throw new WireException(code + " is not a known " + type.getSimpleName());
        });
    }

    private static <E extends Enum<E> & Coded> Codec<E> coded(
            Codec<Integer> number, Class<E> type, IntFunction<E> unknown) {
        Map<Integer, E> byCode = new HashMap<>();
        EnumSet.allOf(type).forEach(constant -> byCode.put(constant.code(), constant));
        return number.as(
                code -> {
                    E constant = byCode.get(code);
                    return constant == null ? unknown.apply(code) : constant;
                },
                constant -> constant.code());
    }

    /** As {@link #coded}, with one constant standing for every number that the enum lacks. */
    public static <E extends Enum<E> & Coded> Codec<E> codedOr(Codec<Integer> number, E unlisted) {
        return coded(number, unlisted.getDeclaringClass(), code -> unlisted);
    }

    public static Codec<Bytes> bytes(int length) {
        return Codec.of(in -> in.bytes(length), (bytes, out) -> {
            if (bytes.length() != length) {
                throw new WireException("has " + bytes.length() + " bytes, not " + length);
            }
            out.bytes(bytes);
        });
    }

    /** Text that fills some bytes. Neither direction puts a substitute for what the charset lacks. */
    public static Codec<String> text(Charset charset, Codec<Bytes> bytes) {
        return bytes.as(
                encoded -> {
                    try {
                        return charset.newDecoder()
                                .decode(ByteBuffer.wrap(encoded.array))
                                .toString();
                    } catch (CharacterCodingException e) {
                        throw new WireException("is not " + charset + " text");
                    }
                },
                text -> {
                    if (!charset.newEncoder().canEncode(text)) {
                        throw new WireException("has characters that " + charset + " lacks");
                    }
                    return new Bytes(text.getBytes(charset));
                });
    }

    /** Text of one byte a character, padded with zeros to {@code length}. */
    public static Codec<String> text(int length) {
        return Codec.of(in -> readPadded(in.bytes(length)), (text, out) -> {
            if (text.length() > length || !text.chars().allMatch(c -> c > 0 && c <= 0xFF)) {
                throw new WireException("\"" + text + "\" is not text of at most " + length + " one-byte characters");
            }
            text.chars().forEach(out::u8);
            out.repeat(0, length - text.length());
        });
    }

    /** A value after its length in bytes. The length does not count itself. */
    public static <T> Codec<T> sized(Codec<Integer> length, Codec<T> codec) {
        return Codec.of(in -> in.exactly(length.read(in), codec), (value, out) -> {
            Bytes bytes = codec == REST ? (Bytes) value : codec.encode(value);
            length.write(bytes.length(), out);
            out.bytes(bytes);
        });
    }

    /** Items after their number. */
    public static <T> Codec<List<T>> list(Codec<Integer> count, Codec<T> item) {
        return items(
                in -> {
                    int size = count.read(in);
                    return done -> done < size;
                },
                count::write,
                item);
    }

    /** The head of a list tells, from the number of items read so far, whether another follows. */
    private static <T> Codec<List<T>> items(
            Function<WireReader, IntPredicate> readHead, BiConsumer<Integer, WireWriter> writeHead, Codec<T> item) {
        return Codec.of(
                in -> {
                    List<T> items = new ArrayList<>(Math.min(in.remaining(), 64));
                    IntPredicate more = readHead.apply(in);
                    while (more.test(items.size())) {
                        try {
                            items.add(item.read(in));
                        } catch (WireException e) {
                            throw e.within("[" + items.size() + "]");
                        }
                    }
                    return Collections.unmodifiableList(items);
                },
                (items, out) -> {
                    writeHead.accept(items.size(), out);
                    for (int i = 0; i < items.size(); i++) {
                        try {
                            item.write(items.get(i), out);
                        } catch (WireException e) {
                            throw e.within("[" + i + "]");
                        }
                    }
                });
    }

    /** Items up to the end of the enclosing part. */
    public static <T> Codec<List<T>> repeated(Codec<T> item) {
        return items(in -> done -> in.remaining() > 0, (size, out) -> {}, item);
    }

    /** A fixed number of items. */
    public static <T> Codec<List<T>> array(int count, Codec<T> item) {
        return list(Codec.of(in -> count, (size, out) -> within(size, count, count)), item);
    }

    /** As an {@link #array} of one-byte numbers from 0 to {@code max}, but taken in one piece. */
    public static Codec<List<Integer>> table(int count, int max) {
        return new Table(count, max);
    }

    /** A part at the end, which older firmware leaves out. */
    public static <T> Codec<Optional<T>> trailing(Codec<T> codec) {
        return Codec.of(
                in -> in.remaining() == 0 ? Optional.empty() : Optional.of(codec.read(in)),
                (value, out) -> value.ifPresent(present -> codec.write(present, out)));
    }

    /** A part after a flag that says whether it is there. */
    public static <T> Codec<Optional<T>> flagged(Codec<Boolean> flag, Codec<T> codec) {
        return Codec.of(in -> flag.read(in) ? Optional.of(codec.read(in)) : Optional.empty(), (value, out) -> {
            flag.write(value.isPresent(), out);
            value.ifPresent(present -> codec.write(present, out));
        });
    }

    /** A part of fixed length that counts as absent when it makes no sense. Absence is sent as {@code filler}. */
    public static <T> Codec<Optional<T>> orBlank(int length, int filler, Codec<T> codec) {
        return Codec.of(
                in -> {
                    Bytes bytes = in.bytes(length);
                    try {
                        return Optional.of(codec.decode(bytes));
                    } catch (WireException blank) {
                        return Optional.empty();
                    }
                },
                (value, out) ->
                        value.ifPresentOrElse(present -> codec.write(present, out), () -> out.repeat(filler, length)));
    }

    /** Most fields are of this kind, so it reads and checks in one step. */
    private record LittleEndian(int length, int min, int max) implements Codec<Integer> {
        @Override
        public Integer read(WireReader in) {
            return within(in.littleEndian(length), min, max);
        }

        @Override
        public void write(Integer number, WireWriter out) {
            int value = within(number, min, max);
            for (int i = 0; i < length; i++) {
                out.u8(value >>> (8 * i));
            }
        }
    }

    static int within(int value, int min, int max) {
        if (value < min || value > max) {
            throw new WireException(value + " is outside " + min + " to " + max);
        }
        return value;
    }

    private static int low32(long value) {
        if (value >>> 32 != 0) {
            throw new WireException(value + " does not fit in four bytes");
        }
        return (int) value;
    }

    private static int swapBytes(int value) {
        return Integer.reverseBytes(within(value, 0, 0xFFFF)) >>> 16;
    }

    private static int fromBcd(int bcd) {
        if (bcd >> 4 > 9 || (bcd & 0xF) > 9) {
            throw new WireException("%02X is not two decimal digits".formatted(bcd));
        }
        return (bcd >> 4) * 10 + (bcd & 0xF);
    }

    private static int toBcd(int value) {
        return (within(value, 0, 99) / 10) << 4 | value % 10;
    }

    private static String readPadded(Bytes bytes) {
        int end = 0;
        while (end < bytes.length() && bytes.get(end) != 0) {
            end++;
        }
        return new String(bytes.array, 0, end, StandardCharsets.ISO_8859_1);
    }
}
