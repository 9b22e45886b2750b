package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Arrays;

/**
 * Frames on the wire. Nothing is escaped, so the marks also occur inside frames and only the length tells the end.
 *
 * <pre>
 * | AA A5 | control (2) | destination (2) | source (2) | transaction (2) | body | CRC (2) | 5A 55 |
 * control: bits 15-12 zero, bit 11 set if the CRC counts, bits 10-0 the length from destination to body
 * </pre>
 *
 * The CRC covers control to body. A false start with a possible length holds back what follows until that many bytes
 * have come, since a true frame may carry another as its data. A link should take a new decoder after a timeout.
 */
public final class Fc4Framing implements Framing<Frame> {
    public static final Fc4Framing INSTANCE = new Fc4Framing();

    public static final int MAX_FRAME_BYTES = 1280;

    static final int START = 0xA5AA;
    static final int END = 0x555A;

    /** One whole frame, which must pass its check. */
    static final Codec<Frame> CODEC =
            Codec.of(Fc4Framing::readSound, (frame, out) -> out.bytes(INSTANCE.encode(frame)));

    private static final int CHECKED = 0x0800;

    /** The start mark and the control word. The CRC and the end mark are as long. */
    private static final int HEAD = 4;

    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = MAX_FRAME_BYTES - 2 * HEAD;

    private static final Layout<Envelope> ENVELOPE = Layout.of(Envelope.class)
            .field("destination", U16)
            .field("source", U16)
            .field("transaction", U16)
            .field("body", REST)
            .build();

    private Fc4Framing() {}

    @Override
    public Bytes encode(Frame frame) {
        Bytes envelope =
                ENVELOPE.encode(new Envelope(frame.destination(), frame.source(), frame.transaction(), frame.body()));
        if (envelope.length() > MAX_LENGTH) {
            throw new WireException("body", "makes the frame longer than " + MAX_FRAME_BYTES + " bytes");
        }
        var out = new WireWriter();
        U16.write(START, out);
        U16.write(envelope.length() | (frame.checked() ? CHECKED : 0), out);
        out.bytes(envelope);
        U16.write(frame.checked() ? Checksums.crc16X25(out.toBytes().slice(2, out.length())) : 0, out);
        U16.write(END, out);
        return out.toBytes();
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        return new Cutter(sink);
    }

    private static Frame readSound(WireReader in) {
        var whole = new WireWriter();
        whole.bytes(in.bytes(HEAD));
        Bytes head = whole.toBytes();
        if (word(head, 0) != START) {
            throw new WireException("a frame does not start with AA A5");
        }
        whole.bytes(in.bytes(frameLength(word(head, 2)) - HEAD));
        Frame frame = open(whole.toBytes());
        if (!passesCheck(whole.toBytes())) {
            throw new WireException("the frame's check value is wrong");
        }
        return frame;
    }

    private static int frameLength(int control) {
        int length = control & ~CHECKED;
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new WireException("%04X is not a frame's control word".formatted(control));
        }
        return length + 2 * HEAD;
    }

    private static Frame open(Bytes whole) {
        if (word(whole, whole.length() - 2) != END) {
            throw new WireException("a frame does not end where its length says");
        }
        Envelope read = ENVELOPE.decode(whole.slice(HEAD, whole.length() - HEAD));
        return new Frame(read.destination(), read.source(), read.transaction(), isChecked(whole), read.body());
    }

    private static boolean passesCheck(Bytes whole) {
        int crcAt = whole.length() - HEAD;
        return !isChecked(whole) || word(whole, crcAt) == Checksums.crc16X25(whole.slice(2, crcAt));
    }

    private static boolean isChecked(Bytes whole) {
        return (word(whole, 2) & CHECKED) != 0;
    }

    private static int word(Bytes bytes, int at) {
        return bytes.get(at) | bytes.get(at + 1) << 8;
    }

    private record Envelope(int destination, int source, int transaction, Bytes body) {}

    /** Keeps the bytes of the frame that it waits for, to search them again if the frame proves false. */
    private static final class Cutter implements Decoder {
        private final Sink<Frame> sink;
        private final byte[] held = new byte[MAX_FRAME_BYTES];
        private int from;
        private int to;

        Cutter(Sink<Frame> sink) {
            this.sink = sink;
        }

        @Override
        public void feed(Bytes bytes) {
            int next = 0;
            while (next < bytes.length()) {
                System.arraycopy(held, from, held, 0, to - from);
                to -= from;
                from = 0;
                while (to < held.length && next < bytes.length()) {
                    held[to++] = (byte) bytes.get(next++);
                }
                cut();
            }
        }

        private void cut() {
            while (to - from >= HEAD) {
                if (wordAt(from) != START) {
                    from++;
                    continue;
                }
                Bytes whole;
                Frame frame;
                try {
                    int length = frameLength(wordAt(from + 2));
                    if (to - from < length) {
                        return;
                    }
                    whole = Bytes.of(Arrays.copyOfRange(held, from, from + length));
                    frame = open(whole);
                } catch (WireException e) {
                    from += 2;
                    sink.noise(e);
                    continue;
                }
                deliver(frame, whole);
            }
        }

        private void deliver(Frame frame, Bytes whole) {
            if (passesCheck(whole)) {
                from += whole.length();
                sink.frame(frame);
            } else {
                // A frame that was cut short can borrow the end mark of a good one that follows it.
                from += 2;
                sink.failedCheck(frame);
            }
        }

        private int wordAt(int index) {
            return (held[index] & 0xFF) | (held[index + 1] & 0xFF) << 8;
        }
    }
}
