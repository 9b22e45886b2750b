package io.signfleet.service.node;

import io.signfleet.service.database.Database;
import io.signfleet.service.database.Silence;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.NodeSettings;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Renews the lease, in one write however many links there are, and looks out for nodes that have not. It has a connection of
 * its own, as all of the pool's may be waiting for a lock.
 */
@Singleton
public class Heartbeat {
    private static final Logger LOG = Logger.getLogger(Heartbeat.class);

    private static final int BEATS_IN_A_LEASE = 5;

    /** Another node's lease may be shorter than ours. */
    private static final Duration SLOWEST = Duration.ofSeconds(3);

    private static final String RENEW = """
            update node set seen_at = clock_timestamp(), lease_until = clock_timestamp() + make_interval(secs => $2)
            where id = $1 and status = 'running'
            returning id = (select id from leading_node)""";

    /**
     * A process that is paused or cut off in a transaction keeps its locks for as long as its connection lasts. So we end the
     * transactions of any whose lease has run out, and those that a process with no lease at all has left hanging.
     */
    private static final String CLEAR_THE_WAY = """
            select exists (select from running_node where lease_until < clock_timestamp()), count(pg_terminate_backend(pid))
            from pg_stat_activity
            where datname = current_database() and usename = current_user and xact_start is not null
                and starts_with(application_name, $1) and application_name <> current_setting('application_name')
                and coalesce(
                    (select max(lease_until) from running_node where process = application_name),
                    case when wait_event_type = 'Client' then state_change + make_interval(secs => $2) end) < clock_timestamp()""";

    private final Vertx vertx;
    private final Lease lease;
    private final Silence silence;
    private final PgConnectOptions options;
    private final Duration length;
    private final Alarm alarm;

    private @Nullable Future<PgConnection> connection;
    private Runnable onExpired = () -> {};

    Heartbeat(SharedLinks shared, Lease lease, Silence silence, DatabaseUrl url, Settings settings) {
        this.lease = lease;
        this.silence = silence;
        vertx = shared.loop().owner();
        options = Database.optionsFor(url, settings.node());
        length = settings.node().lease();
        alarm = new Alarm(vertx, this::beat);
    }

    public Duration period() {
        return Collections.min(List.of(length.dividedBy(BEATS_IN_A_LEASE), SLOWEST));
    }

    /** Call this and the rest on the links' event loop. The listener hears of a lease that has run out, at each beat. */
    public void start(Runnable listener) {
        onExpired = listener;
        beatNow();
    }

    /** For when the lead may have changed hands. */
    public void beatNow() {
        alarm.ringWithin(Duration.ZERO);
    }

    public Uni<Void> stop() {
        return alarm.stop().invoke(this::hangUp);
    }

    private Uni<Duration> beat() {
        return lease.current()
                .map(term -> renew(term.nodeId()))
                .orElse(Uni.createFrom().voidItem())
                .chain(() -> query(CLEAR_THE_WAY, Tuple.of(NodeSettings.PROCESS_PREFIX, length.toSeconds())))
                .invoke(rows -> {
                    if (rows.iterator().next().getBoolean(0)) {
                        onExpired.run();
                    }
                })
                .replaceWith(period())
                .onFailure()
                .recoverWithItem(failure -> {
                    LOG.debug("The lease is renewed on a new connection", failure);
                    hangUp();
                    return period().dividedBy(BEATS_IN_A_LEASE);
                });
    }

    private Uni<Void> renew(long nodeId) {
        long askedAt = System.nanoTime();
        return query(RENEW, Tuple.of(nodeId, length.toSeconds()))
                .invoke(rows -> {
                    if (rows.size() == 0) {
                        lease.lose(nodeId);
                    } else {
                        lease.renew(new Lease.Term(
                                nodeId, askedAt, rows.iterator().next().getBoolean(0)));
                    }
                })
                .replaceWithVoid();
    }

    /** The time limit leaves room for one more try before the lease is given up. */
    private Uni<RowSet<Row>> query(String sql, Tuple parameters) {
        if (connection == null) {
            connection = PgConnection.connect(vertx, options);
        }
        long sentAt = System.nanoTime();
        Future<RowSet<Row>> rows = connection
                .compose(open -> open.preparedQuery(sql).execute(parameters))
                .timeout(length.toMillis() * 2 / BEATS_IN_A_LEASE, TimeUnit.MILLISECONDS)
                .andThen(end -> {
                    if (end.cause() instanceof TimeoutException) {
                        silence.unanswered(sentAt);
                    } else {
                        silence.broken();
                    }
                });
        return Uni.createFrom().completionStage(rows.toCompletionStage());
    }

    private void hangUp() {
        if (connection != null) {
            connection.onSuccess(PgConnection::close);
            connection = null;
        }
    }
}
