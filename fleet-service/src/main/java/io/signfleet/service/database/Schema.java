package io.signfleet.service.database;

import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.StartupException;
import java.sql.SQLException;
import java.util.List;

/** Which of Signfleet's migrations a database has had, as Flyway has recorded it. */
public final class Schema {
    public static final String HISTORY = "flyway_schema_history";

    private static final String MIGRATIONS = "db/migration";

    private Schema() {}

    /** Refuses, in a line, a database that Flyway would refuse with a stack trace or take for its own. */
    public static void check(DatabaseUrl url) {
        try (var jdbc = Jdbc.connect(url)) {
            // Before the history, which a replica that starts beside this one makes before any other table.
            boolean hasTables = jdbc.isTrue("exists (select from pg_tables where schemaname = current_schema)");
            List<String> scripts = appliedScripts(jdbc);
            if (scripts.stream()
                    .anyMatch(script -> Schema.class.getResource("/" + MIGRATIONS + "/" + script) == null)) {
                throw new StartupException(
                        "The database at " + url
                                + " belongs to a newer Signfleet, or to another program. Run that version, or use an empty database.");
            }
            if (hasTables && !hasHistory(jdbc)) {
                throw new StartupException(
                        "The database at " + url + " holds another program's tables. Give Signfleet an empty one.");
            }
            if (scripts.isEmpty() && !jdbc.isTrue("has_schema_privilege(current_schema, 'create')")) {
                throw new StartupException("The user " + url.user() + " may not create tables in the database at " + url
                        + ". Make it the database's owner.");
            }
        } catch (SQLException e) {
            throw Jdbc.unusable(url, e);
        }
    }

    /** Without their folder, which Flyway records under Quarkus only. */
    private static List<String> appliedScripts(Jdbc jdbc) throws SQLException {
        return hasHistory(jdbc)
                ? jdbc.texts("select regexp_replace(script, '.*/', '') from " + HISTORY
                        + " where type = 'SQL' order by installed_rank")
                : List.of();
    }

    private static boolean hasHistory(Jdbc jdbc) throws SQLException {
        return jdbc.isTrue(
                "exists (select from pg_tables where schemaname = current_schema and tablename = ?)", HISTORY);
    }
}
