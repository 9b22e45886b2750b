package io.signfleet.service.access;

import io.signfleet.service.caller.Caller;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** Sessions in the browser. They are kept in the database, by their token's hash, so they hold on every replica. */
@ApplicationScoped
class Sessions {
    static final String COOKIE = "signfleet_session";

    private static final int MAX_PER_USER = 50;

    private final Database database;

    Sessions(Database database) {
        this.database = database;
    }

    /** Gives the new session's token. The user's oldest makes room for it. */
    Uni<String> open(Accounts.Account account, Duration life) {
        String token = Secrets.generate();
        return database.transact(tx -> tx.update("""
                        delete from login_session where expires_at < now() or token_hash in (
                            select token_hash from login_session where account = ?1 order by expires_at desc offset ?2)
                        """, account.name(), MAX_PER_USER - 1)
                        .chain(() -> tx.update(
                                "insert into login_session values (?1, ?2, now() + cast(?3 as bigint) * interval '1 second')",
                                Secrets.sha256(token),
                                account.name(),
                                life.toSeconds()))
                        .call(() -> account.note(tx, "signed-in")))
                .replaceWith(token);
    }

    /** As the user is now, not as they were when they signed in. */
    Uni<Optional<Caller>> callerOf(String token) {
        return database.transact(tx -> tx.rows(Caller.class, """
                        select name, false as is_token, role, group_ids from account join login_session on account = name
                        where token_hash = ?1 and expires_at > now() and not disabled
                        """, Secrets.sha256(token)))
                .map(callers -> callers.stream().findFirst());
    }

    Uni<Void> close(String token) {
        return database.transact(
                        tx -> tx.update("delete from login_session where token_hash = ?1", Secrets.sha256(token)))
                .replaceWithVoid();
    }

    static Uni<?> closeAll(Transaction tx, String name) {
        return closeOthers(tx, name, "");
    }

    static Uni<?> closeOthers(Transaction tx, String name, String keptToken) {
        return tx.update(
                "delete from login_session where account = ?1 and token_hash <> ?2", name, Secrets.sha256(keptToken));
    }
}
