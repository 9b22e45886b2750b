package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireWriter;

/** Sends bytes as they are, and keeps all that comes back. */
final class Overhearing implements Framing<Bytes> {
    private final WireWriter heard = new WireWriter();

    Bytes heard() {
        return heard.toBytes();
    }

    @Override
    public Bytes encode(Bytes frame) {
        return frame;
    }

    @Override
    public Decoder decoder(Sink<Bytes> sink) {
        return bytes -> {
            if (heard.length() < Traffic.MAX_BYTES) {
                heard.bytes(bytes);
            }
        };
    }
}
