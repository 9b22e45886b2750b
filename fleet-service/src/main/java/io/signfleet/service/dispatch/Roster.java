package io.signfleet.service.dispatch;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An agent for each screen that this node has. */
final class Roster {
    /** What has changed among those screens. */
    record Edits(List<ScreenRow> edited, Set<Long> deleted, boolean moreToTake) {}

    private final Surroundings around;
    /** {@link #findEdits} reads its keys from another thread. */
    private final Map<Long, Agent> agents = new ConcurrentHashMap<>();

    private long revision;

    Roster(Surroundings around) {
        this.around = around;
    }

    /**
     * Takes the screens that are free for this node. Deleted screens leave no row to find, so they are looked for, but only
     * when the count gives a deletion away.
     *
     * @param inDoubt whether screens may have been taken without our knowing
     */
    Uni<Edits> findEdits(Transaction tx, long nodeId, boolean inDoubt) {
        return Custody.take(tx, nodeId)
                .chain(taken -> Ledger.screens(tx, nodeId, inDoubt ? 0 : revision, taken)
                        .chain(edited -> findDeleted(tx, nodeId, edited)
                                .map(deleted -> new Edits(edited, deleted, taken.size() == Custody.MAX_TAKEN))));
    }

    /** A rewired screen is let go, as its new link may be another node's. */
    void apply(Edits changes) {
        changes.deleted.forEach(this::release);
        for (ScreenRow row : changes.edited) {
            revision = Math.max(revision, row.revision());
            Agent agent = agents.get(row.id());
            if (row.rewired()) {
                release(row.id());
            } else if (agent == null) {
                agents.put(row.id(), new Agent(row, around).startPolling());
            } else {
                agent.edited(row);
            }
        }
    }

    void release(long screenId) {
        Optional.ofNullable(agents.remove(screenId)).ifPresent(Agent::close);
        around.report().get().released.add(screenId);
    }

    /** A task whose screen has just been let go is left for the next node. */
    void start(Work work) {
        Agent agent = agents.get(work.task().screenId());
        if (agent == null) {
            around.report().get().outcomes.put(work.task().id(), Outcome.notStarted(work.task()));
        } else {
            agent.start(work);
        }
    }

    List<Long> runningTaskIds() {
        return agents.values().stream().flatMap(Agent::runningTaskIds).toList();
    }

    /** Empty if the screen is not here. */
    Optional<List<FrameResource.Frame>> framesOf(long screenId) {
        return Optional.ofNullable(agents.get(screenId)).map(Agent::frames);
    }

    void close() {
        agents.values().forEach(Agent::close);
        agents.clear();
    }

    private Uni<Set<Long>> findDeleted(Transaction tx, long nodeId, List<ScreenRow> edited) {
        long expected = agents.size()
                + edited.stream().filter(row -> !agents.containsKey(row.id())).count();
        return tx.value(Long.class, "select count(*) from screen_state where node_id = ?1", nodeId)
                .chain(count -> count == expected
                        ? Uni.createFrom().item(List.<Long>of())
                        : tx.values(
                                Long.class,
                                "select unnest(cast(?1 as bigint[])) except select screen_id from screen_state where node_id = ?2",
                                agents.keySet(),
                                nodeId))
                .map(Set::copyOf);
    }
}
