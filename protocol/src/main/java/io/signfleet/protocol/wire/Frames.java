package io.signfleet.protocol.wire;

import java.util.ArrayList;
import java.util.List;

/** Runs a streaming decoder over bytes that are meant to be one frame. */
public final class Frames {
    private Frames() {}

    /** The first frame in the bytes, or a {@link WireException} that says why there is none. */
    public static <F> F first(Framing<F> framing, Bytes bytes) {
        List<F> frames = new ArrayList<>();
        List<WireException> faults = new ArrayList<>();
        framing.decoder(new Framing.Sink<>() {
                    @Override
                    public void frame(F frame) {
                        frames.add(frame);
                    }

                    @Override
                    public void failedCheck(F frame) {
                        faults.add(new WireException("the frame's check value is wrong"));
                    }

                    @Override
                    public void noise(WireException cause) {
                        faults.add(cause);
                    }
                })
                .feed(bytes);
        if (frames.isEmpty()) {
            throw faults.isEmpty() ? new WireException("the frame is incomplete") : faults.get(0);
        }
        return frames.get(0);
    }
}
