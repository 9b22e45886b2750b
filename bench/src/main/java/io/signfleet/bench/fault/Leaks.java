package io.signfleet.bench.fault;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a process holds, as Linux tells it. It may have no more sockets, terminals and threads than when this was made. */
final class Leaks {
    /** Threads that the JVM and the libraries start on demand, each up to a fixed number. */
    private static final Pattern POOLED = Pattern.compile(
            "executor-thread|vert\\.x-|agroal|C[12] Compiler|GC Thread|G1 |ForkJoinPool|Attach Listener");

    private static final String ESTABLISHED = "01";

    private final Supplier<ProcessHandle> process;
    private final int httpPort;
    private final int databasePort;
    private final long files;
    private final List<String> threads;

    Leaks(Supplier<ProcessHandle> process, int httpPort, int databasePort) {
        this.process = process;
        this.httpPort = httpPort;
        this.databasePort = databasePort;
        files = files();
        threads = threads();
    }

    Optional<String> complaint() {
        long open = files();
        List<String> running = threads();
        if (open > files) {
            return Optional.of("the service has %d sockets and terminals, and had %d".formatted(open, files));
        }
        return Optional.of("the service has the threads %s, and had %s".formatted(running, threads))
                .filter(any -> running.size() > threads.size());
    }

    long databaseConnections() {
        return established(2, databasePort)
                .filter(Set.copyOf(descriptors())::contains)
                .count();
    }

    /** Not the live connections to the API, which are ours to close, and to the database, which are counted apart. */
    private long files() {
        Set<String> others = Stream.concat(established(1, httpPort), established(2, databasePort))
                .collect(Collectors.toSet());
        return descriptors().stream()
                .filter(file -> file.matches("socket:.*|/dev/pts/.*") && !others.contains(file))
                .count();
    }

    /** @param column of the kernel's table: 1 for the local end, 2 for the far one */
    private Stream<String> established(int column, int port) {
        return Stream.of("net/tcp", "net/tcp6")
                .flatMap(
                        table -> unlessGone(() -> Files.readString(proc(table))).lines())
                .map(line -> line.strip().split(" +"))
                .filter(row -> row[3].equals(ESTABLISHED) && row[column].endsWith(":%04X".formatted(port)))
                .map(row -> "socket:[" + row[9] + "]")
                // A table that changes while it is read may repeat a row.
                .distinct();
    }

    private List<String> descriptors() {
        return each("fd", file -> unlessGone(() -> Files.readSymbolicLink(file).toString()));
    }

    private List<String> threads() {
        return each(
                        "task",
                        task -> unlessGone(
                                () -> Files.readString(task.resolve("comm")).strip()))
                .stream()
                .filter(name -> !POOLED.matcher(name).lookingAt())
                .sorted()
                .toList();
    }

    private List<String> each(String folder, Function<Path, String> read) {
        try (Stream<Path> entries = Files.list(proc(folder))) {
            return entries.map(read).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path proc(String name) {
        return Path.of("/proc/" + process.get().pid(), name);
    }

    private interface Reading {
        String read() throws IOException;
    }

    private static String unlessGone(Reading reading) {
        try {
            return reading.read();
        } catch (IOException gone) {
            return "";
        }
    }
}
