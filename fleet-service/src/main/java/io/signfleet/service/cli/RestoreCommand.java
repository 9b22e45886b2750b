package io.signfleet.service.cli;

import io.signfleet.service.backup.Archive;
import io.signfleet.service.backup.Restore;
import io.signfleet.service.settings.FileFaults;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.settings.StartupException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Puts a backup into the database. Stop the service first.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup, or - for standard input.")
    Path file = BackupCommand.STANDARD_STREAM;

    @Option(names = "--replace", description = "Deletes what the database holds, if the restore succeeds.")
    boolean replace;

    @Override
    public Integer call() {
        Settings settings = Settings.load();
        try (var archive = Archive.open(file.equals(BackupCommand.STANDARD_STREAM) ? spoolInput() : file);
                var visit = Visit.alone(settings)) {
            List<String> leftOut = Restore.run(archive, visit.url(), replace);
            System.out.printf(
                    "Restored the backup of %s into %s. Start the service, and it checks the signs.%n",
                    archive.manifest().takenAt().truncatedTo(ChronoUnit.SECONDS),
                    settings.database().isPresent() ? visit.url() : settings.dataDir());
            if (!leftOut.isEmpty()) {
                System.out.println("Left out, as they are not Signfleet's: " + String.join(", ", leftOut));
            }
            return 0;
        } catch (IOException e) {
            throw new StartupException("Cannot read " + file + " (" + FileFaults.describe(e) + ").", e);
        } catch (SQLException | FlywayException e) {
            throw new StartupException("The restore failed, and nothing was changed: " + e.getMessage(), e);
        }
    }

    /** A zip is read from its end. */
    private static Path spoolInput() throws IOException {
        Path copy = Files.createTempFile("signfleet-", ".zip");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            System.in.transferTo(out);
        }
        return copy;
    }
}
