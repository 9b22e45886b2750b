package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Migrations;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.settings.DatabaseUrl;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

/** Counts the pages that PostgreSQL reads, which no busy machine changes. No service runs. */
class ClaimsIT {
    private static final String TASKS =
            "insert into task (job_id, screen_id, type, status, is_current) select 1, id, 'content', ?1, ?2 from screen";

    @Test
    void aClaimReadsAFewPagesWhenTheStatisticsAreFromAQuietTimeAndAnotherNode() throws Exception {
        try (var postgres = new Postgres();
                var jdbc = Jdbc.connect(DatabaseUrl.parse(postgres.setting()))) {
            jdbc.begin();
            Migrations.runAll(jdbc);
            jdbc.run("""
                    insert into node (process, name, version, serial_ports, pid, pid_space, lease_until)
                        select n, 'node', '', '{}', n, '', now() from generate_series(1, 2) n;
                    insert into screen (name, model, link, address, width, height, colors, time_zone, tags)
                        select n, 'BX-6K2', 'tcp://127.0.0.1:' || n, 1, 64, 16, 'mono', 'UTC', '{}'
                        from generate_series(1, 10000) n;
                    insert into screen_state (screen_id, node_id) select id, 1 from screen;
                    insert into job (type, cause) values ('content', 'operator')
                    """);
            jdbc.run(TASKS, "done", false);
            jdbc.run("analyze task, screen_state");
            jdbc.run("update screen_state set node_id = 2");
            jdbc.run(TASKS, "waiting", true);

            String explained = jdbc.texts(
                            "explain (analyze, buffers, format json) " + Claims.CHOSEN,
                            OffsetDateTime.now(ZoneOffset.UTC),
                            Claims.MAX,
                            2L)
                    .get(0);

            JsonNode plan = new ObjectMapper().readTree(explained).at("/0/Plan");
            assertThat(plan.get("Actual Rows").asInt()).isEqualTo(Claims.MAX);
            assertThat(plan.get("Shared Hit Blocks").asInt()
                            + plan.get("Shared Read Blocks").asInt())
                    .isLessThan(20 * Claims.MAX);
        }
    }
}
