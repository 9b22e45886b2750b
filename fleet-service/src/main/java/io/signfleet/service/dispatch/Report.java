package io.signfleet.service.dispatch;

import io.signfleet.drivers.search.Found;
import io.signfleet.service.task.TaskType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the agents have learnt since the last batch was recorded. */
final class Report {
    final Map<Long, CardState> states = new HashMap<>();
    final Map<Long, Outcome> outcomes = new HashMap<>();

    /** Percentages, by task. */
    final Map<Long, Integer> progress = new HashMap<>();

    /** Cards that have answered in another screen's place. */
    final List<Found> found = new ArrayList<>();

    /** Screens that no longer have what they confirmed, by its type. */
    final Map<TaskType, Set<Long>> lost = new EnumMap<>(TaskType.class);

    /** Screens that are back, are switched on, have another card or were mended. Whatever failed on them may work now. */
    final Set<Long> revived = new HashSet<>();

    /** Screens whose agents have closed. Once their last word is recorded, another node may take them. */
    final Set<Long> released = new HashSet<>();

    void lose(TaskType type, long screenId) {
        lost.computeIfAbsent(type, key -> new HashSet<>()).add(screenId);
    }

    /** Takes back an older report that could not be recorded. */
    void absorb(Report older) {
        older.states.forEach(states::putIfAbsent);
        older.outcomes.forEach(outcomes::putIfAbsent);
        older.lost.forEach((type, screenIds) -> screenIds.forEach(id -> lose(type, id)));
        revived.addAll(older.revived);
        found.addAll(older.found);
        released.addAll(older.released);
    }

    /** All screens that it says anything of. */
    Set<Long> screenIds() {
        Set<Long> all = new HashSet<>(states.keySet());
        outcomes.values().forEach(outcome -> all.add(outcome.screenId()));
        lost.values().forEach(all::addAll);
        all.addAll(revived);
        all.addAll(released);
        return all;
    }

    void keepOnly(Set<Long> screenIds) {
        states.keySet().retainAll(screenIds);
        outcomes.values().removeIf(outcome -> !screenIds.contains(outcome.screenId()));
        lost.values().forEach(ids -> ids.retainAll(screenIds));
        revived.retainAll(screenIds);
        released.retainAll(screenIds);
    }
}
