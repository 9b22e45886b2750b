package io.signfleet.service.database;

import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.StartupException;
import java.sql.SQLException;
import java.util.List;

/** Which of Signfleet's migrations a database has had, as Flyway has recorded it. */
public final class Schema {
    public static final String HISTORY = "flyway_schema_history";

    private static final String FIRST_SCRIPT = "V1__fleet.sql";

    private Schema() {}

    /** Refuses, in a line, a database that Flyway would refuse with a stack trace or take for its own. */
    public static void check(DatabaseUrl url) {
        try (var jdbc = Jdbc.connect(url)) {
            checkOursOrEmpty(jdbc, url);
            checkNotNewer(jdbc, url);
        } catch (SQLException e) {
            throw Jdbc.unusable(url, e);
        }
    }

    public static void checkOursOrEmpty(Jdbc jdbc, DatabaseUrl url) throws SQLException {
        // Before the history, in which the tables of a replica that starts beside this one then stand already.
        List<String> tables = tables(jdbc);
        if (appliedScripts(jdbc).contains(FIRST_SCRIPT)) {
            return;
        }
        if (tables.stream().anyMatch(table -> !table.equals(HISTORY))) {
            throw new StartupException(
                    "The database at " + url + " holds another program's tables. Give Signfleet an empty one.");
        }
        if (!jdbc.isTrue("has_schema_privilege(current_schema, 'create')")) {
            throw new StartupException("The user " + url.user() + " may not create tables in the database at " + url
                    + ". Make it the database's owner.");
        }
    }

    /** For a command that has nothing to do in a database which this Signfleet could not have made. */
    public static void checkInstalled(Jdbc jdbc, DatabaseUrl url) throws SQLException {
        if (!appliedScripts(jdbc).contains(FIRST_SCRIPT)) {
            throw new StartupException(
                    "Signfleet has never run on the database at " + url + ". Use the same settings as the service.");
        }
        checkNotNewer(jdbc, url);
    }

    /** The number of the last migration, or 0. */
    public static int version(Jdbc jdbc) throws SQLException {
        return applied(jdbc, "version").stream()
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    /** By name, without those that an extension has brought. */
    public static List<String> tables(Jdbc jdbc) throws SQLException {
        return jdbc.texts("""
                select relname from pg_class c
                where relnamespace = to_regnamespace(quote_ident(current_schema)) and relkind = 'r'
                    and not exists (select from pg_depend where objid = c.oid and deptype = 'e')
                order by relname
                """);
    }

    private static void checkNotNewer(Jdbc jdbc, DatabaseUrl url) throws SQLException {
        if (!Migrations.scripts().containsAll(appliedScripts(jdbc))) {
            throw new StartupException("The database at " + url
                    + " belongs to a newer Signfleet. Run that version, or restore a backup from before it.");
        }
    }

    /** Without their folder, which Flyway records under Quarkus only. */
    private static List<String> appliedScripts(Jdbc jdbc) throws SQLException {
        return applied(jdbc, "regexp_replace(script, '.*/', '')");
    }

    private static List<String> applied(Jdbc jdbc, String column) throws SQLException {
        return tables(jdbc).contains(HISTORY)
                ? jdbc.texts("select " + column + " from " + HISTORY + " where type = 'SQL'")
                : List.of();
    }
}
