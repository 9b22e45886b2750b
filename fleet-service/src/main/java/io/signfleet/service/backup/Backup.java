package io.signfleet.service.backup;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Schema;
import io.signfleet.service.settings.DatabaseUrl;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.postgresql.PGConnection;

/** Writes all tables as they were at one moment. It holds no table in memory, and makes no writer wait. */
public final class Backup {
    private static final int BUFFER_BYTES = 64 * 1024;

    private Backup() {}

    /** The file is its owner's alone, and takes the place of an earlier one only once it is whole and on the disk. */
    public static Manifest save(DatabaseUrl url, Path file) throws IOException, SQLException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException("it is a folder or a device; name a file");
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = Files.createTempFile(requireNonNull(target.getParent()).toRealPath(), ".signfleet-", ".part");
        draft.toFile().deleteOnExit();
        Manifest manifest;
        try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            manifest = write(url, Channels.newOutputStream(channel));
            channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return manifest;
    }

    /** Leaves the stream open. After a failure it lacks the zip's directory, so that nothing takes it for an archive. */
    public static Manifest write(DatabaseUrl url, OutputStream out) throws IOException, SQLException {
        try (var jdbc = Jdbc.connect(url)) {
            jdbc.begin();
            jdbc.run("set transaction isolation level repeatable read, read only");
            jdbc.run("set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0");
            jdbc.run("set local time zone 'UTC'");
            Instant takenAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            Schema.checkInstalled(jdbc, url);
            List<String> names = Catalogue.lastingTables(jdbc);
            for (String name : names) {
                // Only a migration has to wait for this. It could otherwise hide a table's rows from the snapshot.
                jdbc.run("lock " + Jdbc.quote(name) + " in access share mode");
            }

            var zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
            List<Manifest.Table> tables = new ArrayList<>();
            for (String name : names) {
                tables.add(copy(jdbc, name, zip));
            }
            String version = String.valueOf(Backup.class.getPackage().getImplementationVersion());
            var manifest = new Manifest(
                    Manifest.FORMAT, Schema.version(jdbc), version, takenAt, tables, Catalogue.sequences(jdbc));
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Manifest.JSON.writeValueAsBytes(manifest));
            zip.finish();
            zip.flush();
            return manifest;
        }
    }

    private static Manifest.Table copy(Jdbc jdbc, String table, ZipOutputStream zip) throws IOException, SQLException {
        List<String> columns = Catalogue.columns(jdbc, table);
        zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
        var digest = DigestUtils.getSha256Digest();
        var rowsOut = new BufferedOutputStream(new DigestOutputStream(zip, digest), BUFFER_BYTES);
        long rows = jdbc.connection()
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy " + Catalogue.forCopy(table, columns) + " to stdout", rowsOut);
        rowsOut.flush();
        return new Manifest.Table(table, columns, rows, HexFormat.of().formatHex(digest.digest()));
    }
}
