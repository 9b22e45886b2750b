package io.signfleet.protocol.wire;

import java.util.Optional;

/** Reads one family's frames for people. Dialects are found through {@link java.util.ServiceLoader}. */
public interface Dialect {
    /** {@code BX-K}, {@code FC4} and so on. */
    String family();

    /**
     * Reads the bytes of one whole frame, from either end of the link.
     *
     * @return empty if the bytes are not framed as this family's are
     * @throws WireException if they are, and cannot be read: a wrong check value, an unknown command, a bad field
     */
    Optional<Message> read(Bytes frame);

    /**
     * A request or a reply.
     *
     * @param code as the manual prints it: {@code A3 06}, {@code 0238}
     * @param command the record of its fields
     */
    record Message(boolean reply, int from, int to, String code, Record command) {}
}
