package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.service.harness.Browser;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Launched;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.bxk.BxkCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The service on its embedded database, stopped and killed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestartIT {
    private Path data;
    private Fleet fleet;
    private String password;

    @BeforeAll
    void start(@TempDir Path temporary) {
        data = temporary.resolve("data with spaces");
        fleet = new Fleet(Map.of("SIGNFLEET_DATA_DIR", data.toString()));
        password = fleet.service().awaitLine("with the password (\\S+)");
    }

    @AfterAll
    void stop() throws IOException {
        fleet.close();
    }

    @Test
    void aKillLosesNothingAndRewritesNothing() {
        Sign modern = fleet.sign();
        Sign old = fleet.sign();
        old.hardware().card(BxkCard.class).oldFirmware();
        fleet.awaitJob(fleet.publish("Kept", modern, old).get("jobId"), "done");
        long lastProgram = fleet.program("Accepted just before");

        fleet.service().kill();
        fleet.start();

        assertThat(fleet.api()
                        .get("programs/" + lastProgram)
                        .at("/zones/0/text")
                        .asText())
                .isEqualTo("Accepted just before");
        for (Sign sign : List.of(modern, old)) {
            fleet.awaitPolls(sign);
            fleet.awaitShowing(sign, "Kept");
            assertThat(sign.card().flashWrites()).isEqualTo(1);
        }
    }

    @Test
    void whatWasUnderWayWhenServiceAndDatabaseDiedIsFinished() throws IOException {
        Sign halfway = fleet.sign();
        Sign unrecorded = fleet.sign();
        Sign wiped = fleet.sign();
        fleet.awaitJob(fleet.publish("Refilled", wiped).get("jobId"), "done");
        String text = "0123456789".repeat(150);
        for (int i = 0; i < 2; i++) {
            halfway.hardware()
                    .script(Mishap.LOSE_REQUEST, request -> request instanceof WriteBlock block && block.last());
        }
        unrecorded.hardware().script(Mishap.LOSE_REPLY, request -> request instanceof WriteBlock block && block.last());
        JsonNode jobId = fleet.publish(text, halfway, unrecorded).get("jobId");
        eventually()
                .until(() -> halfway.card().flashWrites() > 0
                        && !unrecorded.card().texts().isEmpty());

        fleet.service().kill();
        killPostgres();

        wiped.card().wipePrograms();
        fleet.start();

        eventually()
                .until(() -> fleet.api().get("jobs/" + jobId).at("/counts/done").asInt() == 2);
        assertThat(List.of(halfway, unrecorded))
                .allSatisfy(sign -> assertThat(sign.card().texts())
                        .singleElement()
                        .asString()
                        .isEqualToIgnoringWhitespace(text));
        assertThat(unrecorded.card().flashWrites()).isEqualTo(1);
        fleet.awaitShowing(wiped, "Refilled");
    }

    @Test
    void aCleanStopTakesTheDatabaseAlongAndABoundaryMeanwhileIsNotMissed() throws IOException {
        Sign sign = fleet.sign();
        var browser = new Browser(fleet.api());
        browser.signIn("admin", password);
        String cookie = "signfleet_session=" + browser.session();
        fleet.publish("Before", sign);
        fleet.awaitShowing(sign, "Before");
        OffsetDateTime opens = OffsetDateTime.now(ZoneOffset.UTC).withNano(0).plusSeconds(4);
        String window = "{'from': '%s', 'to': '%s'}"
                .formatted(opens.toLocalTime(), opens.toLocalTime().plusHours(1));
        fleet.publish("After", targetOf(sign), ", 'priority': 1, 'schedule': {'windows': [" + window + "]}");

        fleet.service().close();
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(fleet.service().output()).doesNotContain("WARN", "ERROR");
        eventually().until(() -> Instant.now().isAfter(opens.toInstant()));
        fleet.start();

        fleet.awaitShowing(sign, "After");
        assertThat(fleet.service().output()).doesNotContain("password");
        Client.expect(200, Client.send(fleet.api().anonymous("/api/v1/screens").header("Cookie", cookie)));
    }

    @Test
    void theEmbeddedDatabaseIsDurableAndNeedsItsPassword() throws IOException {
        Path passwordFile = data.resolve("postgres-password");
        String location = "postgresql://127.0.0.1:" + postmasterLine(3) + "/postgres";
        var url = new DatabaseUrl(location, "postgres", Files.readString(passwordFile));

        assertThat(Stream.of(
                                "fsync",
                                "synchronous_commit",
                                "full_page_writes",
                                "listen_addresses",
                                "unix_socket_directories",
                                "server_encoding")
                        .map(setting -> Postgres.query(url, "show " + setting)))
                .containsExactly("on", "on", "on", "127.0.0.1", "", "UTF8");
        assertThatThrownBy(() -> Postgres.query(new DatabaseUrl(location, "postgres", "postgres"), "select 1"))
                .hasMessageContaining("password authentication failed");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(passwordFile)))
                .isEqualTo("rw-------");
        assertThat(Files.getPosixFilePermissions(data.resolve("postgres-bin")))
                .doesNotContain(PosixFilePermission.GROUP_EXECUTE, PosixFilePermission.OTHERS_EXECUTE);
    }

    @Test
    void aSecondServiceOnTheSameDataIsTurnedAway() {
        try (var second = new Launched(Map.of("SIGNFLEET_DATA_DIR", data.toString()), "serve")) {
            assertThat(second.awaitExit()).isEqualTo(1);
            assertThat(second.output()).startsWith("Another Signfleet is using").hasLineCount(1);
        }
        fleet.program("The first still works");
    }

    private void killPostgres() throws IOException {
        ProcessHandle server =
                ProcessHandle.of(Long.parseLong(postmasterLine(0))).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(server), server.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        eventually()
                .until(() -> all.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
    }

    private String postmasterLine(int index) throws IOException {
        return Files.readAllLines(data.resolve("postgres/postmaster.pid"))
                .get(index)
                .strip();
    }
}
