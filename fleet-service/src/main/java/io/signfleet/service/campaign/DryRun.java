package io.signfleet.service.campaign;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.planner.Facts;
import io.signfleet.service.planner.Facts.Entrant;
import io.signfleet.service.planner.Programming;
import io.signfleet.service.planner.Programming.Audience;
import io.signfleet.service.planner.Subject;
import io.signfleet.service.program.Fit;
import io.signfleet.service.schedule.Span;
import io.signfleet.service.schedule.Timeline;
import io.signfleet.service.schedule.Timeline.Stretch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What saving a campaign would do between two instants. Emergencies are left out of it.
 *
 * @param changes the screens that would show something else than they will without it
 * @param hidden where it outranks another campaign, or another outranks it
 * @param misfits the screens that cannot show its program, for which it would be refused
 */
record DryRun(Instant from, Instant to, List<Change> changes, List<Hidden> hidden, List<Fit.Misfit> misfits) {
    /** Stands for a campaign that has no id yet. */
    static final long NEW = 0;

    /** @param atOnce whether what it shows now is among that */
    @Schema(name = "ScreenChange")
    record Change(long screenId, String screenName, boolean atOnce, Instant firstAt) {}

    /**
     * One campaign that is on while another shows. The id of one that is not saved yet is 0.
     *
     * @param screens on how many that happens
     * @param whollyOn on how many of those it never shows
     */
    record Hidden(
            long campaignId,
            String name,
            long byCampaignId,
            String byName,
            int screens,
            int whollyOn,
            Instant firstAt) {
        private Hidden plus(Hidden more) {
            return new Hidden(
                    campaignId,
                    name,
                    byCampaignId,
                    byName,
                    screens + more.screens,
                    whollyOn + more.whollyOn,
                    firstAt.isBefore(more.firstAt) ? firstAt : more.firstAt);
        }
    }

    private record Turn(Audience before, Audience after) {}

    /** @param facts of the screens that have the campaign, or would have */
    static DryRun of(
            Facts facts, Entrant draft, Set<Long> targeted, Instant now, Span range, List<Fit.Misfit> misfits) {
        Map<Turn, List<Subject>> alike = facts.screens().stream().collect(Collectors.groupingBy(screen -> {
            Audience before = Audience.of(screen, facts);
            return new Turn(before, targeted.contains(screen.id()) ? before.with(draft) : before.without(draft.id()));
        }));
        List<Change> changes = new ArrayList<>();
        Map<List<Long>, Hidden> hidden = new HashMap<>();
        alike.forEach((turn, screens) -> {
            Optional<Instant> atOnce = firstDifference(turn, new Span(now, now.plusNanos(1)));
            atOnce.or(() -> firstDifference(turn, range))
                    .ifPresent(at -> screens.forEach(
                            screen -> changes.add(new Change(screen.id(), screen.name(), atOnce.isPresent(), at))));
            if (turn.after.campaigns().contains(draft)) {
                hiddenIn(turn.after, draft, range, screens.size())
                        .forEach(one -> hidden.merge(List.of(one.campaignId, one.byCampaignId), one, Hidden::plus));
            }
        });
        changes.sort(Comparator.comparingLong(Change::screenId));
        List<Hidden> sorted = hidden.values().stream()
                .sorted(Comparator.comparingLong(Hidden::campaignId).thenComparingLong(Hidden::byCampaignId))
                .toList();
        return new DryRun(range.from(), range.to(), changes, sorted, misfits);
    }

    private static Optional<Instant> firstDifference(Turn turn, Span range) {
        List<Programming.Part> before = Programming.of(turn.before, range);
        List<Programming.Part> after = Programming.of(turn.after, range);
        int old = 0;
        int fresh = 0;
        Instant at = range.from();
        while (at.isBefore(range.to())) {
            if (!Set.copyOf(before.get(old).programs())
                    .equals(Set.copyOf(after.get(fresh).programs()))) {
                return Optional.of(at);
            }
            at = Collections.min(List.of(before.get(old).to(), after.get(fresh).to()));
            old += before.get(old).to().equals(at) ? 1 : 0;
            fresh += after.get(fresh).to().equals(at) ? 1 : 0;
        }
        return Optional.empty();
    }

    private static List<Hidden> hiddenIn(Audience audience, Entrant draft, Span range, int screens) {
        List<Stretch> timeline = audience.timeline(range);
        Map<Long, List<Stretch>> shows = new HashMap<>();
        timeline.forEach(stretch -> stretch.campaignIds()
                .forEach(id ->
                        shows.computeIfAbsent(id, key -> new ArrayList<>()).add(stretch)));
        Map<Long, List<Stretch>> on = new HashMap<>();
        List<Hidden> hidden = new ArrayList<>();
        for (Entrant other : audience.campaigns()) {
            Entrant lower = other.priority() < draft.priority() ? other : draft;
            Entrant higher = other.priority() < draft.priority() ? draft : other;
            if (lower.priority() < higher.priority() && shows.containsKey(higher.id())) {
                List<Stretch> due = on.computeIfAbsent(
                        lower.id(), id -> Timeline.of(List.of(lower.contender()), audience.zone(), range));
                int wholly = shows.containsKey(lower.id()) ? 0 : screens;
                firstOverlap(due, requireNonNull(shows.get(higher.id())))
                        .ifPresent(at -> hidden.add(
                                new Hidden(lower.id(), lower.name(), higher.id(), higher.name(), screens, wholly, at)));
            }
        }
        return hidden;
    }

    private static Optional<Instant> firstOverlap(List<Stretch> some, List<Stretch> others) {
        for (int i = 0, k = 0; i < some.size() && k < others.size(); ) {
            Stretch one = some.get(i);
            Stretch other = others.get(k);
            if (!one.to().isAfter(other.from())) {
                i++;
            } else if (!other.to().isAfter(one.from())) {
                k++;
            } else {
                return Optional.of(Collections.max(List.of(one.from(), other.from())));
            }
        }
        return Optional.empty();
    }
}
