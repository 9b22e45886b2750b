package io.signfleet.bench.fault;

import io.signfleet.bench.rig.Scratch;
import io.signfleet.bench.rig.Timing;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A durable server that the service does not own, so that it can be taken away. */
final class Postgres implements AutoCloseable {
    final int port = Ports.free();

    private final Scratch data = Scratch.create();
    private EmbeddedPostgres server = launch();

    Postgres() throws IOException {}

    String url() {
        return "postgresql://postgres:postgres@127.0.0.1:" + port + "/postgres";
    }

    void stop() throws IOException {
        server.close();
    }

    void start() throws IOException {
        server = launch();
    }

    /** Its connections stay open, and new ones are accepted, but nothing is answered. */
    void freeze() throws IOException {
        signal("-STOP");
    }

    void thaw() throws IOException {
        signal("-CONT");
    }

    /** The server goes first, so that it starts no process that is missed. */
    private void signal(String signal) throws IOException {
        String pid =
                Files.readAllLines(data.folder().resolve("data/postmaster.pid")).get(0);
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        kill(signal, Stream.of(postmaster));
        kill(signal, postmaster.children());
    }

    private static void kill(String signal, Stream<ProcessHandle> processes) throws IOException {
        String pids = processes.map(process -> String.valueOf(process.pid())).collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill " + signal + " " + pids)
                .start()
                .onExit()
                .join();
    }

    @Override
    public void close() throws IOException {
        stop();
        data.close();
    }

    private EmbeddedPostgres launch() throws IOException {
        var log = ProcessBuilder.Redirect.appendTo(data.folder().resolve("log").toFile());
        return EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(data.folder().resolve("data"))
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(data.folder().toFile())
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setPGStartupWait(Timing.PATIENCE)
                .setLocaleConfig("locale", "C")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .start();
    }
}
