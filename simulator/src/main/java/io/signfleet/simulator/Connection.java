package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * One stream between the host and all signs on a link, used on its event loop only. It has a timer only while bytes are
 * held back, by latency or by the baud rate.
 */
final class Connection {
    /** The way to the host. */
    interface Outlet {
        void write(Bytes bytes);

        void close();
    }

    /** A paced reply leaves in pieces, as it does from a serial port. */
    private static final int PIECE_BYTES = 32;

    private static final int BITS_A_BYTE = 10;

    /** Tells which replies collide on a bus whose bytes are not paced. */
    private static final int UNPACED_BAUD = 115_200;

    private record Held(long dueNanos, Runnable action) {}

    private record Ear(Controller<?> controller, Framing.Decoder decoder) {}

    private final EventLoop loop;
    private final List<SimulatedSign> signs;
    private final Outlet outlet;
    private final int baud;
    private final Map<SimulatedSign, Ear> ears = new HashMap<>();
    private final Queue<Held> held = new ArrayDeque<>();
    private final List<Collisions.Reply> replies = new ArrayList<>();
    private long busyUntil = System.nanoTime();
    private boolean open = true;
    private boolean acting;

    /** A baud rate of 0 does not pace the bytes. */
    Connection(EventLoop loop, List<SimulatedSign> signs, Outlet outlet, int baud) {
        this.loop = loop;
        this.signs = signs;
        this.outlet = outlet;
        this.baud = baud;
    }

    /** Bytes from the host. Every sign hears them, and its card decides whether it is meant. */
    void receive(Bytes bytes) {
        hold(Duration.ZERO, bytes.length(), () -> {
            for (SimulatedSign sign : signs) {
                if (open && sign.isListening()) {
                    earOf(sign).feed(bytes);
                    sign.tap().heard(bytes);
                }
            }
            sendReplies();
        });
    }

    /** Bytes that a sign sends, in order with all others. */
    void send(SimulatedSign sign, Bytes bytes, Duration delay) {
        int piece = baud > 0 ? PIECE_BYTES : bytes.length();
        for (int from = 0; from < bytes.length(); from += piece) {
            Bytes part = bytes.slice(from, Math.min(from + piece, bytes.length()));
            hold(from == 0 ? delay : Duration.ZERO, part.length(), () -> {
                if (sign.isListening()) {
                    sign.tap().said(part);
                    outlet.write(part);
                }
            });
        }
    }

    /** Forgets what is held back. */
    void stop() {
        open = false;
        held.clear();
    }

    void close() {
        stop();
        outlet.close();
    }

    private void sendReplies() {
        List<Collisions.Reply> inTurn = isContested() ? Collisions.resolve(replies, byteTime()) : List.copyOf(replies);
        replies.clear();
        inTurn.forEach(reply -> send(reply.sign(), reply.bytes(), reply.delay()));
    }

    private boolean isContested() {
        return replies.size() > 1
                && replies.stream().map(Collisions.Reply::sign).distinct().count() > 1;
    }

    private Duration byteTime() {
        return Duration.ofSeconds(BITS_A_BYTE).dividedBy(baud > 0 ? baud : UNPACED_BAUD);
    }

    private Framing.Decoder earOf(SimulatedSign sign) {
        Ear ear = ears.get(sign);
        if (ear == null || ear.controller != sign.controller()) {
            ear = new Ear(sign.controller(), Line.open(sign.controller(), sign.fates(), peerOf(sign)));
            ears.put(sign, ear);
        }
        return ear.decoder;
    }

    private Line.Peer peerOf(SimulatedSign sign) {
        return new Line.Peer() {
            @Override
            public void send(Bytes reply, Duration delay) {
                replies.add(new Collisions.Reply(sign, reply, delay));
            }

            /** Where there is no socket to close, the sign starts afresh with the next bytes. */
            @Override
            public void hangUp(Duration delay) {
                ears.remove(sign);
                sendReplies();
                hold(delay, 0, outlet::close);
            }
        };
    }

    private void hold(Duration delay, int bytes, Runnable action) {
        // A timer fires late. That must not add to a card's turnaround, or the bus would be slower than a real one.
        long due = (acting && open && baud > 0 ? held.element().dueNanos : System.nanoTime()) + delay.toNanos();
        if (baud > 0) {
            due = (due - busyUntil > 0 ? due : busyUntil) + TimeUnit.SECONDS.toNanos((long) bytes * BITS_A_BYTE) / baud;
            busyUntil = due;
        }
        if (open) {
            held.add(new Held(due, action));
            if (held.size() == 1) {
                release();
            }
        }
    }

    /** An action stays at the head of the queue while it runs, so that what it adds waits for this loop. */
    private void release() {
        while (!held.isEmpty()) {
            long waitNanos = held.element().dueNanos - System.nanoTime();
            if (waitNanos > 0) {
                loop.postAfter(waitNanos, this::release);
                return;
            }
            acting = true;
            try {
                held.element().action.run();
            } finally {
                acting = false;
            }
            held.poll();
        }
    }
}
