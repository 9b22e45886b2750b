package io.signfleet.service.backup;

import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Migrations;
import io.signfleet.service.database.Schema;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.NodeSettings;
import io.signfleet.service.settings.StartupException;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.postgresql.PGConnection;

/**
 * Makes a database hold what an archive does. All of it is one transaction, so that a failure, or a kill, leaves the database
 * as it was. It needs no more rights than the service has.
 */
public final class Restore {
    private final Jdbc jdbc;
    private final Archive archive;
    private final Manifest manifest;

    private Restore(Jdbc jdbc, Archive archive) {
        this.jdbc = jdbc;
        this.archive = archive;
        manifest = archive.manifest();
    }

    /**
     * Gives the archive's tables that were left out, as they are none of Signfleet's.
     *
     * @param replace whether what the database holds may go
     */
    public static List<String> run(Archive archive, DatabaseUrl url, boolean replace) throws IOException, SQLException {
        try (var jdbc = Jdbc.connect(url)) {
            jdbc.begin();
            jdbc.run("set local statement_timeout = 0; set local lock_timeout = '30s'");
            Schema.checkOursOrEmpty(jdbc, url);
            checkIdle(jdbc, url);
            if (!replace && Schema.version(jdbc) > 0) {
                throw new StartupException(
                        "The database holds data already. Add --replace to put the backup in its place.");
            }
            List<String> leftOut = new Restore(jdbc, archive).rebuild();
            jdbc.commit();
            return leftOut;
        }
    }

    /** A node is known by its connections, and by its lease while it has lost those. */
    private static void checkIdle(Jdbc jdbc, DatabaseUrl url) throws SQLException {
        boolean connected = jdbc.isTrue(
                "exists (select from pg_stat_activity where datname = current_database() and starts_with(application_name, ?1))",
                NodeSettings.PROCESS_PREFIX);
        if (connected
                || (Schema.tables(jdbc).contains("node")
                        && jdbc.isTrue("exists (select from node where status = 'running' and lease_until > now())"))) {
            throw new StartupException("A Signfleet is using the database at " + url
                    + ". Stop all its replicas and serial nodes, and try again.");
        }
    }

    private List<String> rebuild() throws IOException, SQLException {
        dropEverything();
        Migrations.runUpTo(jdbc, manifest.schema());
        List<String> leftOut = load();
        Migrations.runAll(jdbc);
        Aftermath.settle(jdbc, manifest.takenAt());
        for (String table : Catalogue.lastingTables(jdbc)) {
            jdbc.run("analyze " + Jdbc.quote(table));
        }
        return leftOut;
    }

    /** Not the schema itself, which may be somebody else's and have grants on it. */
    private void dropEverything() throws SQLException {
        runEach(jdbc.texts("""
                select format('drop %s if exists %s cascade', replace(type, 'function', 'routine'), identity)
                from pg_depend d, pg_identify_object(classid, objid, 0)
                where refclassid = to_regclass('pg_namespace') and refobjid = to_regnamespace(quote_ident(current_schema))
                    and type in ('table', 'view', 'materialized view', 'sequence', 'function', 'procedure', 'type')
                    and not exists (select from pg_depend where objid = d.objid and deptype = 'e')
                order by type <> 'table'
                """));
    }

    /** Foreign keys are taken off and put back, which checks them. Only a superuser could switch them off. */
    private List<String> load() throws IOException, SQLException {
        List<String> unfilled = new ArrayList<>(Catalogue.lastingTables(jdbc));
        List<String> keysBack =
                forForeignKeys("'add constraint ' || quote_ident(conname) || ' ' || pg_get_constraintdef(oid)");
        runEach(forForeignKeys("'drop constraint ' || quote_ident(conname)"));
        List<String> leftOut = new ArrayList<>();
        for (Manifest.Table table : manifest.tables()) {
            if (unfilled.remove(table.name())) {
                fill(table);
            } else {
                leftOut.add(table.name());
            }
        }
        if (!unfilled.isEmpty()) {
            throw Archive.damaged("it lacks the table " + unfilled.get(0));
        }
        runEach(keysBack);
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            jdbc.run("select setval(to_regclass(?1), ?2)", Jdbc.quote(sequence.getKey()), sequence.getValue());
        }
        return leftOut;
    }

    /** A migration may have put rows in it, and its triggers would take the archive's for edits. */
    private void fill(Manifest.Table table) throws IOException, SQLException {
        String name = Jdbc.quote(table.name());
        jdbc.run("alter table " + name + " disable trigger user");
        jdbc.run("delete from " + name);
        try (InputStream in = archive.rowsOf(table)) {
            long rows = jdbc.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + Catalogue.forCopy(table.name(), table.columns()) + " from stdin", in);
            if (rows != table.rows()) {
                throw Archive.damaged("the table %s has %d rows, not %d".formatted(table.name(), rows, table.rows()));
            }
        }
        jdbc.run("alter table " + name + " enable trigger user");
    }

    private List<String> forForeignKeys(String action) throws SQLException {
        return jdbc.texts(
                "select 'alter table ' || cast(conrelid as regclass) || ' ' || " + action
                        + " from pg_constraint where contype = 'f' and connamespace = to_regnamespace(quote_ident(current_schema))");
    }

    private void runEach(List<String> statements) throws SQLException {
        for (String statement : statements) {
            jdbc.run(statement);
        }
    }
}
