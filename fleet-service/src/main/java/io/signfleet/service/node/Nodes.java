package io.signfleet.service.node;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.settings.NodeSettings;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The table of nodes. Whatever changes it runs under the edit lock. */
@Singleton
public class Nodes {
    /** A node whose term has just been ended, and when it was last known to be watching its screens. */
    public record Ended(long id, Instant seenAt) {}

    /** Those of some links that one node serves. */
    public record Share(long nodeId, List<String> endpoints) {}

    private record Neighbour(long id, long pid) {}

    private final NodeSettings node;
    private final String version;

    /** The lock on an embedded database's directory keeps all other nodes out. */
    private final boolean alone;

    Nodes(Settings settings, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.version = version;
        node = settings.node();
        alone = settings.database().isEmpty();
    }

    public static Uni<Boolean> isRunning(Transaction tx, long nodeId) {
        return tx.value(Boolean.class, "select exists (select from running_node where id = ?1)", nodeId);
    }

    /** The node to do something on a link now, or a 409. */
    public static Uni<Long> servingNow(Transaction tx, String endpoint) {
        return shareOut(tx, List.of(endpoint)).map(shares -> shares.get(0).nodeId);
    }

    /** As {@link #servingNow}, for many links. A network link stays with the node that has it until that lets go. */
    public static Uni<List<Share>> shareOut(Transaction tx, List<String> endpoints) {
        return tx.rows(Share.class, """
                        select coalesce(
                            (select node_id from held_link where endpoint = place and place !~ '^(serial|dial-in):' limit 1),
                            node_for(place), 0) as node_id, array_agg(place order by position) as endpoints
                        from json_array_elements_text(cast(cast(?1 as text) as json)) with ordinality as given (place, position)
                        group by 1
                        """, Json.write(endpoints))
                .invoke(shares -> shares.stream()
                        .filter(share -> share.nodeId == 0)
                        .forEach(unserved -> {
                            throw ProblemException.conflict(
                                    "link", "no running node serves " + unserved.endpoints.get(0));
                        }));
    }

    /** Begins a term for this process. */
    public Uni<Lease.Term> join(Transaction tx) {
        String[] ports = node.serialPorts().toArray(String[]::new);
        return forgetOld(tx, ports).chain(() -> {
            long askedAt = System.nanoTime();
            return tx.value(
                            Long.class,
                            """
                            insert into node (process, name, version, serial_ports, pid, pid_space, lease_until)
                            values (?1, ?2, ?3, ?4, ?5, ?6, clock_timestamp() + ?7 * interval '1 second') returning id
                            """,
                            node.process(),
                            node.name(),
                            version,
                            ports,
                            ProcessHandle.current().pid(),
                            PidSpace.OURS,
                            node.lease().toSeconds())
                    .chain(id -> tx.value(Long.class, "select id from leading_node")
                            .map(leader -> new Lease.Term(id, askedAt, leader.equals(id))));
        });
    }

    /** Ends this process's term, as it stops. */
    public Uni<List<Ended>> leave(Transaction tx) {
        return end(tx, "status = 'stopped', seen_at = clock_timestamp()", "process = ?1", node.process());
    }

    public Uni<List<Ended>> endExpired(Transaction tx) {
        return end(tx, "status = 'lost'", "lease_until < clock_timestamp()");
    }

    /** Ends the terms that need not be waited out: our own earlier one, and those of processes that we know to be gone. */
    public Uni<List<Ended>> endBygone(Transaction tx) {
        return tx.rows(
                        Neighbour.class,
                        "select id, pid from running_node where pid_space = nullif(?1, '')",
                        PidSpace.OURS)
                .chain(neighbours -> Blocking.call(() -> neighbours.stream()
                        .filter(neighbour -> PidSpace.isGone(neighbour.pid))
                        .map(Neighbour::id)
                        .toList()))
                .chain(gone ->
                        end(tx, "status = 'lost'", "?1 or process = ?2 or id = any(?3)", alone, node.process(), gone));
    }

    /** The calls that they held are over, and whoever waits for an errand of theirs hears so. */
    private static Uni<List<Ended>> end(Transaction tx, String change, String condition, Object... parameters) {
        String sql = "update node set %s where status = 'running' and (%s) returning id, seen_at";
        return tx.rows(Ended.class, sql.formatted(change, condition), parameters)
                .call(ended -> tx.each(
                        ended,
                        one -> tx.update("delete from dial_in where node_id = ?1", one.id)
                                .chain(() -> ErrandRunner.abandon(tx, one.id))));
    }

    /** A node takes the place of its predecessor in the list. A serial node otherwise stays, so that its ports stay its own. */
    private Uni<?> forgetOld(Transaction tx, String[] ports) {
        return tx.update("""
                delete from node where status <> 'running' and case when serial_ports <> '{}'
                    then name = ?1 and serial_ports && cast(?2 as text[])
                    else (name = ?1 and cardinality(cast(?2 as text[])) = 0) or seen_at < now() - interval '1 day'
                        or id not in (select id from node where status <> 'running' order by seen_at desc limit 20) end
                """, node.name(), ports);
    }
}
