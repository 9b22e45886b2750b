package io.signfleet.protocol.wire;

import java.util.Arrays;

/** A growing buffer of bytes. */
public final class WireWriter {
    private byte[] array = new byte[64];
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
        makeRoom(bytes.length());
        System.arraycopy(bytes.array, 0, array, length, bytes.length());
        length += bytes.length();
    }

    public void repeat(int value, int count) {
        makeRoom(count);
        Arrays.fill(array, length, length + count, (byte) value);
        length += count;
    }

    public Bytes toBytes() {
        return new Bytes(Arrays.copyOf(array, length));
    }

    private void makeRoom(int count) {
        if (length + count > array.length) {
            array = Arrays.copyOf(array, Math.max(length + count, array.length * 2));
        }
    }
}
