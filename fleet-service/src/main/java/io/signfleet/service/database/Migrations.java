package io.signfleet.service.database;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;

/** Runs Flyway inside a transaction of the caller's, so that a schema and its rows come to be together or not at all. */
public final class Migrations {
    private static final String FOLDER = "db/migration";

    private static final Set<String> CALLERS_ALONE = Set.of("commit", "rollback", "setAutoCommit", "close");

    private Migrations() {}

    /** The number of the last one that this release has. */
    public static int latest() {
        return scripts().stream().mapToInt(Migrations::versionOf).max().orElseThrow();
    }

    /** Their names, from the jar or the folder that this class is in. */
    static List<String> scripts() {
        try {
            Path home = Path.of(Migrations.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(home)) {
                return namesIn(home.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return namesIn(jar.getPath(FOLDER));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static int versionOf(String script) {
        return Integer.parseInt(script.substring("V".length(), script.indexOf('_')));
    }

    public static void runUpTo(Jdbc jdbc, int version) {
        run(jdbc, MigrationVersion.fromVersion(String.valueOf(version)));
    }

    public static void runAll(Jdbc jdbc) {
        run(jdbc, MigrationVersion.LATEST);
    }

    private static void run(Jdbc jdbc, MigrationVersion target) {
        Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(lend(jdbc.connection()))
                .locations(FOLDER)
                .target(target)
                .load()
                .migrate();
    }

    /** A source that has only this connection, and keeps its borrower from ending the transaction. */
    private static DataSource lend(Connection connection) {
        Connection lent = proxy(Connection.class, (self, method, arguments) -> {
            try {
                return CALLERS_ALONE.contains(method.getName()) ? null : method.invoke(connection, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        });
        return proxy(DataSource.class, (self, method, arguments) -> {
            if (!method.getName().equals("getConnection")) {
                throw new UnsupportedOperationException(method.getName());
            }
            return lent;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(Migrations.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
