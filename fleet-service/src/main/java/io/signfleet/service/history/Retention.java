package io.signfleet.service.history;

import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.node.Lease;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** Deletes history that is older than the setting allows, on the node that leads: when it takes the lead, and then every hour. */
@ApplicationScoped
class Retention {
    private static final Logger LOG = Logger.getLogger(Retention.class);
    private static final Duration PERIOD = Duration.ofHours(1);

    /** Each deletes a bounded batch of what ended before {@code ?1}. A job stays for as long as it is a screen's desired state. */
    private static final List<String> OLD = List.of(
            "delete from play where id in (select id from play where until < ?1 limit 20000)",
            """
            delete from job where id in (
                select id from job where created_at < ?1 and not exists (
                    select from task where job_id = job.id and (is_current or finished_at is null or finished_at >= ?1))
                limit 20)""",
            "delete from search where finished_at < ?1",
            "delete from audit_entry where id in (select id from audit_entry where at < ?1 limit 20000)");

    /** What nothing points at any more. */
    private static final List<String> ORPHANS = List.of(
            "delete from timetable where digest in (select digest from timetable except select timetable from task)",
            """
            delete from content where digest in (
                select digest from content except select content from task except select shown from screen_state)""",
            "delete from live_value where text is null and updated_at < now() - interval '1 day'");

    private final Database database;
    private final Lease lease;
    private final Clock clock;
    private final Duration kept;
    private final Context loop;
    private final Alarm alarm;

    Retention(Database database, Lease lease, Clock clock, Settings settings, Vertx vertx) {
        this.lease = lease;
        this.database = database;
        this.clock = clock;
        kept = settings.history();
        loop = vertx.getOrCreateContext();
        alarm = new Alarm(vertx, this::prune);
    }

    void start(@Observes StartupEvent event) {
        lease.onChange(this::wake);
        wake();
    }

    private void wake() {
        loop.runOnContext(ignored -> alarm.ringWithin(Duration.ZERO));
    }

    /** Gives the time until the next batch. */
    private Uni<Duration> prune() {
        if (!lease.leads()) {
            return Uni.createFrom().item(PERIOD);
        }
        Instant cutoff = clock.instant().minus(kept);
        var deleted = new AtomicInteger();
        return database.transact(
                        tx -> tx.each(OLD, sql -> tx.update(sql, cutoff).invoke(deleted::addAndGet)))
                .chain(() -> deleted.get() > 0
                        ? Uni.createFrom().item(Duration.ZERO)
                        : database.edit(Topic.JOBS, tx -> tx.each(ORPHANS, tx::update))
                                .replaceWith(PERIOD))
                .onFailure()
                .invoke(failure -> LOG.warnf("Old history was not deleted, and is tried again in an hour: %s", failure))
                .onFailure()
                .recoverWithItem(PERIOD);
    }
}
