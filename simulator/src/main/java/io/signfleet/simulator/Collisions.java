package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** What a bus makes of several cards' replies to one request: those that overlap in time garble each other. */
final class Collisions {
    /** A reply, and how long after the request it begins. */
    record Reply(SimulatedSign sign, Bytes bytes, Duration delay) {}

    private Collisions() {}

    /** The replies in order, each with its delay counted from the end of the one before. */
    static List<Reply> resolve(List<Reply> replies, Duration byteTime) {
        Deque<Reply> merged = new ArrayDeque<>();
        for (Reply next :
                replies.stream().sorted(Comparator.comparing(Reply::delay)).toList()) {
            boolean overlaps = !merged.isEmpty() && next.delay.compareTo(endOf(merged.getLast(), byteTime)) < 0;
            merged.addLast(overlaps ? overlay(merged.removeLast(), next, byteTime) : next);
        }
        List<Reply> inTurn = new ArrayList<>();
        Duration free = Duration.ZERO;
        for (Reply reply : merged) {
            inTurn.add(new Reply(reply.sign, reply.bytes, reply.delay.minus(free)));
            free = endOf(reply, byteTime);
        }
        return inTurn;
    }

    private static Duration endOf(Reply reply, Duration byteTime) {
        return reply.delay.plus(byteTime.multipliedBy(reply.bytes.length()));
    }

    /** No two cards are in step to the bit, so even equal bytes come out wrong. */
    private static Reply overlay(Reply first, Reply second, Duration byteTime) {
        int offset = (int) second.delay.minus(first.delay).dividedBy(byteTime);
        byte[] mixed =
                Arrays.copyOf(first.bytes.toArray(), Math.max(first.bytes.length(), offset + second.bytes.length()));
        for (int i = 0; i < second.bytes.length(); i++) {
            mixed[offset + i] ^= (byte) (second.bytes.get(i) << 1 | 1);
        }
        return new Reply(first.sign, Bytes.of(mixed), first.delay);
    }
}
