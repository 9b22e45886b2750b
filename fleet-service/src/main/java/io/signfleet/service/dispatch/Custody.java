package io.signfleet.service.dispatch;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.node.Nodes;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * Which node looks after which screen. The schema's {@code node_for} says whose a link should be. A node takes the screens on
 * it once no other has any there, and only their own node lets go of them, unless its term is ended.
 */
final class Custody {
    /** Bounds a transaction, and how many cards are polled together. What is left over is taken straight after. */
    static final int MAX_TAKEN = 1000;

    /**
     * A screen whose link should be another node's.
     *
     * @param busy whether it has to wait for a task on its link. A call or a port that has gone elsewhere is of no more use.
     */
    record Stray(long screenId, boolean busy) {}

    private Custody() {}

    static Uni<List<Long>> take(Transaction tx, long nodeId) {
        return tx.values(Long.class, """
                        update screen_state set node_id = ?1 where screen_id = any(array(
                            select st.screen_id from screen_state st join screen s on s.id = st.screen_id
                            where st.node_id is null and node_for(endpoint(s.link)) = ?1 and (
                                select count(*) from held_link h where h.endpoint = endpoint(s.link) and h.node_id <> ?1) = 0
                            limit ?2 for no key update of st skip locked))
                        returning screen_id
                        """, nodeId, MAX_TAKEN);
    }

    /** @param among empty for all of the node's screens */
    static Uni<List<Stray>> strays(Transaction tx, long nodeId, List<Long> among) {
        return tx.rows(Stray.class, """
                select screen_id, endpoint !~ '^(serial|dial-in):' and endpoint in (
                    select endpoint from task join held_link using (screen_id) where status = 'running') as busy
                from held_link
                where node_id = ?1 and (cardinality(cast(?2 as bigint[])) = 0 or screen_id = any(?2))
                    and node_for(endpoint) is distinct from ?1
                """, nodeId, among);
    }

    static Uni<Set<Long>> stillOurs(Transaction tx, long nodeId, Set<Long> screenIds) {
        return screenIds.isEmpty()
                ? Uni.createFrom().item(Set.of())
                : tx.values(
                                Long.class,
                                "select screen_id from screen_state where node_id = ?1 and screen_id = any(?2)",
                                nodeId,
                                screenIds)
                        .map(Set::copyOf);
    }

    static Uni<?> release(Transaction tx, Set<Long> screenIds) {
        return screenIds.isEmpty()
                ? Uni.createFrom().voidItem()
                : tx.update("update screen_state set node_id = null where screen_id = any(?1)", screenIds)
                        .call(() -> tx.announce(Topic.SCREENS, Topic.WORK));
    }

    /** Frees all that a node had. Nothing is known of its cards from when it was last seen until they have been asked again. */
    static Uni<?> releaseAll(Transaction tx, Nodes.Ended node) {
        return Claims.release(tx, node.id(), List.of())
                .chain(() -> tx.values(Long.class, """
                        update screen_state set node_id = null, watched = false, doubted_since = null
                        where node_id = ?1 returning screen_id
                        """, node.id()))
                .call(screenIds -> Chronicle.record(tx, screenIds, node.seenAt()))
                .call(() -> tx.announce(Topic.SCREENS, Topic.JOBS));
    }

    /** No agent will find them silent, so they are marked here. */
    static Uni<?> markUnserved(Transaction tx, Instant now) {
        return tx.values(Long.class, """
                        update screen_state st set connection = 'offline', connection_since = ?1, watched = false,
                            problem = format(?2, u.endpoint)
                        from unserved_screen u where u.screen_id = st.screen_id and u.connection <> 'offline'
                        returning st.screen_id
                        """, now, "No running node serves %s. Start its node, or correct the link.")
                .call(screenIds -> Chronicle.record(tx, screenIds, now))
                .call(() -> tx.announce(Topic.NODES));
    }
}
