package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * Frames on the wire.
 *
 * <pre>
 * | A5 x 8 | header (14, or 30 with a barcode) | body | check (2) | 5A |
 *           \_________________ escaped __________________________/
 *
 * A5 = A6 02    A6 = A6 01    5A = 5B 02    5B = 5B 01
 * </pre>
 *
 * Lengths and the check value are those of the bytes before escaping. As A5 never occurs inside a frame, any A5 starts
 * one afresh: that is how a decoder recovers from noise, and why any number of them will do.
 */
public final class BxkFraming implements Framing<Frame> {
    /** Twice the largest card's buffer. Longer runs of bytes are noise. */
    public static final int MAX_FRAME_BYTES = 2048;

    public static final BxkFraming INSTANCE = new BxkFraming();

    private static final int START = 0xA5;
    private static final int END = 0x5A;
    private static final int START_ESCAPE = START + 1;
    private static final int END_ESCAPE = END + 1;
    private static final int PREAMBLE_BYTES = 8;

    private BxkFraming() {}

    @Override
    public Bytes encode(Frame frame) {
        Bytes packet = Frame.LAYOUT.encode(frame);
        if (packet.length() + 2 > MAX_FRAME_BYTES) {
            throw new WireException("body", "makes the frame longer than " + MAX_FRAME_BYTES + " bytes");
        }
        var out = new WireWriter();
        out.repeat(START, PREAMBLE_BYTES);
        escape(packet, out);
        escape(U16.encode(frame.check().over(packet)), out);
        out.u8(END);
        return out.toBytes();
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        return new Unescaper(sink);
    }

    private static void escape(Bytes bytes, WireWriter out) {
        for (int i = 0; i < bytes.length(); i++) {
            int b = bytes.get(i);
            switch (b) {
                case START, END -> {
                    out.u8(b + 1);
                    out.u8(2);
                }
                case START_ESCAPE, END_ESCAPE -> {
                    out.u8(b);
                    out.u8(1);
                }
                default -> out.u8(b);
            }
        }
    }

    private static final class Unescaper implements Decoder {
        private static final int NO_ESCAPE = 0;

        private final Sink<Frame> sink;

        /** The frame so far, or null between frames. */
        private @Nullable WireWriter packet;

        private int escape = NO_ESCAPE;

        Unescaper(Sink<Frame> sink) {
            this.sink = sink;
        }

        @Override
        public void feed(Bytes bytes) {
            for (int i = 0; i < bytes.length(); i++) {
                int b = bytes.get(i);
                if (b == START) {
                    start();
                } else if (packet != null) {
                    take(b, packet);
                }
            }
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
                finish(sofar.toBytes());
            } else if (sofar.length() == MAX_FRAME_BYTES) {
                drop("a frame is longer than " + MAX_FRAME_BYTES + " bytes");
            } else if (b == START_ESCAPE || b == END_ESCAPE) {
                escape = b;
            } else {
                sofar.u8(b);
            }
        }

        private void finish(Bytes whole) {
            int checkAt = Math.max(0, whole.length() - 2);
            Bytes checked = whole.slice(0, checkAt);
            Frame frame;
            try {
                frame = Frame.LAYOUT.decode(checked);
            } catch (WireException e) {
                sink.noise(e);
                return;
            }
            int check = U16.decode(whole.slice(checkAt, whole.length()));
            if (frame.check() == Frame.Check.NONE || check == frame.check().over(checked)) {
                sink.frame(frame);
            } else {
                sink.failedCheck(frame);
            }
        }

        private void drop(String reason) {
            packet = null;
            sink.noise(new WireException(reason));
        }
    }
}
