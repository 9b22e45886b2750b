package io.signfleet.service.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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

    private record Edge(Contender contender, int change) {}

    private Timeline() {}

    /** The stretches in which any campaign shows, in order. Neighbours with the same campaigns are one stretch. */
    public static List<Stretch> of(List<Contender> contenders, ZoneId zone, Span range) {
        List<Stretch> stretches = new ArrayList<>();
        var openWindows = new IdentityHashMap<Contender, Integer>();
        List<Long> showing = List.of();
        Instant since = range.from();
        for (var edges : edgesByInstant(contenders, zone, range).entrySet()) {
            for (Edge edge : edges.getValue()) {
                openWindows.merge(
                        edge.contender, edge.change, (open, change) -> open + change == 0 ? null : open + change);
            }
            List<Long> winners = winnersOf(openWindows.keySet());
            if (!winners.equals(showing)) {
                if (!showing.isEmpty()) {
                    stretches.add(new Stretch(since, edges.getKey(), showing));
                }
                showing = winners;
                since = edges.getKey();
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

    private static Map<Instant, List<Edge>> edgesByInstant(List<Contender> contenders, ZoneId zone, Span range) {
        Map<Instant, List<Edge>> edges = new TreeMap<>();
        for (Contender contender : contenders) {
            for (Span span : contender.timing.spans(zone, range)) {
                edges.computeIfAbsent(span.from(), key -> new ArrayList<>()).add(new Edge(contender, +1));
                edges.computeIfAbsent(span.to(), key -> new ArrayList<>()).add(new Edge(contender, -1));
            }
        }
        return edges;
    }

    private static List<Long> winnersOf(Set<Contender> on) {
        int highest = on.stream().mapToInt(Contender::priority).max().orElse(0);
        return on.stream()
                .filter(contender -> contender.priority == highest)
                .map(Contender::id)
                .sorted()
                .toList();
    }
}
