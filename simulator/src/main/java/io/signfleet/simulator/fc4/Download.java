package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one file that is on its way in. Nothing of it is kept until its CRC-32 has proved right. */
final class Download {
    private static final Duration MAX_PAUSE = Duration.ofSeconds(5);

    private record Open(Class<?> kind, int size, WireWriter data, Consumer<Bytes> keep) {}

    private final InstantSource time;
    private final LongSupplier freeBytes;
    private @Nullable Open open;
    private Instant heardAt = Instant.EPOCH;

    Download(InstantSource time, LongSupplier freeBytes) {
        this.time = time;
        this.freeBytes = freeBytes;
    }

    /** Any request but one of its own packets ends a transfer. */
    void hear(Request<?> request) {
        if (open != null && !open.kind.isInstance(request)) {
            abort();
        }
    }

    void abort() {
        open = null;
    }

    /** @param begin is asked at the first packet only, and gives what keeps the finished file */
    void take(Request<?> request, Transfer.Packet packet, Supplier<Consumer<Bytes>> begin) {
        boolean late = Duration.between(heardAt, time.instant()).compareTo(MAX_PAUSE) > 0;
        heardAt = time.instant();
        if (packet instanceof Transfer.Start start) {
            abort();
            Refusal.unless(start.size() <= freeBytes.getAsLong(), CardError.NO_SPACE);
            open = new Open(request.getClass(), start.size(), new WireWriter(), begin.get());
            return;
        }
        Open file = Refusal.ifAbsent(open, CardError.TRANSFER);
        if (late && request instanceof WriteBatch) {
            abort();
            throw new Refusal(CardError.TRANSFER);
        }
        if (packet instanceof Transfer.Data data) {
            Refusal.unless(data.offset() == file.data.length(), CardError.SEQUENCE);
            Refusal.unless(data.offset() + data.data().length() <= file.size, CardError.PACKET);
            file.data.bytes(data.data());
        } else {
            abort();
            finish(file, (Transfer.End) packet);
        }
    }

    private static void finish(Open file, Transfer.End end) {
        Bytes whole = file.data.toBytes();
        Refusal.unless(end.size() == file.size && whole.length() == file.size, CardError.SEQUENCE);
        Refusal.unless(end.crc() == Transfer.crc(whole), CardError.CRC);
        file.keep.accept(whole);
    }
}
