package io.signfleet.drivers;

import io.signfleet.protocol.wire.Bytes;

/** A file that an operator has brought. */
public record Upload(Bytes bytes) {
    @Override
    public String toString() {
        return "Upload[" + bytes.length() + " bytes]";
    }
}
