package io.signfleet.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a decoder made of some bytes. */
public final class Heard<F> implements Framing.Sink<F> {
    public final List<F> frames = new ArrayList<>();
    public final List<F> failedChecks = new ArrayList<>();
    public final List<String> noise = new ArrayList<>();

    public static <F> Heard<F> from(Framing<F> framing, Bytes... pieces) {
        var heard = new Heard<F>();
        Stream.of(pieces).forEach(framing.decoder(heard)::feed);
        return heard;
    }

    public static <F> F onlyFrame(Framing<F> framing, String hex) {
        Heard<F> heard = from(framing, Bytes.fromHex(hex));
        assertThat(heard.noise).isEmpty();
        assertThat(heard.frames).hasSize(1);
        return heard.frames.get(0);
    }

    @Override
    public void frame(F frame) {
        frames.add(frame);
    }

    @Override
    public void failedCheck(F frame) {
        failedChecks.add(frame);
    }

    @Override
    public void noise(WireException cause) {
        noise.add(cause.getMessage());
    }
}
