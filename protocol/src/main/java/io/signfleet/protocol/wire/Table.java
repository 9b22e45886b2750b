package io.signfleet.protocol.wire;

import java.util.AbstractList;
import java.util.List;

/** A fixed number of one-byte numbers. What it reads stays bytes, where a list of objects would cost more than the rest of a frame. */
record Table(int count, int max) implements Codec<List<Integer>> {
    @Override
    public List<Integer> read(WireReader in) {
        Bytes bytes = in.bytes(count);
        for (int i = 0; i < count; i++) {
            checked(bytes.get(i), i);
        }
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return bytes.get(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    @Override
    public void write(List<Integer> numbers, WireWriter out) {
        byte[] bytes = new byte[Wire.within(numbers.size(), count, count)];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) checked(numbers.get(i), i);
        }
        out.bytes(new Bytes(bytes));
    }

    private int checked(int number, int index) {
        try {
            return Wire.within(number, 0, max);
        } catch (WireException e) {
            throw e.within("[" + index + "]");
        }
    }
}
