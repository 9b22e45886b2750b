package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.bx.Escaping;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;

/**
 * Frames on the wire, inside their {@link Escaping}.
 *
 * <pre>
 * | header (14, or 30 with a barcode) | body | check (2) |
 * </pre>
 *
 * Lengths and the check value are those of the bytes before escaping.
 */
public final class BxkFraming implements Framing<Frame> {
    /** For frames of up to twice the largest card's buffer. */
    public static final BxkFraming INSTANCE = new BxkFraming(2048);

    private final Escaping escaping;

    public BxkFraming(int maxFrameBytes) {
        escaping = new Escaping(maxFrameBytes);
    }

    @Override
    public Bytes encode(Frame frame) {
        var out = new WireWriter();
        Frame.LAYOUT.write(frame, out);
        U16.write(frame.check().over(out.toBytes()), out);
        return escaping.encode(out.toBytes());
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        return escaping.decoder(sink, packet -> read(packet, sink));
    }

    private static void read(Bytes packet, Sink<Frame> sink) {
        int checkAt = Math.max(0, packet.length() - 2);
        Bytes checked = packet.slice(0, checkAt);
        Frame frame;
        try {
            frame = Frame.LAYOUT.decode(checked);
        } catch (WireException e) {
            sink.noise(e);
            return;
        }
        int check = packet.get(checkAt) | packet.get(checkAt + 1) << 8;
        if (frame.check() == Frame.Check.NONE || check == frame.check().over(checked)) {
            sink.frame(frame);
        } else {
            sink.failedCheck(frame);
        }
    }
}
