package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.backup.Archive;
import io.signfleet.service.backup.Backup;
import io.signfleet.service.backup.Manifest;
import io.signfleet.service.backup.Restore;
import io.signfleet.service.database.EmbeddedDatabase;
import io.signfleet.service.database.Jdbc;
import io.signfleet.service.harness.Browser;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Launched;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.simulator.bxk.BxkCard;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One installation's life, in order: it runs on its embedded database, stops, and goes on from a backup on an external one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BackupIT {
    private static final List<String> LISTS = List.of(
            "screens", "groups", "programs", "campaigns", "calendars", "plans", "values", "files", "users", "tokens");

    /** What a restore changes on purpose. Rows that it adds for that are set apart by {@link #ADDED}. */
    private static final Map<String, String> UNSETTLED = Map.of(
            "screen_state", "{delivering,watched,doubted_since,node_id}",
            "search", "{node_id}",
            "task", "{is_current}");

    private static final Map<String, String> ADDED = Map.of(
            "job", "cause = 'restore'",
            "task", "job_id in (select id from job where cause = 'restore')",
            "audit_entry", "action = 'restored'",
            "play", "until is null or doubt = 'not-watched'");

    private final byte[] picture = new byte[300_000];
    private Path folder;
    private Map<String, String> embedded;
    private Map<String, String> external;
    private Postgres postgres;
    private Fleet first;
    private List<Sign> signs;
    private Sign foreign;
    private String program;
    private String file;
    private Map<String, JsonNode> answers;
    private JsonNode clearing;
    private List<Integer> brightnessesThen;
    private Instant lostFrom;

    @BeforeAll
    void fill(@TempDir Path temporary) {
        folder = temporary;
        postgres = new Postgres();
        external = Map.of("SIGNFLEET_DB_URL", postgres.setting());
        embedded = Map.of("SIGNFLEET_DATA_DIR", folder.resolve("data").toString());
        first = new Fleet(embedded);
        Client api = first.api();
        signs = Stream.of("BX-6K2", "BX-6K2", "BX-Y", "BX-6E2", "FC4")
                .map(first::sign)
                .toList();
        signs.get(1).hardware().card(BxkCard.class).oldFirmware();
        foreign = first.sign();
        Sign[] all = signs.toArray(Sign[]::new);
        JsonNode campaign = first.publish("Before", all);
        program = "programs/" + campaign.get("programId");
        first.awaitJob(campaign.get("jobId"), "done");
        first.awaitJob(first.setBrightness(100, all).get("id"), "done");
        api.create("groups", "{'name': '北门 \\\\N \\\\. 😀', 'tags': ['a,b', 'NULL'], 'screenIds': [1]}");
        first.program("tab\\t line\\n back\\\\slash");
        api.create("tokens", "{'name': 'Reader', 'role': 'viewer'}");
        api.create("calendars", "{'name': 'Holidays'}");
        api.create("plans", "{'name': 'Dusk', 'sensor': {'darkPercent': 1, 'brightPercent': 2}}");
        api.put("values/bays", "{'value': '', 'fallback': '?'}");
        new Random(1).nextBytes(picture);
        file = "files/" + first.upload(picture);
    }

    @AfterAll
    void stop() throws IOException {
        first.close();
        postgres.close();
    }

    @Test
    @Order(1)
    void aRunningServiceIsBackedUpIntoAFileOfItsOwnersAndCannotBeRestoredOver() throws IOException {
        foreign.hardware().silent(true);
        first.awaitState(foreign, "connection", "offline");
        clearing = first.maintain("clear", ", 'confirm': true", foreign);
        answers = answersOf(first.api());
        brightnessesThen = brightnesses();

        assertThat(run(0, embedded, "backup", path("running.zip")))
                .startsWith("Saved ")
                .hasLineCount(1);

        lostFrom = Instant.now();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("running.zip"))))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data", "running.zip");
        assertThat(run(1, embedded, "restore", "--replace", path("running.zip")))
                .startsWith("Another Signfleet is using")
                .hasLineCount(1);
        first.act("jobs/" + clearing + "/cancel");
        foreign.hardware().silent(false);
    }

    @Test
    @Order(2)
    void whatIsWrittenBetweenTwoTablesOfABackupIsInNeither() throws IOException, SQLException {
        String before = programsAndTheirLog(embeddedUrl());
        var bytes = new ByteArrayOutputStream();
        Backup.write(embeddedUrl(), new FilterOutputStream(bytes) {
            @Override
            public void write(byte[] part, int offset, int length) {
                first.program("Meanwhile");
                bytes.write(part, offset, length);
            }
        });

        try (var archive = Archive.open(Files.write(folder.resolve("busy.zip"), bytes.toByteArray()))) {
            Restore.run(archive, externalUrl(), false);
        }

        assertThat(programsAndTheirLog(externalUrl()))
                .isEqualTo(before)
                .isNotEqualTo(programsAndTheirLog(embeddedUrl()));
    }

    @Test
    @Order(3)
    void administratorsDownloadOneBackupAtATimeAndItIsLogged() throws IOException, SQLException {
        var request = first.api().authorized("backup");
        CompletableFuture<HttpResponse<Path>> download;
        try (var blocker = Jdbc.connect(embeddedUrl())) {
            blocker.begin();
            blocker.run("lock calendar");
            var toFile = HttpResponse.BodyHandlers.ofFile(folder.resolve("downloaded.zip"));
            download = CompletableFuture.supplyAsync(() -> Client.send(request.copy(), toFile));
            eventually()
                    .until(() -> Postgres.query(
                                    embeddedUrl(),
                                    "select 1 from pg_stat_activity where wait_event = 'relation' and query like 'lock %'")
                            != null);

            assertThat(Client.expect(429, Client.send(request)).get("detail").asText())
                    .startsWith("Another backup");
        }

        HttpResponse<Path> answer = download.join();
        String logged =
                Postgres.query(embeddedUrl(), "select name from audit_entry where kind = 'backup' and by_token");
        assertThat(answer.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"" + logged + "\"");
        try (var archive = Archive.open(answer.body())) {
            assertThat(archive.manifest().tables())
                    .extracting(Manifest.Table::name)
                    .contains("screen", "upload", "account")
                    .doesNotContain("login_session", "node");
        }
    }

    @Test
    @Order(4)
    void aResetPasswordIsTheOnlyOneAndEndsTheUsersSessions() {
        String old = first.service().awaitLine("with the password (\\S+)");
        var browser = new Browser(first.api());
        String welcome = browser.signIn("admin", old);
        assertThat(browser.who()).isEqualTo("admin administrator");
        Postgres.query(embeddedUrl(), "update account set disabled = true");

        String password = run(0, embedded, "reset-password").replaceFirst("(?s).* with the password (\\S+).*", "$1");

        assertThat(browser.who()).isEqualTo("nobody");
        assertThat(browser.signIn("admin", old)).isNotEqualTo(welcome);
        assertThat(browser.signIn("admin", password)).isEqualTo(welcome);
        assertThat(Postgres.query(embeddedUrl(), "select name from audit_entry where action = 'password-reset'"))
                .isEqualTo("admin");
        Postgres.query(
                embeddedUrl(), "insert into account (name, role, oidc_subject) values ('Maria', 'viewer', 'a b')");
        assertThat(run(1, embedded, "reset-password", "maria"))
                .startsWith("Maria signs in through")
                .hasLineCount(1);
    }

    @Test
    @Order(5)
    void aStoppedEmbeddedDatabaseMovesToAnExternalOneWithEveryRow() throws IOException, SQLException {
        first.api().put(program, Fleet.programOf("After"));
        first.awaitJob(first.setBrightness(20, signs.toArray(Sign[]::new)).get("id"), "done");
        signs.forEach(sign -> first.awaitLooking(sign, "After"));
        signs.forEach(sign -> first.awaitState(sign, "sync", "in-sync"));
        assertThat(brightnesses())
                .zipSatisfy(brightnessesThen, (now, then) -> assertThat(now).isNotEqualTo(then));
        first.service().close();

        assertThat(run(0, embedded, "backup", path("stopped.zip"))).hasLineCount(1);
        assertThat(folder.resolve("data/postgres/postmaster.pid")).doesNotExist();
        assertThat(run(0, external, "restore", "--replace", path("stopped.zip")))
                .startsWith("Restored the backup")
                .hasLineCount(1);

        try (var source = EmbeddedDatabase.open(folder.resolve("data"))) {
            Map<String, List<String>> rows = rowsOf(source.url());
            assertThat(rows.get("screen")).hasSize(6);
            assertThat(rowsOf(externalUrl())).isEqualTo(rows);
        }
        assertThat(postgres.query("select count(*) from login_session")).isEqualTo("0");
    }

    @Test
    @Order(6)
    void aServiceOnAnEarlierBackupAnswersAsThenAndPutsTheSignsBack() throws IOException {
        try (var restore = new Launched(external, "restore", "--replace", "-")) {
            restore.type(Files.readAllBytes(folder.resolve("running.zip")));
            assertThat(restore.awaitExit()).as(restore.output()).isZero();
        }
        Instant lostUntil = Instant.now();

        try (var second = new Fleet(external)) {
            Client api = second.api();
            assertThat(answersOf(api)).isEqualTo(answers);
            assertThat(Client.send(api.authorized(file), HttpResponse.BodyHandlers.ofByteArray())
                            .body())
                    .isEqualTo(picture);
            for (Sign sign : signs) {
                second.awaitLooking(sign, "Before");
                second.awaitState(sign, "sync", "in-sync");
            }
            eventually().until(this::brightnesses, brightnessesThen::equals);
            assertThat(api.get("reports/plays?from=" + lostFrom + "&to=" + lostUntil)
                            .get("items"))
                    .hasSize(6)
                    .allSatisfy(play -> assertThat(play.get("doubt").asText()).isEqualTo("not-watched"));
            assertThat(second.firstTask(clearing).get("problem").asText()).contains("A backup was restored");
            second.awaitState(foreign, "connection", "online");
            second.awaitPolls(foreign);
            assertThat(postgres.query("select card_memory from screen_state where screen_id = " + foreign.id()))
                    .isEmpty();

            assertThat(second.program("New"))
                    .isEqualTo(answers.get("programs").get("total").asLong() + 1);
            assertThat(postgres.query("select kind from audit_entry order by id desc"))
                    .isEqualTo("program");
            assertThat(run(1, external, "restore", "--replace", path("running.zip")))
                    .startsWith("A Signfleet is using the database")
                    .hasLineCount(1);
        }
    }

    /** Without what the cards have said, which the service asks anew. */
    private static Map<String, JsonNode> answersOf(Client api) {
        Map<String, JsonNode> all = new TreeMap<>();
        for (String list : LISTS) {
            JsonNode page = api.get(list);
            assertThat(page.get("items")).as(list).isNotEmpty();
            page.get("items").forEach(item -> ((ObjectNode) item).remove("state"));
            all.put(list, page);
        }
        return all;
    }

    /** Read by another way than a backup's, and with a list of its own of what is transient. */
    private static Map<String, List<String>> rowsOf(DatabaseUrl url) throws SQLException {
        Map<String, List<String>> rows = new TreeMap<>();
        try (var jdbc = Jdbc.connect(url)) {
            for (String table : jdbc.texts("""
                    select tablename from pg_tables where schemaname = 'public' and tablename not in
                        ('flyway_schema_history', 'login_session', 'login_try', 'node', 'dial_in', 'errand')
                    """)) {
                String sql = "select to_jsonb(t) - cast('%s' as text[]) from %s t where (%s) is not true order by 1";
                rows.put(
                        table,
                        jdbc.texts(sql.formatted(
                                UNSETTLED.getOrDefault(table, "{}"), table, ADDED.getOrDefault(table, "false"))));
            }
        }
        return rows;
    }

    private static String programsAndTheirLog(DatabaseUrl url) {
        return Postgres.query(
                url,
                "select (select count(*) from program) || ' ' || count(*) from audit_entry where kind = 'program'");
    }

    private List<Integer> brightnesses() {
        return signs.stream().map(sign -> sign.card().brightness()).toList();
    }

    private DatabaseUrl embeddedUrl() {
        return EmbeddedDatabase.urlOfRunning(folder.resolve("data"));
    }

    private DatabaseUrl externalUrl() {
        return DatabaseUrl.parse(postgres.setting());
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static String run(int status, Map<String, String> settings, String... arguments) {
        try (var command = new Launched(settings, arguments)) {
            assertThat(command.awaitExit()).as(command.output()).isEqualTo(status);
            return command.output();
        }
    }
}
