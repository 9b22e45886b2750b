package io.signfleet.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that is deleted afterwards. It is not in the system's temporary one, which may be in memory. */
public record Scratch(Path folder) implements AutoCloseable {
    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("signfleet.root", ".")).toAbsolutePath();

    static final Path TARGET = ROOT.resolve("bench/target");

    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory(TARGET, "scratch"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
