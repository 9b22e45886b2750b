package io.signfleet.service.agenda;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.planner.Facts;
import io.signfleet.service.planner.Programming;
import io.signfleet.service.schedule.Span;
import io.signfleet.service.schedule.Timeline;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The campaigns of some screens over some days.
 *
 * @param screens how many there are
 * @param timeZones theirs. Times are each screen's own, so one campaign is one occurrence in all of them.
 * @param items the first 10,000, by their start
 * @param total of the occurrences
 */
record Agenda(int screens, List<String> timeZones, List<Occurrence> items, int total) {
    private static final int MAX_ITEMS = 10_000;

    /**
     * A time in which a campaign is on.
     *
     * @param hiddenBy the campaigns that outrank it then; none if it shows
     * @param screens on how many screens it is so
     */
    record Occurrence(
            long campaignId,
            String name,
            int priority,
            LocalDateTime from,
            LocalDateTime to,
            List<Long> hiddenBy,
            int screens) {
        private Occurrence on(int count) {
            return new Occurrence(campaignId, name, priority, from, to, hiddenBy, count);
        }
    }

    /** @param to the day after the last */
    static Agenda of(Facts facts, LocalDate from, LocalDate to) {
        Map<Occurrence, Integer> counts = new HashMap<>();
        facts.screens().stream()
                .collect(Collectors.groupingBy(screen -> Programming.Audience.of(screen, facts), Collectors.counting()))
                .forEach((audience, screens) -> occurrencesOf(audience, from, to)
                        .forEach(one -> counts.merge(one, screens.intValue(), Integer::sum)));
        List<Occurrence> items = counts.entrySet().stream()
                .map(one -> one.getKey().on(one.getValue()))
                .sorted(Comparator.comparing(Occurrence::from).thenComparingLong(Occurrence::campaignId))
                .limit(MAX_ITEMS)
                .toList();
        List<String> zones = facts.screens().stream()
                .map(screen -> screen.timeZone().getId())
                .distinct()
                .sorted()
                .toList();
        return new Agenda(facts.screens().size(), zones, items, counts.size());
    }

    private static List<Occurrence> occurrencesOf(Programming.Audience audience, LocalDate from, LocalDate to) {
        ZoneId zone = audience.zone();
        var range = new Span(
                from.atStartOfDay(zone).toInstant(), to.atStartOfDay(zone).toInstant());
        NavigableMap<Instant, List<Long>> winners = new TreeMap<>();
        audience.timeline(range).forEach(stretch -> winners.put(stretch.from(), stretch.campaignIds()));
        List<Occurrence> all = new ArrayList<>();
        for (Facts.Entrant campaign : audience.campaigns()) {
            for (Timeline.Stretch on : Timeline.of(List.of(campaign.contender()), zone, range)) {
                // While it is on something wins, so the winners change only where a stretch begins.
                Instant since = on.from();
                List<Long> hiddenBy = above(
                        campaign, requireNonNull(winners.floorEntry(since)).getValue());
                for (var change : winners.subMap(since, false, on.to(), false).entrySet()) {
                    List<Long> next = above(campaign, change.getValue());
                    if (!next.equals(hiddenBy)) {
                        all.add(occurrence(campaign, since, change.getKey(), zone, hiddenBy));
                        since = change.getKey();
                        hiddenBy = next;
                    }
                }
                all.add(occurrence(campaign, since, on.to(), zone, hiddenBy));
            }
        }
        return all;
    }

    private static List<Long> above(Facts.Entrant campaign, List<Long> winners) {
        return winners.contains(campaign.id()) ? List.of() : winners;
    }

    private static Occurrence occurrence(
            Facts.Entrant campaign, Instant from, Instant to, ZoneId zone, List<Long> hiddenBy) {
        return new Occurrence(
                campaign.id(),
                campaign.name(),
                campaign.priority(),
                LocalDateTime.ofInstant(from, zone),
                LocalDateTime.ofInstant(to, zone),
                hiddenBy,
                0);
    }
}
