package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;

/** A reply to a UDP search, and the address that it came from. */
public record Datagram(String host, Bytes bytes) {}
