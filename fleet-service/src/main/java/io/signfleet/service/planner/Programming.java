package io.signfleet.service.planner;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.schedule.Span;
import io.signfleet.service.schedule.Timeline;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a screen shows over a range of time, the gaps between its campaigns included. */
public final class Programming {
    /**
     * A time in which the same campaigns show, or none.
     *
     * @param programs the distinct ones that take turns, each as the JSON of its zones
     */
    public record Part(Instant from, Instant to, List<Long> campaignIds, List<String> programs) {}

    /** Screens that agree in this have the same programming, which is worked out once. */
    public record Audience(ZoneId zone, List<Facts.Entrant> campaigns, Optional<String> fallback) {
        public static Audience of(Subject screen, Facts facts) {
            return new Audience(screen.timeZone(), facts.campaignsOf(screen), facts.fallbackOf(screen));
        }

        /** With this in place of the campaign with its id, or beside the others. */
        public Audience with(Facts.Entrant campaign) {
            List<Facts.Entrant> all = Stream.concat(without(campaign.id()).campaigns.stream(), Stream.of(campaign))
                    .toList();
            return new Audience(zone, all, fallback);
        }

        public Audience without(long campaignId) {
            return new Audience(
                    zone,
                    campaigns.stream().filter(one -> one.id() != campaignId).toList(),
                    fallback);
        }

        public List<Timeline.Stretch> timeline(Span range) {
            return Timeline.of(campaigns.stream().map(Facts.Entrant::contender).toList(), zone, range);
        }
    }

    private Programming() {}

    /** The parts cover the range, in order. */
    public static List<Part> of(Audience audience, Span range) {
        Map<Long, String> zones =
                audience.campaigns.stream().collect(Collectors.toMap(Facts.Entrant::id, Facts.Entrant::zones));
        List<String> fallback = audience.fallback.stream().toList();
        List<Part> parts = new ArrayList<>();
        Instant reached = range.from();
        for (Timeline.Stretch stretch : audience.timeline(range)) {
            if (reached.isBefore(stretch.from())) {
                parts.add(new Part(reached, stretch.from(), List.of(), fallback));
            }
            List<String> programs = stretch.campaignIds().stream()
                    .map(id -> requireNonNull(zones.get(id)))
                    .distinct()
                    .toList();
            parts.add(new Part(stretch.from(), stretch.to(), stretch.campaignIds(), programs));
            reached = stretch.to();
        }
        if (reached.isBefore(range.to())) {
            parts.add(new Part(reached, range.to(), List.of(), fallback));
        }
        return parts;
    }
}
