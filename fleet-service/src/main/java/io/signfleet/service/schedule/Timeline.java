package io.signfleet.service.schedule;

import io.signfleet.service.api.ProblemException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What one screen should show over time: of the campaigns that are on, those with the highest priority. */
public final class Timeline {
    /** A campaign that targets the screen. */
    public record Contender(long id, int priority, Timing timing) {}

    /** A time in which the same campaigns take turns. */
    public record Stretch(Instant from, Instant to, List<Long> campaignIds) {}

    /** What shows at an instant, and a time up to which that holds. */
    public record Moment(List<Long> campaignIds, Instant until) {}

    /** How far {@link #at} looks for the next change. */
    private static final Duration HORIZON = Duration.ofDays(1);

    /** The most windows that a range may hold, unless it is as short as the planner's. */
    private static final long MAX_WINDOWS = 1_000_000;

    private static final long DAYS_ALWAYS_ANSWERED = 10;

    private Timeline() {}

    /**
     * The stretches in which any campaign shows, in order. Neighbours with the same campaigns are one stretch. A long
     * range with too many windows is refused, as a fault of the field {@code to}.
     */
    public static List<Stretch> of(List<Contender> contenders, ZoneId zone, Span range) {
        checkSize(contenders, range);
        var switches = new PriorityQueue<>(Comparator.comparing(Switching::at));
        contenders.stream()
                .map(contender -> new Switching(contender, zone, range))
                .filter(Switching::advance)
                .forEach(switches::add);
        var on = new TreeSet<>(
                Comparator.comparingInt(Contender::priority).reversed().thenComparingLong(Contender::id));
        Map<List<Long>, List<Long>> shared = new HashMap<>();
        List<Stretch> stretches = new ArrayList<>();
        List<Long> showing = List.of();
        Instant since = range.from();
        while (!switches.isEmpty()) {
            Instant now = switches.element().at();
            switchAll(now, switches, on);
            List<Long> winners = winnersOf(on);
            if (!winners.equals(showing)) {
                if (!showing.isEmpty()) {
                    stretches.add(new Stretch(since, now, shared.computeIfAbsent(showing, ids -> ids)));
                }
                showing = winners;
                since = now;
            }
        }
        return stretches;
    }

    public static Moment at(Instant now, List<Contender> contenders, ZoneId zone) {
        Instant horizon = now.plus(HORIZON);
        return of(contenders, zone, new Span(now, horizon)).stream()
                .findFirst()
                .map(first -> first.from.equals(now)
                        ? new Moment(first.campaignIds, first.to)
                        : new Moment(List.of(), first.from))
                .orElse(new Moment(List.of(), horizon));
    }

    private static void checkSize(List<Contender> contenders, Span range) {
        long windowsADay = contenders.stream()
                .mapToLong(contender -> contender.timing.windowsADay())
                .sum();
        long mostDays = Math.max(DAYS_ALWAYS_ANSWERED, MAX_WINDOWS / Math.max(1, windowsADay));
        if (Duration.between(range.from(), range.to()).toDays() > mostDays) {
            throw ProblemException.invalid(
                    "to",
                    "must be at most %d days after from, as this screen's campaigns have %d windows a day"
                            .formatted(mostDays, windowsADay));
        }
    }

    private static void switchAll(Instant now, Queue<Switching> switches, Set<Contender> on) {
        while (!switches.isEmpty() && switches.element().at().equals(now)) {
            Switching next = switches.remove();
            if (next.goesOn()) {
                on.add(next.contender);
            } else {
                on.remove(next.contender);
            }
            if (next.advance()) {
                switches.add(next);
            }
        }
    }

    private static List<Long> winnersOf(SortedSet<Contender> highestFirst) {
        int highest = highestFirst.isEmpty() ? 0 : highestFirst.first().priority;
        return highestFirst.stream()
                .takeWhile(contender -> contender.priority == highest)
                .map(Contender::id)
                .toList();
    }
}
