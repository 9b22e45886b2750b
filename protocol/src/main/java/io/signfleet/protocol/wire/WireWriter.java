package io.signfleet.protocol.wire;

import java.util.Arrays;

/** A growing buffer of bytes. */
public final class WireWriter {
    /** Room for a small frame, or for what follows a large field. */
    private static final int SPARE = 96;

    private byte[] array = new byte[SPARE];
    private int length;

    public int length() {
        return length;
    }

    /** Appends the lowest eight bits of {@code value}. */
    public void u8(int value) {
        makeRoom(1);
        array[length++] = (byte) value;
    }

    public void bytes(Bytes bytes) {
        bytes(bytes, 0, bytes.length());
    }

    /** Appends a {@link Bytes#slice slice} without making one. */
    public void bytes(Bytes bytes, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(bytes.array, from, array, length, to - from);
        length += to - from;
    }

    public void repeat(int value, int count) {
        makeRoom(count);
        Arrays.fill(array, length, length + count, (byte) value);
        length += count;
    }

    public Bytes toBytes() {
        return new Bytes(Arrays.copyOf(array, length));
    }

    /** Saves growing in steps, where about this many bytes are known to come. */
    public void makeRoom(int count) {
        if (length + count > array.length) {
            array = Arrays.copyOf(array, Math.max(length + count + SPARE, array.length * 2));
        }
    }
}
