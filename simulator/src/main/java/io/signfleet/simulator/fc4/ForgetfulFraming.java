package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.time.InstantSource;

/** Drops half a frame once the line has been idle, so that a false start does not swallow the requests after it. */
record ForgetfulFraming(InstantSource time) implements Framing<Frame> {
    private static final long IDLE_MILLIS = 500;

    @Override
    public Bytes encode(Frame frame) {
        return Fc4Framing.INSTANCE.encode(frame);
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        return new Decoder() {
            private Decoder decoder = Fc4Framing.INSTANCE.decoder(sink);
            private long heardAt = time.millis();

            @Override
            public void feed(Bytes bytes) {
                // Bytes are handed over once the last is in, and each takes a millisecond at the lowest baud rate.
                if (time.millis() - heardAt > IDLE_MILLIS + bytes.length()) {
                    decoder = Fc4Framing.INSTANCE.decoder(sink);
                }
                heardAt = time.millis();
                decoder.feed(bytes);
            }
        };
    }
}
