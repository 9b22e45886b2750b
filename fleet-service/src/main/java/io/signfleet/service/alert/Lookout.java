package io.signfleet.service.alert;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;

/** Looks for faults every few seconds. Every replica tries, and the one that finds a look due does it. */
@ApplicationScoped
class Lookout {
    private static final Logger LOG = Logger.getLogger(Lookout.class);

    /** Both are by the database's clock, which all replicas share. */
    private record Turn(Instant lastLook, Instant now) {}

    /** A replica that freezes during its turn loses its connection, and so the lock. */
    private static final String TAKE_TURN = """
            update lookout set looked_at = now()
            from (select looked_at as last_look, set_config('idle_in_transaction_session_timeout', '20s', true)
                  from lookout where looked_at <= now() - ?1 * interval '1ms' for update skip locked) due
            returning last_look, looked_at as now
            """;

    private final Database database;
    private final Courier courier;
    private final Pace pace;
    private final Duration kept;
    private final Context loop;
    private final Alarm alarm;
    private boolean failing;

    Lookout(Database database, Courier courier, Settings settings, Vertx vertx) {
        this.database = database;
        this.courier = courier;
        pace = Pace.of(settings);
        kept = settings.history();
        loop = vertx.getOrCreateContext();
        alarm = new Alarm(vertx, this::round);
    }

    /** Not at once, so that what the last run knew of the cards has been put in doubt first. */
    void start(@Observes StartupEvent event) {
        loop.runOnContext(ignored -> alarm.ringWithin(pace.tick()));
    }

    void stop(@Observes ShutdownEvent event) {
        loop.runOnContext(ignored -> alarm.stop());
    }

    private Uni<Duration> round() {
        return database.transact(tx -> tx.rows(
                                Turn.class, TAKE_TURN, pace.tick().toMillis())
                        .call(turns -> tx.each(turns, turn -> look(tx, turn))))
                .call(courier::sendDue)
                .invoke(() -> failing = false)
                .replaceWith(pace.tick())
                .onFailure()
                .recoverWithItem(failure -> {
                    if (!failing) {
                        LOG.warnf("Alerts are not being kept up to date: %s", failure);
                    }
                    failing = true;
                    return pace.tick();
                });
    }

    private Uni<?> look(Transaction tx, Turn turn) {
        return Incidents.review(tx, turn.now, pace.watched(turn.lastLook, turn.now), pace)
                .chain(() -> Outbox.compose(tx, turn.now, pace))
                .chain(() -> Incidents.prune(tx, turn.now.minus(kept)));
    }
}
