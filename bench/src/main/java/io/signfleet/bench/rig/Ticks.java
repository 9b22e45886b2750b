package io.signfleet.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The processors' time so far, as Linux counts it.
 *
 * @param stolen that for which a virtual machine had work, and its host ran something else
 */
record Ticks(long worked, long stolen) {
    static Ticks now() {
        try {
            // User, nice, system, idle, waiting, interrupts, soft interrupts, stolen.
            long[] all = Stream.of(
                            Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +"))
                    .skip(1)
                    .mapToLong(Long::parseLong)
                    .toArray();
            return new Ticks(all[0] + all[1] + all[2] + all[5] + all[6], all[7]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of the time that was wanted. */
    long percentStolenSince(Ticks earlier) {
        long lost = stolen - earlier.stolen;
        return Math.round(100.0 * lost / Math.max(1, lost + worked - earlier.worked));
    }
}
