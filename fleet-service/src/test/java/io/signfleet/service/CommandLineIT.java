package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Launched;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class CommandLineIT {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void decodeAnswersEachLineWithFieldsOrAnError(String encoding) throws IOException {
        String frames = """
                A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 06 00 A3 00 01 00 00 02 2B BD 5A

                aaa50800ffff0000b0a1010000005a55
                A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 06 00 A3 00 01 00 00 01 2B BD 5A
                hello""";
        try (var decode = new Launched(Map.of(), "decode")) {
            decode.type(frames.replace("\n", "\r\n").getBytes(encoding));

            assertThat(decode.awaitExit()).isZero();
            assertThat(decode.output().lines().map(Client::json))
                    .satisfiesExactly(
                            power -> assertThat(power.toString())
                                    .contains(
                                            "\"family\":\"BX-K\"",
                                            "\"command\":\"SetPower\"",
                                            "\"fields\":{\"on\":false}"),
                            gid -> assertThat(gid.toString()).contains("\"family\":\"FC4\"", "\"code\":\"0001\""),
                            damaged -> assertThat(damaged.get("error").asText()).contains("check value is wrong"),
                            word -> assertThat(word.get("error").asText()).contains("hex digits"));
        }
    }

    @ParameterizedTest
    @CsvSource({"BX-5MK2, tcp", "BX-6E2, udp", "BX-Y, serial", "FC4, serial-server", "BX-6K1&4G, gprs"})
    void simulatePrintsScreensThatCanBeAddedAsTheyAre(String model, String link, SharedFleet fleet) {
        int port = link.equals("gprs") ? fleet.dialInPort() : 0;
        try (var cards = new Launched(
                Map.of(), "simulate", "--count=2", "--port=" + port, "--model=" + model, "--link=" + link)) {
            cards.awaitLine("(The cards are listening).*");

            List<String> screens =
                    cards.output().lines().filter(line -> line.startsWith("{")).toList();

            assertThat(screens).hasSize(2).allSatisfy(screen -> {
                var sign = new Fleet.Sign(
                        fleet.api().create("screens", screen).get("id").asLong(), null);
                fleet.awaitState(sign, "connection", "online");
                fleet.api().delete(sign.path());
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIGNFLEET_POLL_SECONDS | soon                                  | SIGNFLEET_POLL_SECONDS must be a whole number from 1
            SIGNFLEET_DB_URL       | mysql://me:secret@127.0.0.1/db        | SIGNFLEET_DB_URL must look like
            """)
    void aBadSettingGetsOneClearLine(String name, String value, String message) {
        assertRefusesToStart(Map.of(name, value), message);
    }

    @Test
    void aTakenPortOrAWrongDatabaseLoginGetsOneClearLine(SharedFleet fleet) {
        String port = String.valueOf(fleet.api().anonymous("/").build().uri().getPort());
        String wrongLogin = fleet.postgres().setting().replaceFirst("fleet:[^@]*", "fleet:secret");

        assertRefusesToStart(Map.of("SIGNFLEET_HTTP_PORT", port), "Cannot listen on 127.0.0.1:" + port);
        assertRefusesToStart(Map.of("SIGNFLEET_DB_URL", wrongLogin), "Cannot use the database at postgresql://");
    }

    @Test
    void anUnreachableDatabaseOrAnUnusableDataFolderGetsOneClearLine(@TempDir Path folder) throws IOException {
        try (var notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String url = "postgresql://me:secret@127.0.0.1:" + notListening.getLocalPort() + "/db";
            assertRefusesToStart(Map.of("SIGNFLEET_DB_URL", url), "Cannot use the database at postgresql://");
        }
        Path file = Files.createFile(folder.resolve("a file"));
        assertRefusesToStart(Map.of("SIGNFLEET_DATA_DIR", file.toString()), "Cannot use the data folder " + file);
    }

    @Test
    void aDatabaseOfANewerSignfleetOrOfAnotherProgramGetsOneClearLine(SharedFleet fleet) {
        Postgres postgres = fleet.postgres();
        var settings = Map.of("SIGNFLEET_DB_URL", postgres.setting() + "?currentSchema=other");
        postgres.query("create schema other; create table other.invoice ()");
        assertThat(assertRefusesToStart(settings, "The database at")).contains("another program's tables");

        postgres.query(
                "create table other.flyway_schema_history as table flyway_schema_history;"
                        + "update other.flyway_schema_history set version = '999', script = 'V999__later.sql' where version = '6'");
        assertThat(assertRefusesToStart(settings, "The database at")).contains("newer Signfleet");
        postgres.query("drop schema other cascade");
    }

    @Test
    void aWrongFlagIsNamedBesideTheRightOnes() {
        try (var demo = new Launched(Map.of(), "demo", "--sings=3")) {
            assertThat(demo.awaitExit()).isEqualTo(2);
            assertThat(demo.output())
                    .startsWith("Unknown option: '--sings=3'")
                    .contains("--signs")
                    .doesNotContain("Exception");
        }
    }

    private static String assertRefusesToStart(Map<String, String> settings, String message) {
        try (var service = new Launched(settings, "serve")) {
            assertThat(service.awaitExit()).isEqualTo(1);
            assertThat(service.output()).startsWith(message).hasLineCount(1).doesNotContain("secret");
            return service.output();
        }
    }
}
