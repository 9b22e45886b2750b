package io.signfleet.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a process uses, as Linux tells it. */
public record Usage(ProcessHandle process) {
    public long residentMegabytes() {
        return status("VmRSS:") / 1024;
    }

    public long peakMegabytes() {
        return status("VmHWM:") / 1024;
    }

    public long threads() {
        return status("Threads:");
    }

    public double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }

    private long status(String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
            return Long.parseLong(lines.filter(line -> line.startsWith(field))
                    .findFirst()
                    .orElseThrow()
                    .replaceAll("\\D", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
