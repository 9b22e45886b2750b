package io.signfleet.bench.fault;

import io.signfleet.bench.rig.Scratch;
import io.signfleet.bench.rig.Timing;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;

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
