package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.drivers.search.Search;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.node.Errands;
import io.signfleet.service.node.Lease;
import io.signfleet.service.node.Nodes;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/** Runs searches in the background. Each link that a search names is asked by the node that serves it. */
@ApplicationScoped
public class Searches {
    private static final Logger LOG = Logger.getLogger(Searches.class);

    private static final int MAX_RUNNING = 4;
    private static final int KEPT = 100;

    /** Where a search looks: in words, and as links. */
    private record Plan(String scope, List<? extends LinkAddress> links) {}

    private record Begun(SearchRun run, List<Nodes.Share> shares) {}

    private final Database database;
    private final SharedLinks shared;
    private final Lease lease;
    private final Errands errands;
    private final SearchErrand errand;

    Searches(Database database, SharedLinks shared, Lease lease, Errands errands, SearchErrand errand) {
        this.database = database;
        this.shared = shared;
        this.lease = lease;
        this.errands = errands;
        this.errand = errand;
    }

    /** Ends the searches that were begun through a node whose term is over. */
    public static Uni<?> abandon(Transaction tx, long nodeId) {
        return tx.update("""
                        update search set status = 'failed', problem = 'The service stopped.', finished_at = now()
                        where status = 'running' and node_id = ?1
                        """, nodeId).call(() -> tx.announce(Topic.FOUND));
    }

    Uni<SearchRun> start(SearchInput input) {
        Plan plan = plan(input);
        List<String> endpoints = plan.links.stream().map(LinkAddress::endpoint).toList();
        return database.edit(
                        Topic.FOUND,
                        tx -> checkRoom(tx, plan)
                                .chain(() -> Nodes.shareOut(tx, endpoints))
                                .chain(shares -> insert(tx, input, plan).map(run -> new Begun(run, shares))))
                .invoke(begun -> shared.onLoop(() -> run(begun, input))
                        .subscribe()
                        .with(done -> {}, failure -> LOG.warn("A search was not recorded", failure)))
                .map(Begun::run)
                .memoize()
                .indefinitely();
    }

    private Plan plan(SearchInput input) {
        var search = new Search(shared.links(), input.drivers());
        return switch (input.type()) {
            case UDP -> {
                String host = input.udpAddress().getHostAddress();
                yield new Plan(
                        host, List.of(new LinkAddress.Udp(host, input.udpPort().orElse(1))));
            }
            case RANGE ->
                new Plan(
                        input.from() + " to " + requireNonNullElse(input.to(), input.from()),
                        input.endpoints(search.factoryPorts()));
            case BUS -> new Plan(input.bus().endpoint(), List.of(input.bus()));
        };
    }

    private Uni<SearchRun> insert(Transaction tx, SearchInput input, Plan plan) {
        return tx.update(
                        "delete from search where status <> 'running' and id <= (select max(id) - ?1 from search)",
                        KEPT)
                .chain(() -> lease.fence(tx))
                .chain(nodeId -> tx.value(
                        Long.class,
                        "insert into search (type, scope, node_id) values (?1, ?2, ?3) returning id",
                        input.type(),
                        plan.scope,
                        nodeId))
                .chain(id -> SearchRun.load(tx, id));
    }

    /** Two searches of one bus would undo each other's muting and addressing. */
    private static Uni<?> checkRoom(Transaction tx, Plan plan) {
        return tx.values(String.class, "select scope from search where status = 'running'")
                .invoke(running -> {
                    if (running.size() >= MAX_RUNNING || running.contains(plan.scope)) {
                        throw ProblemException.conflict(
                                "type", "has to wait for the search of " + String.join(", ", running));
                    }
                });
    }

    private Uni<?> run(Begun begun, SearchInput input) {
        return Multi.createFrom()
                .iterable(begun.shares)
                .onItem()
                .transformToUniAndMerge(
                        share -> ask(share, new SearchErrand.SearchPart(begun.run.id(), input, share.endpoints()))
                                .onFailure()
                                .recoverWithItem(SearchErrand::problemOf))
                .filter(problem -> !problem.isEmpty())
                .collect()
                .asList()
                .call(problems -> finish(begun.run.id(), problems.isEmpty() ? "" : problems.get(0)));
    }

    /** A bus must not change hands while its cards are muted. */
    private Uni<String> ask(Nodes.Share share, SearchErrand.SearchPart part) {
        return part.input().type() == SearchInput.SearchType.BUS
                ? errands.onLink(part.input().bus(), errand, part)
                : errands.onNode(share.nodeId(), errand, part);
    }

    /** A search that stays marked as running would block the next, so this outlasts a database that is away. */
    private Uni<?> finish(long id, String problem) {
        return database.edit(Topic.FOUND, tx -> tx.update("""
                        update search set status = case when ?2 = '' then 'done' else 'failed' end,
                            problem = nullif(?2, ''), finished_at = clock_timestamp()
                        where id = ?1 and status = 'running'
                        """, id, problem))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(30))
                .atMost(1000);
    }
}
