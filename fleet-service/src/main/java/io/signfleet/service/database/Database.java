package io.signfleet.service.database;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.NodeSettings;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.SocketException;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs transactions, each with a session and a Vert.x context of its own, and answers on the caller's context.
 *
 * <p>One advisory lock orders all writers. An edit holds it alone, so it checks and plans against a fleet that stands
 * still. Dispatchers share it, as each writes only to its own screens' rows.
 */
@ApplicationScoped
public class Database {
    /** "SignFlee" in ASCII. */
    private static final long FLEET_LOCK = 0x5369676E466C6565L;

    private static final long VALUES_LOCK = FLEET_LOCK + 1;

    private final Mutiny.SessionFactory sessions;
    private final Vertx vertx;
    private final Silence silence;

    Database(Mutiny.SessionFactory sessions, Vertx vertx, Silence silence) {
        this.silence = silence;
        this.sessions = sessions;
        this.vertx = vertx;
    }

    /** For a connection outside the pool. It carries the same name, by which other nodes know whose it is. */
    public static PgConnectOptions optionsFor(DatabaseUrl url, NodeSettings node) {
        return PgConnectOptions.fromUri(url.location())
                .setUser(url.user())
                .setPassword(url.password())
                .addProperty("application_name", node.process());
    }

    /** For reading, and for what is not part of the fleet. It waits for no edit. */
    public <T> Uni<T> transact(Function<Transaction, Uni<T>> work) {
        return run(sessions::withTransaction, work);
    }

    /** For frequent statements that stand alone. Each commits by itself, which saves two trips to the database. */
    public <T> Uni<T> autocommit(Function<Transaction, Uni<T>> work) {
        return run(sessions::withSession, work);
    }

    private <T> Uni<T> run(
            Function<Function<Mutiny.Session, Uni<T>>, Uni<T>> opening, Function<Transaction, Uni<T>> work) {
        return Uni.createFrom().deferred(() -> {
            Context origin = vertx.getOrCreateContext();
            Caller caller = Caller.of(origin);
            Context own = VertxContext.createNewDuplicatedContext(origin);
            VertxContextSafetyToggle.setContextSafe(own, true);
            return silence.await(stillWanted -> Uni.createFrom()
                            .deferred(() -> opening.apply(session -> {
                                var tx = new Transaction(session, caller);
                                return work.apply(tx).call(tx::sendNews).invoke(stillWanted);
                            }))
                            .runSubscriptionOn(MutinyHelper.executor(own)))
                    .onFailure(Database::isOutage)
                    .transform(failure -> Silence.unavailable())
                    .emitOn(MutinyHelper.executor(origin));
        });
    }

    /** For whatever people change. The audit log's triggers learn from it who that was. */
    public <T> Uni<T> edit(Topic topic, Function<Transaction, Uni<T>> work) {
        return locked(
                "pg_advisory_xact_lock", FLEET_LOCK, tx -> work.apply(tx).call(() -> tx.announce(topic, Topic.WORK)));
    }

    /** For recording what the cards have said. */
    public <T> Uni<T> record(Function<Transaction, Uni<T>> work) {
        return locked("pg_advisory_xact_lock_shared", FLEET_LOCK, work);
    }

    /** For changing live values. Their writers take turns among themselves, and wait for no edit. */
    public <T> Uni<T> editValues(Function<Transaction, Uni<T>> work) {
        return editValues(tx -> Uni.createFrom().voidItem(), work);
    }

    /** All other writers wait while the lock is held, so the check and the notification are put before it. */
    public <T> Uni<T> editValues(Function<Transaction, Uni<?>> check, Function<Transaction, Uni<T>> work) {
        String calls = "pg_notify('%s', '%s'), pg_advisory_xact_lock".formatted(Transaction.CHANNEL, Topic.VALUES);
        return transact(
                tx -> check.apply(tx).chain(() -> lock(tx, calls, VALUES_LOCK)).chain(() -> work.apply(tx)));
    }

    private <T> Uni<T> locked(String function, long lock, Function<Transaction, Uni<T>> work) {
        return transact(tx -> lock(tx, function, lock).chain(() -> work.apply(tx)));
    }

    private static Uni<Void> lock(Transaction tx, String function, long lock) {
        return tx.call(
                function + "(?1), set_config('signfleet.actor', ?2, true), set_config('signfleet.by_token', ?3, true)",
                lock,
                tx.caller().name(),
                String.valueOf(tx.caller().isToken()));
    }

    static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            boolean goingDown =
                    cause instanceof PgException e && e.getSqlState().matches("(08|57P).*");
            // The client has no types for waiting in vain for a connection, or for finding it closed.
            boolean unconnected = cause instanceof NoStackTraceThrowable
                    && String.valueOf(cause.getMessage()).matches("Timeout|Connection is not active.*");
            if (goingDown
                    || unconnected
                    || cause instanceof ClosedConnectionException
                    || cause instanceof SocketException) {
                return true;
            }
        }
        return false;
    }
}
