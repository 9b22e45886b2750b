package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;

/** How a card dials in. */
public enum Dialling {
    ETHERNET,
    /** Through a mobile modem, which logs in for it. */
    GPRS;

    /**
     * What a card says on a connection that it opens.
     *
     * @param id by which the host will know it
     * @param login sent first; may be empty
     * @param heartbeat sent every now and then; may be empty
     */
    public record Script(String id, Bytes login, Bytes heartbeat) {}
}
