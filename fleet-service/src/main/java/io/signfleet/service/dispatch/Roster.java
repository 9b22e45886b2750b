package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An agent for every screen in the database. */
final class Roster {
    /** What has changed among the screens. */
    record Edits(List<ScreenRow> edited, Set<Long> deleted) {}

    private final Agent.Surroundings around;
    private final Map<Long, Agent> agents = new HashMap<>();
    private long revision;

    Roster(Agent.Surroundings around) {
        this.around = around;
    }

    /** Deleted screens leave no row to find, so they are looked for, but only when the count gives a deletion away. */
    Uni<Edits> findEdits(Transaction tx) {
        return Ledger.screensAfter(tx, revision).chain(edited -> {
            long expected = agents.size()
                    + edited.stream()
                            .filter(row -> !agents.containsKey(row.id()))
                            .count();
            return tx.value(Long.class, "select count(*) from screen")
                    .chain(count -> count == expected ? Uni.createFrom().item(Set.<Long>of()) : findDeleted(tx))
                    .map(deleted -> new Edits(edited, deleted));
        });
    }

    void apply(Edits changes) {
        changes.deleted.forEach(id -> requireNonNull(agents.remove(id)).close());
        for (ScreenRow row : changes.edited) {
            agents.compute(
                    row.id(), (id, agent) -> agent == null ? new Agent(row, around).startPolling() : agent.edited(row));
            revision = row.revision();
        }
    }

    void start(Work work) {
        requireNonNull(agents.get(work.task().screenId())).start(work);
    }

    List<Long> runningTaskIds() {
        return agents.values().stream().flatMap(Agent::runningTaskIds).toList();
    }

    void close() {
        agents.values().forEach(Agent::close);
    }

    private Uni<Set<Long>> findDeleted(Transaction tx) {
        return tx.values(
                        Long.class, "select unnest(cast(?1 as bigint[])) except select id from screen", agents.keySet())
                .map(Set::copyOf);
    }
}
