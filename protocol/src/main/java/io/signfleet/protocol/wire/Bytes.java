package io.signfleet.protocol.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes that compares by value and prints as the manuals do: {@code A5 01 5A}. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    /** Shared with this package's reader and writer, which never change it. */
    final byte[] array;

    /** As a string's, it is worked out once: a large file may be the key for many cards. */
    private int hash;

    Bytes(byte[] owned) {
        this.array = owned;
    }

    public static Bytes of(byte[] bytes) {
        return new Bytes(bytes.clone());
    }

    /** Reads hex digits, with or without white space between them. */
    public static Bytes fromHex(String hex) {
        return new Bytes(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
    }

    public int length() {
        return array.length;
    }

    /** The byte at {@code index}, from 0 to 255. */
    public int get(int index) {
        return array[index] & 0xFF;
    }

    public Bytes slice(int from, int to) {
        Objects.checkFromToIndex(from, to, array.length);
        return new Bytes(Arrays.copyOfRange(array, from, to));
    }

    public byte[] toArray() {
        return array.clone();
    }

    /** A read-only view, which copies nothing. */
    public ByteBuffer asBuffer() {
        return ByteBuffer.wrap(array).asReadOnlyBuffer();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(array, bytes.array);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(array);
        }
        return hash;
    }

    @Override
    public String toString() {
        return HEX.formatHex(array);
    }
}
