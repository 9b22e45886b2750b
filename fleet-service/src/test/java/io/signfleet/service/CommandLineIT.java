package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Launched;
import io.signfleet.service.harness.SharedFleet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class CommandLineIT {
    @Test
    void simulatePrintsScreensThatCanBeAddedAsTheyAre(SharedFleet fleet) {
        try (var cards =
                new Launched(Map.of(), "simulate", "--count=2", "--port=0", "--model=BX-5MK2", "--address=7")) {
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

    private static void assertRefusesToStart(Map<String, String> settings, String message) {
        try (var service = new Launched(settings, "serve")) {
            assertThat(service.awaitExit()).isEqualTo(1);
            assertThat(service.output()).startsWith(message).hasLineCount(1).doesNotContain("secret");
        }
    }
}
