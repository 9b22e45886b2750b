package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;

/** An open stream of bytes. This is all that a kind of link has to provide. */
interface Connection {
    void write(Bytes bytes);

    /** After this, no byte that was on its way may reach this or any later connection. */
    void close();

    /** Makes connections to one address. It calls back on the event loop that asked. */
    @FunctionalInterface
    interface Connector {
        void connect(Listener listener);
    }

    /** Hears either {@code failed}, or {@code opened} and then the rest. */
    interface Listener {
        void failed(String reason);

        void opened(Connection connection);

        void received(Connection connection, Bytes bytes);

        void closed(Connection connection);
    }
}
