package io.signfleet.service.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** The service's classes, parsed and verified once for all of its starts in the tests, which saves a third of each. */
final class ClassArchive {
    private static final File FILE =
            Path.of("target/service.jsa").toAbsolutePath().toFile();

    private ClassArchive() {}

    /** Gives Java's option for using it. The first test that asks has it made, while those of other processes wait. */
    static synchronized String option() {
        try (var lock = FileChannel.open(Path.of(FILE + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                var held = lock.lock()) {
            if (FILE.lastModified() < Launched.JAR.toFile().lastModified()) {
                Path data = Files.createTempDirectory(Path.of("target"), "archive-run");
                try (var service = new Launched(
                        "-XX:ArchiveClassesAtExit=" + FILE, Map.of("SIGNFLEET_DATA_DIR", data.toString()), "serve")) {
                    service.awaitAddress();
                }
            }
            return "-XX:SharedArchiveFile=" + FILE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
