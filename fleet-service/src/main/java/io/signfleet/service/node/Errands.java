package io.signfleet.service.node;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Has an {@link Errand} run by the right node, which may be this one. Question and answer travel through the database. */
@Singleton
public class Errands {
    /** The longest time between two looks for the answer, in case a notification is lost. */
    private static final Duration IDLE = Duration.ofSeconds(1);

    private record Posted(long id) {}

    private record Reply(@Nullable String answer, @Nullable Problem problem, boolean answered) {}

    private final Database database;
    private final Changes changes;

    Errands(Database database, Changes changes) {
        this.database = database;
        this.changes = changes;
    }

    /** Asks the node that serves a link. The link stays with that node until it has answered. */
    public <Q extends Record, A> Uni<A> onLink(LinkAddress link, Errand<Q, A> errand, Q question) {
        return database.edit(
                        Topic.WORK,
                        tx -> Nodes.servingNow(tx, link.endpoint())
                                .chain(nodeId -> insert(tx, nodeId, link.endpoint(), question)))
                .chain(posted -> await(posted, errand.answer()));
    }

    /** Asks the node that looks after a screen. Empty if none does. */
    public <Q extends Record, A> Uni<Optional<A>> onScreen(long screenId, Errand<Q, A> errand, Q question) {
        String owner = "select node_id from screen_state where screen_id = ?1 and node_id is not null";
        return database.record(tx -> tx.values(Long.class, owner, screenId)
                        .chain(ids -> ids.isEmpty()
                                ? Uni.createFrom().<Posted>nullItem()
                                : insert(tx, ids.get(0), "", question)))
                .onItem()
                .ifNotNull()
                .transformToUni(posted -> await(posted, errand.answer()))
                .map(Optional::ofNullable);
    }

    /** Asks one node, which must still be running. */
    public <Q extends Record, A> Uni<A> onNode(long nodeId, Errand<Q, A> errand, Q question) {
        return database.record(tx -> Nodes.isRunning(tx, nodeId)
                        .chain(running -> running
                                ? insert(tx, nodeId, "", question)
                                : Uni.createFrom().failure(new ProblemException(ErrandRunner.ABANDONED))))
                .chain(posted -> await(posted, errand.answer()));
    }

    private static Uni<Posted> insert(Transaction tx, long nodeId, String endpoint, Record question) {
        return tx.update("""
                        delete from errand where id in (
                            select id from errand where answered_at < now() - interval '1 minute' for update skip locked)
                        """)
                .chain(() -> tx.rows(
                        Posted.class,
                        "insert into errand (node_id, endpoint, kind, question) values (?1, nullif(?2, ''), ?3, ?4) returning id",
                        nodeId,
                        endpoint,
                        question.getClass().getSimpleName(),
                        Json.write(question)))
                .map(rows -> rows.get(0));
    }

    /** It needs no time limit: an errand is answered by its node, or else when that node's term is ended. */
    private <A> Uni<A> await(Posted posted, Class<A> type) {
        return Multi.createBy()
                .merging()
                .streams(
                        changes.errands(),
                        Multi.createFrom().ticks().every(IDLE).map(String::valueOf))
                .onOverflow()
                .dropPreviousItems()
                .onItem()
                .transformToUniAndConcatenate(tick -> look(posted))
                .filter(Reply::answered)
                .toUni()
                .map(reply -> {
                    if (reply.problem != null) {
                        throw new ProblemException(reply.problem);
                    }
                    return Json.read(requireNonNull(reply.answer), type);
                });
    }

    /** The row is gone if its node has been replaced meanwhile. */
    private Uni<Reply> look(Posted posted) {
        return database.transact(tx -> tx.rows(
                        Reply.class,
                        "select answer, problem, answered_at is not null as answered from errand where id = ?1",
                        posted.id))
                .map(rows -> rows.isEmpty() ? new Reply(null, ErrandRunner.ABANDONED, true) : rows.get(0));
    }
}
