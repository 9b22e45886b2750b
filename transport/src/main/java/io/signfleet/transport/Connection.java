package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;

/** An open stream of bytes. This is all that a kind of link has to provide. */
interface Connection {
    /** Only a serial port has a use for the baud rate. */
    void write(Bytes bytes, int baud);

    void close();

    /** Its line has no more use for it. */
    default void release() {
        close();
    }

    /** Whether closing it is cheap, and loses whatever the card may still send. */
    boolean isDisposable();

    /** What a round trip takes beyond the usual. */
    default Duration lag() {
        return Duration.ZERO;
    }

    /** Makes connections to one endpoint. It calls back on the links' event loop. */
    @FunctionalInterface
    interface Connector {
        void connect(Listener listener);
    }

    /** Hears either {@code failed}, or {@code opened} and then the rest. */
    interface Listener {
        void failed(String reason);

        void opened(Connection connection);

        void received(Connection connection, Bytes bytes);

        void closed(Connection connection, String reason);
    }
}
