package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The connection of a card that has dialled in and said who it is. Until a line takes it, what it sends is dropped. */
final class Call implements Connection {
    private final NetSocket socket;
    private final Duration lag;
    private final Consumer<Call> onEnd;
    private @Nullable Listener listener;

    Call(NetSocket socket, Duration lag, Consumer<Call> onEnd) {
        this.socket = socket;
        this.lag = lag;
        this.onEnd = onEnd;
        socket.handler(buffer -> {
            if (listener != null) {
                listener.received(this, Bytes.of(buffer.getBytes()));
            }
        });
        socket.closeHandler(ignored -> end("it hung up"));
    }

    void handTo(Listener line) {
        listener = line;
        line.opened(this);
    }

    boolean isTaken() {
        return listener != null;
    }

    /** Ends it at once, without waiting for the socket to close. */
    void end(String reason) {
        Listener last = listener;
        close();
        if (last != null) {
            last.closed(this, reason);
        }
    }

    @Override
    public void write(Bytes bytes, int baud) {
        socket.write(Buffer.buffer(bytes.toArray()));
    }

    @Override
    public void close() {
        listener = null;
        onEnd.accept(this);
        socket.close();
    }

    /** The card stays on the line for whoever wants it next. Hanging up would only make it call again. */
    @Override
    public void release() {
        listener = null;
    }

    @Override
    public boolean isDisposable() {
        return false;
    }

    @Override
    public Duration lag() {
        return lag;
    }
}
