package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An agent for every screen in the database. */
final class Roster {
    /** What has changed among the screens. */
    record Edits(List<ScreenRow> edited, Set<Long> deleted) {}

    private final Surroundings around;
    private final Map<Long, Agent> agents = new HashMap<>();
    private long revision;

    Roster(Surroundings around) {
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
        around.values().forget(changes.deleted);
        for (ScreenRow row : changes.edited) {
            Agent agent = agents.get(row.id());
            agents.put(
                    row.id(), agent == null ? new Agent(row, around, this::ownerOf).startPolling() : agent.edited(row));
            revision = row.revision();
        }
    }

    void start(Work work) {
        requireNonNull(agents.get(work.task().screenId())).start(work);
    }

    List<Long> runningTaskIds() {
        return agents.values().stream().flatMap(Agent::runningTaskIds).toList();
    }

    List<FrameResource.Frame> framesOf(long screenId) {
        return Optional.ofNullable(agents.get(screenId)).map(Agent::frames).orElse(List.of());
    }

    void unwatch() {
        agents.values().forEach(Agent::unwatch);
    }

    void close() {
        agents.values().forEach(Agent::close);
    }

    private Optional<String> ownerOf(String identity) {
        return agents.values().stream()
                .flatMap(agent -> agent.ownerOf(identity).stream())
                .findFirst();
    }

    private Uni<Set<Long>> findDeleted(Transaction tx) {
        return tx.values(
                        Long.class, "select unnest(cast(?1 as bigint[])) except select id from screen", agents.keySet())
                .map(Set::copyOf);
    }
}
