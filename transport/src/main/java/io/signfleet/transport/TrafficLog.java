package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * A card's last frames, packed into one array. As objects, those of a large fleet would be most of what the garbage
 * collector has to move.
 *
 * <pre>
 * | bytes kept (4) | length (4) | sent (1) | microseconds since 1970 (8) | bytes |
 * </pre>
 */
final class TrafficLog {
    private static final int MAX_FRAMES = 20;
    private static final int HEADER_BYTES = 17;

    /** The frames lie between {@link #oldest} and its position. */
    private ByteBuffer log = ByteBuffer.allocate(0);

    private int oldest;
    private int frames;
    private int frameBytes;

    /** Keeps the last frames, within twice the bytes of the longest that is kept. */
    synchronized void note(boolean sent, Bytes bytes, int length) {
        int kept = Math.min(bytes.length(), Traffic.MAX_BYTES);
        frames++;
        frameBytes += kept;
        while (frames > MAX_FRAMES || frameBytes > 2 * Traffic.MAX_BYTES) {
            int dropped = log.getInt(oldest);
            oldest += HEADER_BYTES + dropped;
            frameBytes -= dropped;
            frames--;
        }
        makeRoom(HEADER_BYTES + kept);
        Instant now = Instant.now();
        log.putInt(kept).putInt(length).put((byte) (sent ? 1 : 0));
        log.putLong(now.getEpochSecond() * 1_000_000 + now.get(ChronoField.MICRO_OF_SECOND))
                .put(bytes.asBuffer().limit(kept));
    }

    synchronized List<Traffic> read() {
        List<Traffic> all = new ArrayList<>();
        for (ByteBuffer in = log.slice(oldest, log.position() - oldest); in.hasRemaining(); ) {
            byte[] kept = new byte[in.getInt()];
            int length = in.getInt();
            boolean sent = in.get() == 1;
            Instant at = Instant.EPOCH.plus(in.getLong(), ChronoUnit.MICROS);
            in.get(kept);
            all.add(new Traffic(at, sent, Bytes.of(kept), length));
        }
        return List.copyOf(all);
    }

    /**
     * A log of polls has a quarter to spare. One of a transfer has as much again, or it would be moved for every other
     * frame, and shrinks once those have gone.
     */
    private void makeRoom(int more) {
        if (log.remaining() < more) {
            log.flip().position(oldest);
            oldest = 0;
            int needed = log.remaining() + more;
            int spare = needed > Traffic.MAX_BYTES / 2 ? needed : needed / 4;
            boolean suits = needed + spare / 2 <= log.capacity() && log.capacity() <= 3 * needed;
            log = suits ? log.compact() : ByteBuffer.allocate(needed + spare).put(log);
        }
    }
}
