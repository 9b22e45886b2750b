package io.signfleet.service.access;

import io.signfleet.service.database.Database;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** Sessions in the browser. They are kept in the database, by their token's hash, so they outlive a restart. */
@ApplicationScoped
class Sessions {
    static final String COOKIE = "signfleet_session";
    static final Duration LIFETIME = Duration.ofDays(7);

    private final Database database;

    Sessions(Database database) {
        this.database = database;
    }

    /** Gives the new session's token. */
    Uni<String> open(String account) {
        String token = Secrets.generate();
        return database.transact(tx -> tx.update("delete from login_session where expires_at < now()")
                        .chain(() -> tx.update(
                                "insert into login_session values (?1, ?2, now() + cast(?3 as bigint) * interval '1 second')",
                                Secrets.sha256(token),
                                account,
                                LIFETIME.toSeconds())))
                .replaceWith(token);
    }

    Uni<Optional<String>> accountOf(String token) {
        return database.transact(tx -> tx.values(
                        String.class,
                        "select account from login_session where token_hash = ?1 and expires_at > now()",
                        Secrets.sha256(token)))
                .map(accounts -> accounts.stream().findFirst());
    }

    Uni<Void> close(String token) {
        return database.transact(
                        tx -> tx.update("delete from login_session where token_hash = ?1", Secrets.sha256(token)))
                .replaceWithVoid();
    }
}
