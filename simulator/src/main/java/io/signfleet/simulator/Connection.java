package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One accepted socket, used on its event loop only. It has a timer only while a reply is held back. */
final class Connection implements Line.Peer {
    private final Vertx vertx;
    private final NetSocket socket;
    private final BooleanSupplier silent;
    private final Queue<Held> held = new ArrayDeque<>();
    private boolean open = true;
    private long timer = -1;

    Connection(Vertx vertx, NetSocket socket, BooleanSupplier silent) {
        this.vertx = vertx;
        this.socket = socket;
        this.silent = silent;
    }

    void start(Framing.Decoder line, Runnable onClose) {
        socket.handler(buffer -> {
            if (open && !silent.getAsBoolean()) {
                line.feed(Bytes.of(buffer.getBytes()));
            }
        });
        socket.drainHandler(drained -> socket.resume());
        // A peer that resets the connection is no news to a sign.
        socket.exceptionHandler(cause -> close());
        socket.closeHandler(closed -> {
            stop();
            onClose.run();
        });
    }

    @Override
    public void send(Bytes reply, Duration delay) {
        hold(delay, () -> write(reply));
    }

    @Override
    public void hangUp(Duration delay) {
        hold(delay, this::close);
    }

    void close() {
        stop();
        socket.close();
    }

    private void stop() {
        open = false;
        held.clear();
        vertx.cancelTimer(timer);
    }

    private void write(Bytes reply) {
        if (silent.getAsBoolean()) {
            return;
        }
        socket.write(Buffer.buffer(reply.toArray()));
        if (socket.writeQueueFull()) {
            socket.pause();
        }
    }

    private void hold(Duration delay, Runnable action) {
        held.add(new Held(System.nanoTime() + delay.toNanos(), action));
        if (held.size() == 1) {
            release();
        }
    }

    private void release() {
        while (!held.isEmpty()) {
            long waitNanos = held.element().dueNanos() - System.nanoTime();
            if (waitNanos > 0) {
                timer = vertx.setTimer(TimeUnit.NANOSECONDS.toMillis(waitNanos) + 1, id -> release());
                return;
            }
            held.remove().action().run();
        }
    }

    private record Held(long dueNanos, Runnable action) {}
}
