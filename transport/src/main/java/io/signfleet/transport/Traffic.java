package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import java.time.Instant;

/**
 * One request, or all that was heard while it was in flight.
 *
 * @param bytes cut to the first {@value #MAX_BYTES}
 * @param length before they were cut
 */
public record Traffic(Instant at, boolean sent, Bytes bytes, int length) {
    public static final int MAX_BYTES = 8192;
}
