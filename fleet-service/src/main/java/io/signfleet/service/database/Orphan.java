package io.signfleet.service.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The server that a killed Signfleet leaves running, which would keep the next one from starting. */
final class Orphan {
    private Orphan() {}

    /** Call it only while holding the folder's lock, so that any server on this data has no owner. */
    static void stopIn(Path data, Duration patience) throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> server = Files.readString(pidFile)
                .lines()
                .findFirst()
                .filter(line -> line.matches("[0-9]+"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> serves(process, data));
        if (server.isPresent()) {
            server.get().destroy();
            Instant deadline = Instant.now().plus(patience);
            while (serves(server.get(), data)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IOException(
                            "an earlier PostgreSQL, process " + server.get().pid() + ", does not stop");
                }
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
        // After a reboot its number may be another program's, and PostgreSQL would take that for a running server.
        Files.deleteIfExists(pidFile);
    }

    private static boolean serves(ProcessHandle process, Path data) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("postgres -D " + data + " "))
                .isPresent();
    }
}
