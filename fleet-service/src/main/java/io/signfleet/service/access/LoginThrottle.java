package io.signfleet.service.access;

import io.signfleet.service.database.Database;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Limits failed tries to sign in, for each client and for each name, over all replicas together. */
@ApplicationScoped
class LoginThrottle {
    private static final int A_MINUTE_BY_CLIENT = 10;

    /** More than one client's, so that a single stranger cannot lock a user out. */
    private static final int A_MINUTE_BY_NAME = 30;

    /** Thrown in place of a try. */
    static final class TooManyException extends RuntimeException {
        TooManyException() {
            super(null, null, false, false);
        }
    }

    private final Database database;
    private final Front front;

    LoginThrottle(Database database, Front front) {
        this.database = database;
        this.front = front;
    }

    /** Runs a try at a user's password. It has failed unless it gives something. */
    <T> Uni<Optional<T>> attempt(HttpServerRequest request, String name, Supplier<Uni<Optional<T>>> work) {
        // A name may be a password that was typed into the wrong field.
        String key = Secrets.sha256(name.toLowerCase(Locale.ROOT));
        return attempt(request, () -> counted(key, A_MINUTE_BY_NAME, work));
    }

    <T> Uni<Optional<T>> attempt(HttpServerRequest request, Supplier<Uni<Optional<T>>> work) {
        return counted(front.clientOf(request), A_MINUTE_BY_CLIENT, work);
    }

    /** A try counts from before it is made, so that tries side by side cannot slip through. */
    private <T> Uni<Optional<T>> counted(String key, int limit, Supplier<Uni<Optional<T>>> work) {
        return database.transact(tx -> tx.update("""
                        delete from login_try where key in (
                            select key from login_try where since < now() - interval '1 minute' for update skip locked)
                        """))
                .chain(() -> database.transact(tx -> tx.value(Integer.class, """
                        insert into login_try (key) values (?1) on conflict (key) do update set tries = login_try.tries + 1
                        returning tries
                        """, key)))
                .chain(tries ->
                        tries > limit ? Uni.createFrom().<Optional<T>>failure(new TooManyException()) : work.get())
                .call(result -> result.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : database.transact(
                                tx -> tx.update("update login_try set tries = tries - 1 where key = ?1", key)));
    }
}
