package io.signfleet.service.screen;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.history.Play;
import io.signfleet.service.planner.Facts;
import io.signfleet.service.planner.Programming;
import io.signfleet.service.planner.Subject;
import io.signfleet.service.schedule.Span;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Why a screen shows what it does at one instant, by the campaigns as they are today.
 *
 * @param localTime on the screen's own clock
 * @param campaigns each that targets it, or would if it were not left out; those that show first
 * @param held what its card was confirmed to hold then; null for the future, and beyond the history
 */
record Why(
        Instant at,
        LocalDateTime localTime,
        Showing showing,
        String summary,
        List<Verdict> campaigns,
        @Schema(nullable = true) @Nullable Play held) {
    enum Showing {
        EMERGENCY,
        CAMPAIGNS,
        FALLBACK,
        NOTHING
    }

    enum Standing {
        SHOWS,
        OUTRANKED,
        OFF,
        /** A rollout has not brought it to this screen yet. */
        HELD_BACK,
        LEFT_OUT
    }

    /** @param reason the rest of a sentence that starts with its name */
    record Verdict(long campaignId, String name, int priority, Standing standing, String reason) {}

    static Uni<Why> load(Transaction tx, long screenId, Instant at, Instant now) {
        return Facts.loadOne(tx, screenId)
                .chain(facts -> absentFrom(tx, screenId)
                        .chain(absent -> (at.isAfter(now)
                                        ? Uni.createFrom().item(Optional.<Play>empty())
                                        : Play.at(tx, screenId, at))
                                .map(held -> of(facts, absent, held, at, now))));
    }

    private static Why of(Facts facts, List<Verdict> absent, Optional<Play> held, Instant at, Instant now) {
        Subject screen = facts.screens().get(0);
        Optional<String> emergency = at.isBefore(now)
                ? held.map(Play::emergency)
                : facts.emergencyOf(screen, at).map(Facts.Emergency::text);
        Programming.Audience audience = Programming.Audience.of(screen, facts);
        List<Long> winnerIds =
                Programming.of(audience, new Span(at, at.plusNanos(1))).get(0).campaignIds();
        List<Facts.Entrant> winners = audience.campaigns().stream()
                .filter(campaign -> winnerIds.contains(campaign.id()))
                .toList();
        List<Verdict> verdicts = Stream.concat(
                        audience.campaigns().stream()
                                .map(campaign ->
                                        judge(campaign, winners, emergency.isPresent(), at, screen.timeZone())),
                        absent.stream())
                .sorted(Comparator.comparing(Verdict::standing)
                        .thenComparing(Verdict::priority, Comparator.reverseOrder()))
                .toList();
        Showing showing = emergency.isPresent()
                ? Showing.EMERGENCY
                : !winners.isEmpty()
                        ? Showing.CAMPAIGNS
                        : audience.fallback().isPresent() ? Showing.FALLBACK : Showing.NOTHING;
        String summary = switch (showing) {
            case EMERGENCY -> "The emergency \"" + emergency.orElseThrow() + "\" covers all else.";
            case CAMPAIGNS ->
                namesOf(winners) + (winners.size() == 1 ? " has" : " take turns, as they share")
                        + " the highest priority of the campaigns that are on.";
            case FALLBACK -> "No campaign is on, so it shows its fallback program.";
            case NOTHING -> "No campaign is on, and it has no fallback program.";
        };
        return new Why(
                at,
                LocalDateTime.ofInstant(at, screen.timeZone()).withNano(0),
                showing,
                summary + held.map(Why::caveat).orElse(""),
                verdicts,
                held.orElse(null));
    }

    private static Verdict judge(
            Facts.Entrant campaign, List<Facts.Entrant> winners, boolean emergency, Instant at, ZoneId zone) {
        BiFunction<Standing, String, Verdict> verdict = (standing, reason) ->
                new Verdict(campaign.id(), campaign.name(), campaign.priority(), standing, reason);
        Optional<String> off = campaign.timing().whyOffAt(at, zone);
        if (off.isPresent()) {
            return verdict.apply(Standing.OFF, off.get());
        } else if (emergency) {
            return verdict.apply(Standing.OUTRANKED, "is on, and covered by the emergency");
        } else if (winners.contains(campaign)) {
            return verdict.apply(Standing.SHOWS, "is on, and nothing outranks it");
        }
        return verdict.apply(
                Standing.OUTRANKED,
                "is on, and outranked by " + namesOf(winners) + " with priority "
                        + winners.get(0).priority());
    }

    private static String caveat(Play held) {
        if (held.state() == Play.PlayState.OFF) {
            return " Its panel is switched off.";
        }
        return held.state() == Play.PlayState.UNKNOWN ? " What its card holds is not confirmed." : "";
    }

    private static String namesOf(List<Facts.Entrant> campaigns) {
        return campaigns.stream().map(campaign -> "\"" + campaign.name() + "\"").collect(Collectors.joining(" and "));
    }

    private static Uni<List<Verdict>> absentFrom(Transaction tx, long screenId) {
        return tx.rows(Verdict.class, """
                select id as campaign_id, name, priority, 'held-back' as standing,
                    'is being rolled out, and has not reached this screen' as reason
                from campaign join held_back on campaign_id = id where screen_id = ?1 and earlier_id is null
                union all
                select id, name, priority, 'left-out', 'leaves this screen out'
                from campaign where ?1 = any(except_screen_ids) and version_of is null
                """, screenId);
    }
}
