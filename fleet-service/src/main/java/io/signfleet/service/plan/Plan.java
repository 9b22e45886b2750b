package io.signfleet.service.plan;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.job.Jobs;
import io.signfleet.service.schedule.Calendars;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.schedule.Timeline;
import io.signfleet.service.schedule.Timeline.Contender;
import io.signfleet.service.settings.Secrets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What some screens should show now, less what they have been told to show. A pure function. */
record Plan(List<Jobs.Wish> wishes, List<Content> contents, List<Outlook> outlooks) {
    /** A screen, the campaigns that target it, and the content of its current task. */
    record ScreenRow(
            long id,
            String timeZone,
            List<Long> campaignIds,
            @Nullable String content) {}

    /** A campaign, and its program's zones as JSON. */
    record CampaignRow(long id, int priority, Schedule schedule, String zones) {}

    /** Programs that take turns, as JSON. Equal content has an equal digest, whichever campaigns it came from. */
    record Content(String digest, String programs) {}

    /** Which campaigns show on a screen, and when to look again. */
    record Outlook(
            long screenId, List<Long> campaignIds, @Nullable Instant planAt) {}

    /** Screens in one time zone with the same campaigns have the same timeline, which is worked out once. */
    private record Audience(String timeZone, List<Long> campaignIds) {}

    static Plan at(Instant now, List<ScreenRow> screens, List<CampaignRow> campaigns, Calendars calendars) {
        Map<Long, CampaignRow> byId = campaigns.stream().collect(Collectors.toMap(CampaignRow::id, row -> row));
        var plan = new Plan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        screens.stream()
                .collect(Collectors.groupingBy(screen -> new Audience(screen.timeZone, screen.campaignIds)))
                .forEach((audience, members) ->
                        plan.add(now, audience, members, id -> requireNonNull(byId.get(id)), calendars));
        return plan;
    }

    private void add(
            Instant now,
            Audience audience,
            List<ScreenRow> members,
            Function<Long, CampaignRow> campaigns,
            Calendars calendars) {
        List<Contender> contenders = audience.campaignIds.stream()
                .map(campaigns)
                .map(row -> new Contender(row.id, row.priority, calendars.timingOf(row.schedule)))
                .toList();
        Timeline.Moment moment = Timeline.at(now, contenders, ZoneId.of(audience.timeZone));
        Optional<Content> content =
                contentOf(moment.campaignIds().stream().map(campaigns).toList());
        content.ifPresent(contents::add);
        String digest = content.map(Content::digest).orElse(null);
        for (ScreenRow screen : members) {
            outlooks.add(new Outlook(screen.id, moment.campaignIds(), contenders.isEmpty() ? null : moment.until()));
            if (!Objects.equals(digest, screen.content)) {
                wishes.add(new Jobs.Wish(screen.id, digest, null));
            }
        }
    }

    private static Optional<Content> contentOf(List<CampaignRow> winners) {
        if (winners.isEmpty()) {
            return Optional.empty();
        }
        String programs =
                winners.stream().map(CampaignRow::zones).distinct().collect(Collectors.joining(",", "[", "]"));
        return Optional.of(new Content(Secrets.sha256(programs).substring(0, 32), programs));
    }
}
