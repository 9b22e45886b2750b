package io.signfleet.protocol.wire;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** How one kind of value stands on the wire. Both directions fail with a {@link WireException} and nothing else. */
public interface Codec<T> {
    T read(WireReader in);

    void write(T value, WireWriter out);

    static <T> Codec<T> of(Function<WireReader, T> read, BiConsumer<T, WireWriter> write) {
        return new Codec<>() {
            @Override
            public T read(WireReader in) {
                return read.apply(in);
            }

            @Override
            public void write(T value, WireWriter out) {
                write.accept(value, out);
            }
        };
    }

    default Bytes encode(T value) {
        var out = new WireWriter();
        write(value, out);
        return out.toBytes();
    }

    /** Decodes a value that must fill all of {@code bytes}. */
    default T decode(Bytes bytes) {
        return new WireReader(bytes).exactly(bytes.length(), this);
    }

    /** The same bytes, seen as another type. */
    default <U> Codec<U> as(Function<T, U> fromWire, Function<U, T> toWire) {
        Codec<T> plain = this;
        return new Codec<>() {
            @Override
            public U read(WireReader in) {
                return fromWire.apply(plain.read(in));
            }

            @Override
            public void write(U value, WireWriter out) {
                plain.write(toWire.apply(value), out);
            }
        };
    }
}
