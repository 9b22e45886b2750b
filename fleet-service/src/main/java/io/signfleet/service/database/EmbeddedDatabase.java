package io.signfleet.service.database;

import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.FileFaults;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.StartupException;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A PostgreSQL server of our own, in a folder that only one Signfleet uses at a time.
 *
 * <pre>
 * lock  postgres/ (the data)  postgres-password  postgres-bin/ (the unpacked server)  postgres.log
 * </pre>
 */
public final class EmbeddedDatabase implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Of PostgreSQL's pid file, from 0. */
    private static final int PORT_LINE = 3;

    private static final String PASSWORD_FILE = "postgres-password";

    private final Path folder;
    private final FileChannel lock;
    private final String password;
    private final EmbeddedPostgres server;

    private EmbeddedDatabase(Path folder, FileChannel lock, boolean empty) throws IOException {
        this.folder = folder;
        this.lock = lock;
        Path data = folder.resolve("postgres");
        checkOwner(data);
        Orphan.stopIn(data, PATIENCE);
        if (empty) {
            deleteTree(data);
        }
        if (!Files.exists(data)) {
            create(data);
        }
        password = passwordIn(folder);
        server = start(data, password);
    }

    /** Starts the server on what the folder holds, creating both the first time. */
    public static EmbeddedDatabase open(Path folder) {
        return open(folder, false);
    }

    /** Starts the server with nothing in it, deleting the database that the folder held. */
    public static EmbeddedDatabase openEmpty(Path folder) {
        return open(folder, true);
    }

    /** Starts the server on what the folder holds, unless another Signfleet has. It never creates a database. */
    public static Optional<EmbeddedDatabase> openIfIdle(Path folder) {
        if (Files.notExists(folder.resolve("postgres"))) {
            throw new StartupException("There is no database in " + folder
                    + ". Set SIGNFLEET_DATA_DIR or SIGNFLEET_DB_URL as for the service.");
        }
        return tryLock(folder).map(lock -> open(folder, lock, false));
    }

    /** Where the server listens that another Signfleet has started in the folder. */
    public static DatabaseUrl urlOfRunning(Path folder) {
        try {
            Path pidFile = folder.resolve("postgres/postmaster.pid");
            List<String> lines = Files.notExists(pidFile) ? List.of() : Files.readAllLines(pidFile);
            if (lines.size() <= PORT_LINE) {
                throw new StartupException("The database in " + folder + " is starting or stopping. Try again.");
            }
            return url(Integer.parseInt(lines.get(PORT_LINE).strip()), passwordIn(folder));
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    private static EmbeddedDatabase open(Path given, boolean empty) {
        FileChannel lock = tryLock(given)
                .orElseThrow(() -> new StartupException(
                        "Another Signfleet is using " + given + ". Stop it, or set another SIGNFLEET_DATA_DIR."));
        return open(given, lock, empty);
    }

    private static EmbeddedDatabase open(Path given, FileChannel lock, boolean empty) {
        try {
            return new EmbeddedDatabase(given.toRealPath(), lock, empty);
        } catch (FileSystemException e) {
            throw unusable(given, e);
        } catch (IOException | IllegalStateException e) {
            throw new StartupException(
                    "The database in " + given + " did not start (" + e.getMessage() + "). See postgres.log there.", e);
        }
    }

    /** Empty if another process has the folder. */
    private static Optional<FileChannel> tryLock(Path folder) {
        try {
            Files.createDirectories(folder);
            var lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
            return Optional.of(lock);
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    private static StartupException unusable(Path folder, IOException cause) {
        return new StartupException(
                "Cannot use the data folder %s (%s). Run as its owner, or set another SIGNFLEET_DATA_DIR."
                        .formatted(folder, FileFaults.describe(cause)),
                cause);
    }

    public DatabaseUrl url() {
        return url(server.getPort(), password);
    }

    private static DatabaseUrl url(int port, String password) {
        return new DatabaseUrl("postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            server.close();
        }
    }

    /** PostgreSQL serves only its data's owner, not even root, and its refusal would take a minute to reach us. */
    private void checkOwner(Path data) throws IOException {
        Path ours = Files.createTempFile(folder, "owner", null);
        try {
            if (Files.exists(data) && !Files.getOwner(data).equals(Files.getOwner(ours))) {
                throw new FileSystemException(
                        "it belongs to " + Files.getOwner(data).getName());
            }
        } finally {
            Files.delete(ours);
        }
    }

    /** Made beside its place and then moved there, so that a kill never leaves half a database to be opened. */
    private void create(Path data) throws IOException {
        Path draft = folder.resolve("postgres-draft");
        Orphan.stopIn(draft, PATIENCE);
        deleteTree(draft);
        String secret = Secrets.generate();
        Files.deleteIfExists(passwordFile());
        Files.createFile(
                passwordFile(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(passwordFile(), secret, StandardOpenOption.SYNC);
        start(draft, secret).close();
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The library's defaults are for tests: no password, and no waiting for the disk. */
    private EmbeddedPostgres start(Path data, String secret) throws IOException {
        var log =
                ProcessBuilder.Redirect.appendTo(folder.resolve("postgres.log").toFile());
        // The library lets everybody write to this folder, which does no harm while nobody else may enter it.
        Path binaries = Files.createDirectories(folder.resolve("postgres-bin"));
        Files.setPosixFilePermissions(binaries, PosixFilePermissions.fromString("rwx------"));
        return EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binaries.toFile())
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setPGStartupWait(PATIENCE)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", passwordFile().toString())
                .setConnectConfig("password", secret)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("jit", "off")
                .start();
    }

    private Path passwordFile() {
        return folder.resolve(PASSWORD_FILE);
    }

    private static String passwordIn(Path folder) throws IOException {
        return Files.readString(folder.resolve(PASSWORD_FILE)).strip();
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
