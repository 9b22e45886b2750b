package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a decoder made of some bytes. */
final class Heard implements Framing.Sink<Frame> {
    final List<Frame> frames = new ArrayList<>();
    final List<Frame> failedChecks = new ArrayList<>();
    final List<String> noise = new ArrayList<>();

    static Heard from(Bytes... chunks) {
        var heard = new Heard();
        Stream.of(chunks).forEach(Fc4Framing.INSTANCE.decoder(heard)::feed);
        return heard;
    }

    static Frame onlyFrame(String hex) {
        List<Frame> frames = from(Bytes.fromHex(hex)).frames;
        assertThat(frames).hasSize(1);
        return frames.get(0);
    }

    @Override
    public void frame(Frame frame) {
        frames.add(frame);
    }

    @Override
    public void failedCheck(Frame frame) {
        failedChecks.add(frame);
    }

    @Override
    public void noise(WireException cause) {
        noise.add(cause.getMessage());
    }
}
