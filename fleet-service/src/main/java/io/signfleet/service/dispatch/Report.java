package io.signfleet.service.dispatch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the agents have learnt since the last batch was recorded. */
final class Report {
    final Map<Long, CardState> states = new HashMap<>();
    final Map<Long, Outcome> outcomes = new HashMap<>();

    /** Screens that no longer have the content that they confirmed. */
    final Set<Long> lostContent = new HashSet<>();

    final Set<Long> lostBrightness = new HashSet<>();

    /** Screens that are back, or have another card. Whatever failed on them may work now. */
    final Set<Long> revived = new HashSet<>();

    /** Takes back an older report that could not be recorded. */
    void absorb(Report older) {
        older.states.forEach(states::putIfAbsent);
        older.outcomes.forEach(outcomes::putIfAbsent);
        lostContent.addAll(older.lostContent);
        lostBrightness.addAll(older.lostBrightness);
        revived.addAll(older.revived);
    }
}
