package io.signfleet.service.backup;

import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Schema;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a database has to be backed up, as PostgreSQL tells it, so that a new table needs no line here. */
final class Catalogue {
    /** What is true only of the processes and browsers of the moment. Unlogged tables count as such too. */
    private static final List<String> TRANSIENT = List.of(Schema.HISTORY, "login_session", "node", "dial_in", "errand");

    private Catalogue() {}

    static List<String> lastingTables(Jdbc jdbc) throws SQLException {
        List<String> tables = new ArrayList<>(Schema.tables(jdbc));
        tables.removeAll(TRANSIENT);
        tables.removeAll(jdbc.texts("""
                select relname from pg_class
                where relnamespace = to_regnamespace(quote_ident(current_schema)) and relpersistence = 'u'
                """));
        return tables;
    }

    /** Without those that are computed, and those that refer to a transient table, which so come back null. */
    static List<String> columns(Jdbc jdbc, String table) throws SQLException {
        return jdbc.texts("""
                select attname from pg_attribute
                where attrelid = to_regclass(?1) and attnum > 0 and not attisdropped and attgenerated = ''
                    and not exists (select from pg_constraint join pg_class target on target.oid = confrelid
                                    where conrelid = attrelid and attnum = any (conkey) and target.relname = any (?2))
                order by attnum
                """, Jdbc.quote(table), TRANSIENT.toArray(String[]::new));
    }

    /** A sequence knows no snapshot, but is never behind the rows of one that was taken before. */
    static Map<String, Long> sequences(Jdbc jdbc) throws SQLException {
        Map<String, Long> values = new TreeMap<>();
        for (String name : jdbc.texts("select sequencename from pg_sequences where schemaname = current_schema")) {
            jdbc.texts("select last_value from " + Jdbc.quote(name) + " where is_called")
                    .forEach(value -> values.put(name, Long.valueOf(value)));
        }
        return values;
    }

    /** The table and its columns, as COPY takes them. */
    static String forCopy(String table, List<String> columns) {
        return Jdbc.quote(table) + columns.stream().map(Jdbc::quote).collect(Collectors.joining(", ", " (", ")"));
    }
}
