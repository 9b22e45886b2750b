package io.signfleet.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireWriter;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A plain socket to a simulated sign. */
final class Host implements AutoCloseable {
    private static final int END = 0x5A;

    private final Socket socket;

    Host(SimulatedSign sign) throws IOException {
        URI link = URI.create(sign.link());
        socket = new Socket(link.getHost(), link.getPort());
        socket.setSoTimeout(20_000);
        socket.setTcpNoDelay(true);
    }

    void send(Bytes bytes) throws IOException {
        socket.getOutputStream().write(bytes.toArray());
    }

    Reply ask(Bytes frame) throws IOException {
        send(frame);
        return reply();
    }

    Reply reply() throws IOException {
        List<Frame> frames = soundFramesIn(nextFrame());
        assertThat(frames).hasSize(1);
        return Commands.REPLY.decode(frames.get(0).body());
    }

    /** The bytes up to the next end mark, or to the end of the stream. */
    Bytes nextFrame() throws IOException {
        var out = new WireWriter();
        int b = 0;
        while (b != END && (b = socket.getInputStream().read()) >= 0) {
            out.u8(b);
        }
        return out.toBytes();
    }

    /** All that arrives until the sign hangs up. */
    Bytes rest() throws IOException {
        return Bytes.of(socket.getInputStream().readAllBytes());
    }

    static List<Frame> soundFramesIn(Bytes bytes) {
        List<Frame> frames = new ArrayList<>();
        BxkFraming.INSTANCE.decoder(frames::add).feed(bytes);
        return frames;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
