package io.signfleet.protocol.wire;

import java.util.Arrays;

/** A cursor over bytes. It never reads past its end, and never allocates more than it holds. */
public final class WireReader {
    private final byte[] array;
    private final int end;
    private int position;

    public WireReader(Bytes bytes) {
        this(bytes.array, 0, bytes.length());
    }

    private WireReader(byte[] array, int position, int end) {
        this.array = array;
        this.position = position;
        this.end = end;
    }

    public int remaining() {
        return end - position;
    }

    public int u8() {
        return array[advance(1)] & 0xFF;
    }

    int littleEndian(int count) {
        int from = advance(count);
        int value = 0;
        for (int i = count - 1; i >= 0; i--) {
            value = value << 8 | (array[from + i] & 0xFF);
        }
        return value;
    }

    public Bytes bytes(int count) {
        int from = advance(count);
        return new Bytes(Arrays.copyOfRange(array, from, position));
    }

    public void skip(int count) {
        advance(count);
    }

    /** Reads a value that must fill exactly the next {@code count} bytes. */
    public <T> T exactly(int count, Codec<T> codec) {
        int from = advance(count);
        var part = new WireReader(array, from, position);
        T value = codec.read(part);
        if (part.remaining() > 0) {
            throw new WireException(part.remaining() + " bytes are left over");
        }
        return value;
    }

    private int advance(int count) {
        if (count < 0 || count > remaining()) {
            throw new WireException("needs " + count + " bytes, but " + remaining() + " are left");
        }
        position += count;
        return position - count;
    }
}
