package io.signfleet.service.node;

import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Records which cards have dialled in to this node, which makes their links its own. Only the links' event loop touches it. */
@Singleton
public class Calls {
    private static final Logger LOG = Logger.getLogger(Calls.class);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration IDLE = Duration.ofHours(1);

    /** Of callers that are no screens, a node remembers its newest. It holds no more calls than this. */
    private static final int MAX_STRANGERS = 20_000;

    /** Its age, unlike its time, does not depend on this machine's clock. */
    private record Call(String endpoint, long ageMillis) {}

    private final Database database;
    private final Lease lease;
    private final Alarm alarm;

    /** When each came, by {@link System#nanoTime}. */
    private final Map<String, Long> pending = new HashMap<>();

    Calls(Database database, Lease lease, SharedLinks shared) {
        this.database = database;
        this.lease = lease;
        alarm = new Alarm(shared.loop().owner(), this::write);
        lease.onChange(() -> {
            if (lease.current().isEmpty()) {
                pending.clear();
            }
        });
    }

    public void note(LinkAddress caller) {
        if (pending.size() < MAX_STRANGERS) {
            pending.put(caller.endpoint(), System.nanoTime());
        }
        alarm.ringWithin(Duration.ZERO);
    }

    private Uni<Duration> write() {
        Map<String, Long> batch = Map.copyOf(pending);
        if (batch.isEmpty()) {
            return Uni.createFrom().item(IDLE);
        }
        return database.edit(Topic.WORK, tx -> lease.fence(tx).chain(nodeId -> store(tx, nodeId, batch)))
                .invoke(() -> batch.forEach(pending::remove))
                .replaceWith(IDLE)
                .onFailure()
                .invoke(failure -> LOG.debug("The calls are recorded again in a moment", failure))
                .onFailure()
                .recoverWithItem(AFTER_FAILURE);
    }

    /** The newest call counts, whichever node records its own first. */
    private static Uni<?> store(Transaction tx, long nodeId, Map<String, Long> batch) {
        long now = System.nanoTime();
        List<Call> calls = batch.entrySet().stream()
                .map(call -> new Call(call.getKey(), TimeUnit.NANOSECONDS.toMillis(now - call.getValue())))
                .toList();
        return tx.value(Boolean.class, """
                        select exists (
                            select from json_to_recordset(cast(cast(?1 as text) as json)) as c (endpoint text)
                                join held_link using (endpoint)
                            where node_id <> ?2)
                        """, Json.write(calls), nodeId)
                .call(heldElsewhere -> heldElsewhere
                        ? tx.announce(Topic.NODES)
                        : Uni.createFrom().voidItem())
                .chain(() -> tx.update("""
                        insert into dial_in (endpoint, node_id, called_at)
                        select endpoint, ?2, clock_timestamp() - age_millis * interval '1 millisecond'
                        from json_to_recordset(cast(cast(?1 as text) as json)) as c (endpoint text, age_millis bigint)
                        on conflict (endpoint) do update set (node_id, called_at) = (excluded.node_id, excluded.called_at)
                            where excluded.called_at >= dial_in.called_at
                        """, Json.write(calls), nodeId))
                .chain(() -> tx.update("""
                        delete from dial_in where endpoint in (
                            select endpoint from dial_in d
                            where node_id = ?1 and not exists (select from screen where endpoint(link) = d.endpoint)
                            order by called_at desc offset ?2)
                        """, nodeId, MAX_STRANGERS));
    }
}
