package io.signfleet.service.cli;

import io.signfleet.service.backup.Backup;
import io.signfleet.service.backup.Manifest;
import io.signfleet.service.settings.FileFaults;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.settings.StartupException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes all data into one file, whether or not the service is running.")
final class BackupCommand implements Callable<Integer> {
    static final Path STANDARD_STREAM = Path.of("-");

    @Parameters(paramLabel = "FILE", description = "The zip file to write, or - for standard output.")
    Path file = STANDARD_STREAM;

    @Override
    public Integer call() {
        try (var visit = Visit.beside(Settings.load())) {
            if (file.equals(STANDARD_STREAM)) {
                // Not System.out, which keeps quiet about a full disk.
                Backup.write(visit.url(), new FileOutputStream(FileDescriptor.out));
            } else {
                Manifest written = Backup.save(visit.url(), file);
                System.out.printf(
                        "Saved %d rows of %d tables in %s.%n",
                        written.rows(), written.tables().size(), file);
            }
            return 0;
        } catch (IOException e) {
            throw new StartupException("Cannot write " + file + " (" + FileFaults.describe(e) + ").", e);
        } catch (SQLException e) {
            throw new StartupException("The backup failed: " + e.getMessage(), e);
        }
    }
}
