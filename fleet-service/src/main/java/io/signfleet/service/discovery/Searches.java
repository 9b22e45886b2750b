package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.search.Found;
import io.signfleet.drivers.search.Search;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs searches in the background, and records what they find as they find it. */
@ApplicationScoped
class Searches {
    private static final Logger LOG = Logger.getLogger(Searches.class);

    private static final int MAX_RUNNING = 4;
    private static final int KEPT = 100;

    /** A search that is ready to run, and where it looks, in words. */
    private record Plan(String scope, Multi<Found> cards) {}

    private record Owner(
            String model, int address, @Nullable String identity) {}

    private final Database database;
    private final SharedLinks shared;

    Searches(Database database, SharedLinks shared) {
        this.database = database;
        this.shared = shared;
    }

    void endInterrupted(@Observes StartupEvent event) {
        database.transact(tx -> tx.update("""
                        update search set status = 'failed', problem = 'The service stopped.', finished_at = now()
                        where status = 'running'
                        """)).await().indefinitely();
    }

    Uni<SearchRun> start(SearchInput input) {
        Plan plan = plan(input);
        return database.edit(
                        Topic.FOUND,
                        tx -> checkRoom(tx, plan)
                                .chain(() -> tx.update(
                                        "delete from search where status <> 'running' and id <= (select max(id) - ?1 from search)",
                                        KEPT))
                                .chain(() -> tx.rows(
                                        SearchRun.class,
                                        "insert into search (type, scope) values (?1, ?2) returning *",
                                        input.type(),
                                        plan.scope)))
                .map(rows -> rows.get(0))
                .invoke(run -> shared.onLoop(() -> run(run.id(), plan))
                        .subscribe()
                        .with(done -> {}, failure -> LOG.warn("A search was not recorded", failure)))
                .memoize()
                .indefinitely();
    }

    private Plan plan(SearchInput input) {
        var search = new Search(shared.links(), input.drivers());
        return switch (input.type()) {
            case UDP ->
                new Plan(input.udpAddress().getHostAddress(), search.byUdp(input.udpAddress(), input.udpPort()));
            case RANGE ->
                new Plan(
                        input.from() + " to " + requireNonNullElse(input.to(), input.from()),
                        search.atEach(input.endpoints(search.factoryPorts())));
            case BUS -> new Plan(input.bus().endpoint(), onBus(search, input.bus(), input));
        };
    }

    private Multi<Found> onBus(Search search, LinkAddress bus, SearchInput input) {
        return database.transact(tx -> tx.rows(Owner.class, """
                        select s.model, s.address, st.identity from screen s join screen_state st on st.screen_id = s.id
                        where endpoint(s.link) = ?1
                        """, bus.endpoint()))
                .onItem()
                .transformToMulti(owners -> search.onBus(
                        bus,
                        input.firstAddress(),
                        input.lastAddress(),
                        driver -> owners.stream()
                                .filter(owner ->
                                        Models.named(owner.model).family().equals(driver.family()))
                                .collect(Collectors.toMap(
                                        Owner::address,
                                        owner -> Optional.ofNullable(owner.identity),
                                        (one, other) -> one))));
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

    private Uni<?> run(long id, Plan plan) {
        return plan.cards
                .onOverflow()
                .buffer(SearchInput.MAX_ENDPOINTS * 8)
                .call(card -> database.edit(
                        Topic.FOUND,
                        tx -> Sightings.record(tx, List.of(card))
                                .chain(() -> tx.update("update search set found = found + 1 where id = ?1", id))))
                .onItem()
                .ignoreAsUni()
                .replaceWith("")
                .onFailure()
                .recoverWithItem(failure -> requireNonNullElse(failure.getMessage(), failure.toString()))
                .call(problem -> finish(id, problem));
    }

    /** A search that stays marked as running would block the next, so this outlasts a database that is away. */
    private Uni<?> finish(long id, String problem) {
        return database.edit(Topic.FOUND, tx -> tx.update("""
                        update search set status = case when ?2 = '' then 'done' else 'failed' end,
                            problem = nullif(?2, ''), finished_at = clock_timestamp()
                        where id = ?1
                        """, id, problem))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(30))
                .atMost(1000);
    }
}
