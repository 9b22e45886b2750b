package io.signfleet.service.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.service.database.EmbeddedDatabase;
import io.signfleet.service.settings.DatabaseUrl;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A PostgreSQL server that is external to the service: in a container where Docker answers, embedded otherwise. */
public final class Postgres implements Closeable {
    /** What URLs, and Quarkus's expressions, would stumble over. */
    private static final String PASSWORD = "p@ss/w:rd+ ${x} $$ %";

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final Closeable server;
    private final DatabaseUrl url;

    public Postgres() {
        DatabaseUrl admin;
        if (dockerAnswers()) {
            var container = new PostgreSQLContainer("postgres:17");
            container.start();
            server = container::stop;
            String place = container.getHost() + ":" + container.getFirstMappedPort();
            admin = new DatabaseUrl(
                    "postgresql://" + place + "/postgres", container.getUsername(), container.getPassword());
        } else {
            var embedded = EmbeddedDatabase.openEmpty(
                    Path.of("target/test-postgres-" + ProcessHandle.current().pid() + "-" + STARTED.incrementAndGet()));
            server = embedded;
            admin = embedded.url();
        }
        query(admin, "create role fleet login password '" + PASSWORD + "'");
        query(admin, "create database fleet owner fleet");
        url = new DatabaseUrl(admin.location().replaceFirst("/postgres$", "/fleet"), "fleet", PASSWORD);
    }

    /** The value for {@code SIGNFLEET_DB_URL}. */
    public String setting() {
        String login =
                url.user() + ":" + URLEncoder.encode(url.password(), UTF_8).replace("+", "%20");
        return url.location().replace("://", "://" + login + "@");
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url.jdbc(), url.user(), url.password());
    }

    public String query(String sql) {
        return query(url, sql);
    }

    /** The first value that the statement gives, if any. */
    public static String query(DatabaseUrl url, String sql) {
        try (Connection connection = DriverManager.getConnection(url.jdbc(), url.user(), url.password());
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            ResultSet rows = statement.getResultSet();
            return rows.next() ? rows.getString(1) : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** Asked only where there is a sign of Docker, and on a daemon thread, as the probe can hang for a minute. */
    private static boolean dockerAnswers() {
        if (System.getenv("DOCKER_HOST") == null && !Files.exists(Path.of("/var/run/docker.sock"))) {
            return false;
        }
        var answer = new CompletableFuture<Boolean>();
        var probe =
                new Thread(() -> answer.complete(DockerClientFactory.instance().isDockerAvailable()));
        probe.setDaemon(true);
        probe.start();
        return answer.completeOnTimeout(false, 5, TimeUnit.SECONDS).join();
    }
}
