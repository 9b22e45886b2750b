package io.signfleet.service.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Migrations;
import io.signfleet.service.database.Schema;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.StartupException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives that are old, new or broken, restored by a user who is no superuser. No service runs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestoreIT {
    private static final String NAMES = "select string_agg(name, ',' order by id) from program";

    private final Postgres postgres = new Postgres();
    private final DatabaseUrl url = DatabaseUrl.parse(postgres.setting());
    private Path folder;
    private Path firstSchema;

    /** A backup from the time of the first migration, and a database that holds something else. */
    @BeforeAll
    void backUp(@TempDir Path temporary) throws IOException, SQLException {
        folder = temporary;
        firstSchema = folder.resolve("first.zip");
        try (var jdbc = Jdbc.connect(url)) {
            jdbc.begin();
            Migrations.runUpTo(jdbc, 1);
            jdbc.run("""
                    insert into screen values (7, 'Gate', 'BX-6K2', 'tcp://127.0.0.1:1', 1, 64, 16, 'mono', 'UTC', '{}');
                    insert into screen_state (screen_id) values (7);
                    insert into program (name, zones) values ('Saved', '[]');
                    insert into job (type, cause) values ('brightness', 'operator');
                    insert into task (job_id, screen_id, type, percent, status) values (1, 7, 'brightness', 40, 'done');
                    insert into account values ('admin', 'hash');
                    create table notes as select 'of an operator' as text
                    """);
            jdbc.commit();
        }
        Backup.save(url, firstSchema);
        restore(firstSchema, true);
    }

    @BeforeEach
    void holdSomethingElse() {
        postgres.query("update program set name = 'Present'");
    }

    @AfterAll
    void stop() throws IOException {
        postgres.close();
    }

    @Test
    void anOlderArchiveIsMigratedAndMayReplaceANewerReleasesDatabase() throws IOException, SQLException {
        postgres.query(
                "update flyway_schema_history set version = '999', script = 'V999__later.sql' where version = '2'");

        assertThat(restore(firstSchema, true)).containsExactly("notes");

        assertThat(postgres.query(NAMES)).isEqualTo("Saved");
        assertThat(postgres.query("select setting ->> 'percent' from override")).isEqualTo("40");
        assertThat(postgres.query("select status || (setting ->> 'percent') from task where is_current"))
                .isEqualTo("waiting40");
        assertThat(postgres.query("select max(cast(version as integer)) from flyway_schema_history"))
                .isEqualTo(String.valueOf(Migrations.latest()));
        assertThatThrownBy(() -> postgres.query("insert into screen_state (screen_id) values (8)"))
                .hasMessageContaining("foreign key");
    }

    @Test
    void dataIsNotReplacedUnasked() {
        assertThatThrownBy(() -> restore(firstSchema, false)).hasMessageContaining("Add --replace");
        assertThat(postgres.query(NAMES)).isEqualTo("Present");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manifest.json      | "format" : 1    | "format" : 2     | from a newer Signfleet
            manifest.json      | "schema" : 1    | "schema" : 999   | from a newer Signfleet
            manifest.json      | "format"        | "other"          | has no format
            manifest.json      | "sequences"     | "other"          | manifest cannot be read
            manifest.json      | "name" : "task" | "name" : "gone"  | has no tables/gone.tsv
            manifest.json      | "rows" : 1      | "rows" : 2       | has 1 rows, not 2
            tables/program.tsv | Saved           | Saves            | program does not match its checksum
            """)
    void aNewerOrDamagedArchiveChangesNothing(String entry, String was, String is, String message) throws IOException {
        Path file = edited(firstSchema, entry, text -> text.replace(was, is));

        assertThatThrownBy(() -> restore(file, true))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining(message);
        assertThat(postgres.query(NAMES)).isEqualTo("Present");
    }

    @Test
    void aManifestThatLooksLikeUtf32AndIsNotIsRefused() throws IOException {
        Path file = edited(firstSchema, "manifest.json", text -> "\0\0\0{\0\177\1\0");

        assertThatThrownBy(() -> Archive.open(file)).hasMessageContaining("its manifest cannot be read");
    }

    @Test
    void anArchiveThatIsCutShortAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(firstSchema);
        for (int length = 0; length < whole.length; length += 7) {
            Path file = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Archive.open(file)).hasMessageStartingWith("The file is damaged, cut short");
        }
    }

    @Test
    void aFailureAfterTheRowsAreInLosesNothing() throws IOException {
        String rows;
        try (FileSystem zip = FileSystems.newFileSystem(firstSchema)) {
            rows = Files.readString(zip.getPath("tables/screen.tsv"));
        }
        String renumbered = rows.replaceFirst("7", "8");
        Path file = edited(
                edited(firstSchema, "tables/screen.tsv", text -> renumbered),
                "manifest.json",
                text -> text.replace(DigestUtils.sha256Hex(rows), DigestUtils.sha256Hex(renumbered)));

        assertThatThrownBy(() -> restore(file, true)).hasMessageContaining("violates foreign key");

        assertThat(postgres.query(NAMES)).isEqualTo("Present");
        Schema.check(url);
    }

    @Test
    void aFailedBackupLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("nightly.zip"), "earlier");
        var wrongLogin = new DatabaseUrl(url.location(), url.user(), "wrong");

        assertThatThrownBy(() -> Backup.save(wrongLogin, file)).hasMessageStartingWith("Cannot use the database");
        assertThatThrownBy(() -> Backup.save(url, folder)).hasMessageContaining("name a file");

        assertThat(file).hasContent("earlier");
    }

    private List<String> restore(Path file, boolean replace) throws IOException, SQLException {
        try (var archive = Archive.open(file)) {
            return Restore.run(archive, url, replace);
        }
    }

    private Path edited(Path archive, String entry, UnaryOperator<String> edit) throws IOException {
        Path copy = Files.write(Files.createTempFile(folder, "edited", ".zip"), Files.readAllBytes(archive));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }
}
