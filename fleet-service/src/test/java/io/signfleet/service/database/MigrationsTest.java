package io.signfleet.service.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flyway refuses a database whose migrations have changed since it had them. A change to the schema is a new file. */
class MigrationsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            39e48c59, V1__fleet.sql
            fb7bfc7f, V2__maintenance_and_search.sql
            cbc5325a, V3__calendars.sql
            c7735106, V4__campaigns.sql
            35156c7e, V5__clocks.sql
            814c80de, V6__audit.sql
            ecbceb79, V7__nodes.sql
            28444c85, V8__users_and_tokens.sql
            6641779d, V9__alerts.sql
            """)
    void oneThatUsersHaveRunIsAsItWas(String checksum, String script) throws IOException {
        var crc = new CRC32();
        try (InputStream in = Migrations.class.getResourceAsStream("/db/migration/" + script)) {
            new String(in.readAllBytes(), UTF_8).lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
        }

        assertThat("%08x".formatted(crc.getValue())).isEqualTo(checksum);
    }
}
