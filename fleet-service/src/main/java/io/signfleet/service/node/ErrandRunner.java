package io.signfleet.service.node;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Runs the errands that this node is given, each once. */
@Singleton
class ErrandRunner {
    static final Problem ABANDONED = Problem.of(503, "The node that has the link stopped. Try again.");

    private static final Logger LOG = Logger.getLogger(ErrandRunner.class);

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** The longest time between two looks, in case a notification is lost. */
    private static final Duration IDLE = Duration.ofSeconds(10);

    private record Row(long id, String kind, String question, boolean holdsLink) {}

    private final Database database;
    private final Lease lease;
    private final SharedLinks shared;
    private final Map<String, Errand<?, ?>> kinds;
    private final Alarm alarm;

    /** An errand stays here until the database has it as answered. */
    private final Map<Long, Cancellable> started = new HashMap<>();

    ErrandRunner(Database database, Lease lease, SharedLinks shared, @All List<Errand<?, ?>> errands) {
        this.database = database;
        this.lease = lease;
        this.shared = shared;
        kinds = errands.stream()
                .collect(Collectors.toMap(errand -> errand.question().getSimpleName(), errand -> errand));
        alarm = new Alarm(shared.loop().owner(), this::look);
    }

    /** Answers for a node whose term is over. */
    static Uni<?> abandon(Transaction tx, long nodeId) {
        return tx.update("""
                update errand set problem = cast(cast(?2 as text) as jsonb), answered_at = now()
                where node_id = ?1 and answered_at is null
                """, nodeId, Json.write(ABANDONED));
    }

    void start(@Observes StartupEvent event, Changes changes) {
        lease.onChange(() -> {
            if (lease.current().isEmpty()) {
                started.values().forEach(Cancellable::cancel);
                started.clear();
            }
            wake();
        });
        changes.errands().subscribe().with(tick -> wake());
        wake();
    }

    private void wake() {
        shared.loop().runOnContext(ignored -> alarm.ringWithin(Duration.ZERO));
    }

    private Uni<Duration> look() {
        return lease.current()
                .map(term -> database.transact(tx -> tx.rows(Row.class, """
                                select id, kind, question, endpoint is not null as holds_link
                                from errand where node_id = ?1 and answered_at is null order by id
                                """, term.nodeId()))
                        .invoke(rows -> begin(term.nodeId(), rows))
                        .replaceWith(IDLE)
                        .onFailure()
                        .recoverWithItem(AFTER_FAILURE))
                .orElse(Uni.createFrom().item(IDLE));
    }

    private void begin(long nodeId, List<Row> open) {
        if (lease.isHeldAs(nodeId)) {
            started.keySet().retainAll(open.stream().map(Row::id).collect(Collectors.toSet()));
            open.stream()
                    .filter(row -> !started.containsKey(row.id))
                    .forEach(
                            row -> started.put(row.id, carryOut(row).subscribe().with(done -> {})));
        }
    }

    private Uni<?> carryOut(Row row) {
        return Uni.createFrom()
                .deferred(() -> run(requireNonNull(kinds.get(row.kind), row.kind), row.question))
                .onItemOrFailure()
                .transformToUni((answer, failure) -> failure == null
                        ? answer(row, "answer = ?2", answer)
                        : answer(row, "problem = cast(cast(?2 as text) as jsonb)", Json.write(explain(failure))));
    }

    private static <Q extends Record> Uni<String> run(Errand<Q, ?> errand, String question) {
        return errand.run(Json.read(question, errand.question())).map(Json::write);
    }

    /** With the answer its link may belong to another node, and that changes only under the edit lock. */
    private Uni<?> answer(Row row, String change, String json) {
        Function<Transaction, Uni<Integer>> update = tx -> tx.update(
                "update errand set " + change + ", answered_at = now() where id = ?1 and answered_at is null",
                row.id,
                json);
        return (row.holdsLink ? database.edit(Topic.NODES, update) : database.transact(update))
                .onFailure()
                .retry()
                .withBackOff(AFTER_FAILURE, IDLE)
                .indefinitely();
    }

    private static Problem explain(Throwable failure) {
        if (failure instanceof ProblemException known) {
            return known.problem();
        }
        LOG.error("An errand failed", failure);
        return Problem.of(500, "The request failed, and the service's log says why.");
    }
}
