package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bx.Escaping;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.stream.IntStream;

/**
 * Frames on the wire, inside their {@link Escaping}.
 *
 * <pre>
 * manual: | addresses (4) | F0 | header (7)        | length (4) | body | CRC of all before (2) |
 * SDK:    | addresses (4) | 07 | header (17 or 33) | length (2) | CRC of the body (2) | 00 | XOR of all before | body |
 * </pre>
 *
 * Lengths and check values are those of the bytes before escaping. A frame under the SDK's header closes with a second
 * 5A, which a decoder passes over like any byte between frames.
 */
public final class Bx6Framing implements Framing<Frame> {
    /** The limit on a frame before escaping. An update is never split, and this holds the largest area with its pages. */
    public static final int MAX_FRAME_BYTES = 2 * Area.MAX_PIXEL_BYTES;

    /** Sends and reads frames of up to {@link #MAX_FRAME_BYTES}, as a card must. */
    public static final Bx6Framing INSTANCE = new Bx6Framing(MAX_FRAME_BYTES);

    /** Sends the same, and reads frames of up to 2 KiB: ample for a reply, and all that a noisy link can make us hold. */
    public static final Bx6Framing HOST = new Bx6Framing(2048);

    static final Choice<Header> HEADERS =
            Choice.<Header>of("header version").when(0xF0, Header.Manual.LAYOUT).when(0x07, Header.Sdk.LAYOUT);

    private static final Escaping SENT = new Escaping(MAX_FRAME_BYTES);
    private static final int END = 0x5A;

    private final Escaping heard;

    private Bx6Framing(int maxHeardBytes) {
        heard = new Escaping(maxHeardBytes);
    }

    @Override
    public Bytes encode(Frame frame) {
        var out = new WireWriter();
        Start.LAYOUT.write(new Start(frame.destination(), frame.source(), frame.header()), out);
        return frame.header() instanceof Header.Sdk ? finishSdk(frame.body(), out) : finishManual(frame.body(), out);
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        return heard.decoder(sink, packet -> deliver(packet, sink));
    }

    private static Bytes finishManual(Bytes body, WireWriter out) {
        U32.write(body.length(), out);
        out.bytes(body);
        U16.write(Checksums.crc16Arc(out.toBytes()), out);
        return SENT.encode(out.toBytes());
    }

    private static Bytes finishSdk(Bytes body, WireWriter out) {
        if (body.length() > 0xFFFF) {
            throw new WireException("body", "has more than the 65535 bytes that the SDK's header can count");
        }
        U16.write(body.length(), out);
        U16.write(Checksums.crc16Arc(body), out);
        out.u8(0);
        out.u8(xor(out.toBytes()));
        out.bytes(body);

        var wire = new WireWriter();
        wire.bytes(SENT.encode(out.toBytes()));
        wire.u8(END);
        return wire.toBytes();
    }

    private static void deliver(Bytes packet, Sink<Frame> sink) {
        Checked checked;
        try {
            checked = read(packet);
        } catch (WireException e) {
            sink.noise(e);
            return;
        }
        if (checked.sound()) {
            sink.frame(checked.frame());
        } else {
            sink.failedCheck(checked.frame());
        }
    }

    private static Checked read(Bytes packet) {
        var in = new WireReader(packet);
        Start start = Start.LAYOUT.read(in);
        if (start.header() instanceof Header.Sdk) {
            int length = U16.read(in);
            int crc = U16.read(in);
            in.skip(2);
            // With its own XOR as the last byte, a sound header comes to zero.
            boolean headerSound = xor(packet.slice(0, packet.length() - in.remaining())) == 0;
            Bytes body = body(in, length, 0);
            return new Checked(start.with(body), headerSound && crc == Checksums.crc16Arc(body));
        }
        Bytes body = body(in, U32.read(in), 2);
        return new Checked(start.with(body), U16.read(in) == Checksums.crc16Arc(packet.slice(0, packet.length() - 2)));
    }

    private static Bytes body(WireReader in, int length, int bytesAfter) {
        if (length != in.remaining() - bytesAfter) {
            throw new WireException("body", "does not have the " + length + " bytes that the header counts");
        }
        return in.bytes(length);
    }

    private static int xor(Bytes bytes) {
        return IntStream.range(0, bytes.length()).map(bytes::get).reduce(0, (a, b) -> a ^ b);
    }

    private record Start(int destination, int source, Header header) {
        static final Layout<Start> LAYOUT = Layout.of(Start.class)
                .field("destination", U16)
                .field("source", U16)
                .field("header", HEADERS.after(U8))
                .build();

        Frame with(Bytes body) {
            return new Frame(destination, source, header, body);
        }
    }

    private record Checked(Frame frame, boolean sound) {}
}
