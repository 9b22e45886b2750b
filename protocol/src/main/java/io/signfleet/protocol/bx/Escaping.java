package io.signfleet.protocol.bx;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The outer layer of every BX frame.
 *
 * <pre>
 * | A5 x 8 | packet, escaped | 5A |
 *
 * A5 = A6 02    A6 = A6 01    5A = 5B 02    5B = 5B 01
 * </pre>
 *
 * As A5 never occurs inside a frame, any A5 starts one afresh: that is how a decoder recovers from noise, and why any
 * number of them will do.
 *
 * @param maxPacketBytes before escaping. Longer runs of bytes are noise.
 */
public record Escaping(int maxPacketBytes) implements Framing<Bytes> {
    private static final int START = 0xA5;
    private static final int END = 0x5A;
    private static final int START_ESCAPE = START + 1;
    private static final int END_ESCAPE = END + 1;
    private static final int PREAMBLE_BYTES = 8;
    private static final boolean[] SPECIAL = new boolean[256];

    static {
        SPECIAL[START] = SPECIAL[END] = SPECIAL[START_ESCAPE] = SPECIAL[END_ESCAPE] = true;
    }

    @Override
    public Bytes encode(Bytes packet) {
        if (packet.length() > maxPacketBytes) {
            throw new WireException("body", "makes the frame longer than " + maxPacketBytes + " bytes");
        }
        var out = new WireWriter();
        out.makeRoom(PREAMBLE_BYTES + packet.length());
        out.repeat(START, PREAMBLE_BYTES);
        for (int from = 0; from < packet.length(); ) {
            int to = endOfPlain(packet, from, packet.length());
            out.bytes(packet, from, to);
            if (to < packet.length()) {
                int b = packet.get(to);
                boolean isMark = b == START || b == END;
                out.u8(isMark ? b + 1 : b);
                out.u8(isMark ? 2 : 1);
            }
            from = to + 1;
        }
        out.u8(END);
        return out.toBytes();
    }

    /** Most bytes stand for themselves, and are copied in runs. */
    private static int endOfPlain(Bytes bytes, int from, int limit) {
        int end = from;
        while (end < limit && !SPECIAL[bytes.get(end)]) {
            end++;
        }
        return end;
    }

    @Override
    public Decoder decoder(Sink<Bytes> sink) {
        return new Unescaper(sink);
    }

    /** A decoder that hands each packet to {@code read}, and its own noise to the sink of the layer above. */
    public Decoder decoder(Sink<?> sink, Consumer<Bytes> read) {
        return decoder(new Sink<>() {
            @Override
            public void frame(Bytes packet) {
                read.accept(packet);
            }

            @Override
            public void noise(WireException cause) {
                sink.noise(cause);
            }
        });
    }

    private final class Unescaper implements Decoder {
        private static final int NO_ESCAPE = 0;

        private final Sink<Bytes> sink;

        /** The frame so far, or null between frames. */
        private @Nullable WireWriter packet;

        private int escape = NO_ESCAPE;

        Unescaper(Sink<Bytes> sink) {
            this.sink = sink;
        }

        @Override
        public void feed(Bytes bytes) {
            for (int i = takePlain(bytes, 0); i < bytes.length(); i = takePlain(bytes, i + 1)) {
                int b = bytes.get(i);
                if (b == START) {
                    start();
                } else if (packet != null) {
                    take(b, packet);
                }
            }
        }

        /** Gives the index of the next byte that needs a decision. */
        private int takePlain(Bytes bytes, int from) {
            if (packet == null || escape != NO_ESCAPE) {
                return from;
            }
            int room = Math.min(bytes.length() - from, maxPacketBytes - packet.length());
            int to = endOfPlain(bytes, from, from + room);
            packet.bytes(bytes, from, to);
            return to;
        }

        private void start() {
            if (packet != null && packet.length() > 0) {
                drop("a frame is cut short by the next");
            }
            if (packet == null) {
                packet = new WireWriter();
            }
            escape = NO_ESCAPE;
        }

        private void take(int b, WireWriter sofar) {
            if (escape != NO_ESCAPE) {
                if (b == 1 || b == 2) {
                    sofar.u8(b == 1 ? escape : escape - 1);
                } else {
                    drop("%02X %02X is not an escape".formatted(escape, b));
                }
                escape = NO_ESCAPE;
            } else if (b == END) {
                packet = null;
                sink.frame(sofar.toBytes());
            } else if (sofar.length() == maxPacketBytes) {
                drop("a frame is longer than " + maxPacketBytes + " bytes");
            } else {
                escape = b;
            }
        }

        private void drop(String reason) {
            packet = null;
            sink.noise(new WireException(reason));
        }
    }
}
