package io.signfleet.service.dispatch;

import io.signfleet.drivers.search.Found;
import java.util.ArrayList;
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

    /** Screens that no longer have the content that they confirmed. */
    final Set<Long> lostContent = new HashSet<>();

    final Set<Long> lostBrightness = new HashSet<>();

    /** Screens that are back, have another card, or have had maintenance. Whatever failed on them may work now. */
    final Set<Long> revived = new HashSet<>();

    /** Takes back an older report that could not be recorded. */
    void absorb(Report older) {
        older.states.forEach(states::putIfAbsent);
        older.outcomes.forEach(outcomes::putIfAbsent);
        lostContent.addAll(older.lostContent);
        lostBrightness.addAll(older.lostBrightness);
        revived.addAll(older.revived);
        found.addAll(older.found);
    }
}
