package io.signfleet.service.cli;

import io.signfleet.service.access.Accounts;
import io.signfleet.service.access.Passwords;
import io.signfleet.service.database.Jdbc;
import io.signfleet.service.database.Migrations;
import io.signfleet.service.database.Schema;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.settings.StartupException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-password",
        description = "Gives a user a new password and prints it, whether or not the service is running.")
final class ResetPasswordCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USER", arity = "0..1", description = "Whose (default: ${DEFAULT-VALUE}).")
    String user = Accounts.ADMIN;

    @Override
    public Integer call() {
        Settings settings = Settings.load();
        String password = Secrets.generate();
        try (var visit = Visit.beside(settings);
                var jdbc = Jdbc.connect(visit.url())) {
            Schema.checkInstalled(jdbc, visit.url());
            if (Schema.version(jdbc) < Migrations.latest()) {
                throw new StartupException(
                        "The database is that of an older Signfleet. Start this one once, and try again.");
            }
            jdbc.begin();
            String name = store(jdbc, Passwords.hash(password));
            jdbc.commit();
            System.out.printf("Sign in as %s with the password %s%nIt is shown only now.%n", name, password);
            if (name.equals(Accounts.ADMIN) && settings.adminPassword().isPresent()) {
                System.out.println("SIGNFLEET_ADMIN_PASSWORD is set, and takes its place at the service's next start.");
            }
            return 0;
        } catch (SQLException e) {
            throw new StartupException("The password was not changed: " + e.getMessage(), e);
        }
    }

    /** Gives the user's name as it is stored. */
    private String store(Jdbc jdbc, String hash) throws SQLException {
        String name = jdbc.texts("select name from account where lower(name) = lower(?1) for update", user).stream()
                .findFirst()
                .orElseThrow(() -> new StartupException("There is no user \"" + user + "\"."));
        if (jdbc.isTrue("exists (select from account where name = ?1 and oidc_subject is not null)", name)) {
            throw new StartupException(name + " signs in through a provider, and has no password here.");
        }
        jdbc.run("update account set password_hash = ?2, disabled = false where name = ?1", name, hash);
        jdbc.run("delete from login_session where account = ?1", name);
        jdbc.run("""
                insert into audit_entry (by_token, action, kind, subject_id, name)
                select false, 'password-reset', 'user', id, name from account where name = ?1
                """, name);
        return name;
    }
}
