package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.FLAG;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A record whose fields share one little-endian word. Each field is spread into a byte of its own, so that the
 * one-byte codecs read it and errors name it. Bits that no field claims are sent as zeros and ignored when read.
 */
final class Bits<R extends Record> {
    private final Layout.Builder<R> fields;
    private final List<Span> spans = new ArrayList<>();

    private Bits(Class<R> type) {
        fields = Layout.of(type);
    }

    static <R extends Record> Bits<R> of(Class<R> type) {
        return new Bits<>(type);
    }

    /** Bits {@code high} down to {@code low}: at most eight, and enough for all that the codec writes. */
    Bits<R> field(String name, int high, int low, Codec<?> oneByte) {
        fields.field(name, oneByte);
        spans.add(new Span(low, (1 << (high - low + 1)) - 1));
        return this;
    }

    Bits<R> flag(String name, int bit) {
        return field(name, bit, bit, FLAG);
    }

    Codec<R> in(Codec<Integer> word) {
        Layout<R> layout = fields.build();
        return word.as(bits -> layout.decode(spread(bits)), value -> gather(layout.encode(value)));
    }

    private Bytes spread(int word) {
        var out = new WireWriter();
        spans.forEach(span -> out.u8((word >>> span.shift()) & span.mask()));
        return out.toBytes();
    }

    private int gather(Bytes bytes) {
        int word = 0;
        for (int i = 0; i < spans.size(); i++) {
            word |= bytes.get(i) << spans.get(i).shift();
        }
        return word;
    }

    private record Span(int shift, int mask) {}
}
