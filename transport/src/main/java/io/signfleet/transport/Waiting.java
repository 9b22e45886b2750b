package io.signfleet.transport;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;

/** The attempts that wait for a line: by priority, and then in the order they came. */
final class Waiting {
    private record Turn(Attempt<?, ?> attempt, long arrival) {}

    private static final Comparator<Turn> ORDER =
            Comparator.comparing((Turn turn) -> turn.attempt.priority).thenComparingLong(Turn::arrival);

    private final NavigableSet<Turn> turns = new TreeSet<>(ORDER);
    private long arrivals;

    int size() {
        return turns.size();
    }

    void add(Attempt<?, ?> attempt) {
        turns.add(new Turn(attempt, arrivals++));
    }

    /** How long until an attempt can go, as its card may be resting; empty when none is wanted any more. */
    OptionalLong nanosUntilReady() {
        long soonest = Long.MAX_VALUE;
        for (Iterator<Turn> each = turns.iterator(); each.hasNext() && soonest > 0; ) {
            Attempt<?, ?> attempt = each.next().attempt;
            if (attempt.isAbandoned()) {
                each.remove();
            } else {
                soonest = Math.min(soonest, attempt.peer.restLeftNanos());
            }
        }
        return turns.isEmpty() ? OptionalLong.empty() : OptionalLong.of(soonest);
    }

    /** Whether another card's attempt is ready, and would go before whatever follows from this one. */
    boolean hasRivalOf(Attempt<?, ?> ended) {
        Attempt<?, ?> first = turns.isEmpty() ? ended : turns.first().attempt;
        return first.peer != ended.peer
                && first.priority == ended.priority
                && !first.isAbandoned()
                && first.peer.restLeftNanos() <= 0;
    }

    /** The first attempt whose card is not resting. There must be one. */
    Attempt<?, ?> takeReady() {
        for (Iterator<Turn> each = turns.iterator(); ; ) {
            Attempt<?, ?> attempt = each.next().attempt;
            if (attempt.peer.restLeftNanos() <= 0) {
                each.remove();
                return attempt;
            }
        }
    }

    List<Attempt<?, ?>> takeAll() {
        List<Attempt<?, ?>> all =
                turns.stream().<Attempt<?, ?>>map(Turn::attempt).toList();
        turns.clear();
        return all;
    }
}
