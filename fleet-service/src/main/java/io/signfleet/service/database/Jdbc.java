package io.signfleet.service.database;

import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.StartupException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * One blocking connection, for the commands that run without Quarkus and for whole-table copies. Parameters are numbered,
 * as in a {@link Transaction}.
 */
public final class Jdbc implements AutoCloseable {
    /** A port that accepts and then says nothing would otherwise be waited on for ever. */
    private static final int LOGIN_SECONDS = 20;

    private static final Pattern PARAMETER = Pattern.compile("\\?([0-9]+)");

    private final Connection connection;

    private Jdbc(Connection connection) {
        this.connection = connection;
    }

    public static Jdbc connect(DatabaseUrl url) {
        var login = new Properties();
        login.setProperty("user", url.user());
        login.setProperty("password", url.password());
        login.setProperty("loginTimeout", String.valueOf(LOGIN_SECONDS));
        try {
            return new Jdbc(DriverManager.getConnection(url.jdbc(), login));
        } catch (SQLException e) {
            throw unusable(url, e);
        }
    }

    public static StartupException unusable(DatabaseUrl url, SQLException cause) {
        return new StartupException("Cannot use the database at " + url + ": " + cause.getMessage(), cause);
    }

    public Connection connection() {
        return connection;
    }

    /** Begins a transaction. Closing without a {@link #commit} undoes it. */
    public void begin() throws SQLException {
        connection.setAutoCommit(false);
    }

    public void commit() throws SQLException {
        connection.commit();
    }

    /** A table's or a column's name, as it can stand in SQL. */
    public static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public void run(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    /** The first column, as text. */
    public List<String> texts(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    public boolean isTrue(String condition, Object... parameters) throws SQLException {
        return !texts("select 1 where " + condition, parameters).isEmpty();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        List<Object> inOrder = new ArrayList<>();
        String plain = PARAMETER.matcher(sql).replaceAll(found -> {
            inOrder.add(parameters[Integer.parseInt(found.group(1)) - 1]);
            return "?";
        });
        PreparedStatement statement = connection.prepareStatement(plain);
        for (int i = 0; i < inOrder.size(); i++) {
            statement.setObject(i + 1, inOrder.get(i));
        }
        return statement;
    }
}
