package io.signfleet.protocol.wire;

/** An enum whose constants have a number on the wire. See {@link Wire#coded}. */
public interface Coded {
    int code();
}
