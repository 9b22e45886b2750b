package io.signfleet.service.history;

import io.signfleet.service.caller.Caller;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One report: its rows, the query for them, and its columns as CSV. A query reads {@code cut}, which holds the stretches
 * that were asked for, cut to the range, with their length as {@code seconds}.
 */
record Report<T>(Class<T> row, String query, List<String> header, Function<T, List<?>> cells) {
    /**
     * How long a campaign was due on its screens, added up over them, and what became of that time.
     *
     * @param screens those that confirmed it
     * @param confirmedSeconds in which a card held it, with its panel on
     * @param sharedSeconds the part of those in which it took turns with others
     * @param coveredSeconds by an emergency
     */
    record CampaignPlay(
            long campaignId,
            String name,
            int screens,
            long confirmedSeconds,
            long sharedSeconds,
            long offSeconds,
            long coveredSeconds,
            long unknownSeconds) {}

    /**
     * A screen's time. Online, offline and not watched add up to all that is on record.
     *
     * @param uptimePercent of the time in which it was watched; null if there was none
     * @param showingSeconds the part of its time online in which it held a campaign, an emergency or its fallback
     */
    record Uptime(
            long screenId,
            String name,
            @Schema(nullable = true) @Nullable Double uptimePercent,
            long onlineSeconds,
            long offlineSeconds,
            long notWatchedSeconds,
            long showingSeconds,
            int outages) {}

    static final Report<Play> PLAYS = new Report<>(
            Play.class,
            "select " + Play.COLUMNS + ", \"from\", \"to\" from cut order by screen_id, \"from\"",
            List.of(
                    "screenId",
                    "screen",
                    "from",
                    "to",
                    "seconds",
                    "state",
                    "doubt",
                    "campaignIds",
                    "campaigns",
                    "emergency"),
            play -> Arrays.asList(
                    play.screenId(),
                    play.screenName(),
                    play.from(),
                    play.to(),
                    Duration.between(play.from(), play.to()).toMillis() / 1000.0,
                    play.state(),
                    play.doubt(),
                    play.campaignIds(),
                    play.campaignNames(),
                    play.emergency()));

    static final Report<CampaignPlay> CAMPAIGNS = new Report<>(
            CampaignPlay.class,
            """
            select due.id as campaign_id,
                coalesce((select name from campaign where id = due.id), (array_agg(due.name order by "from" desc))[1]) as name,
                count(distinct screen_id) filter (where state = 'campaign') as screens,
                %s as confirmed_seconds, %s as shared_seconds, %s as off_seconds, %s as covered_seconds, %s as unknown_seconds
            from cut, unnest(campaign_ids, campaign_names) due (id, name)
            where cast(?4 as bigint) in (0, due.id) group by due.id order by due.id""".formatted(
                            seconds("state = 'campaign'"),
                            seconds("state = 'campaign' and cardinality(campaign_ids) > 1"),
                            seconds("state = 'off'"),
                            seconds("state = 'emergency'"),
                            seconds("state = 'unknown'")),
            List.of(
                    "campaignId",
                    "campaign",
                    "screens",
                    "confirmedSeconds",
                    "sharedSeconds",
                    "offSeconds",
                    "coveredSeconds",
                    "unknownSeconds"),
            row -> List.of(
                    row.campaignId,
                    row.name,
                    row.screens,
                    row.confirmedSeconds,
                    row.sharedSeconds,
                    row.offSeconds,
                    row.coveredSeconds,
                    row.unknownSeconds));

    private static final String ONLINE = "coalesce(doubt, 'unconfirmed') = 'unconfirmed'";

    static final Report<Uptime> SCREENS = new Report<>(
            Uptime.class,
            """
            select screen_id,
                coalesce((select name from screen where id = screen_id), (array_agg(screen_name order by "from" desc))[1]) as name,
                round(100 * coalesce(sum(seconds) filter (where %s), 0)
                    / nullif(sum(seconds) filter (where doubt is distinct from 'not-watched'), 0), 2) as uptime_percent,
                %s as online_seconds, %s as offline_seconds, %s as not_watched_seconds, %s as showing_seconds,
                count(*) filter (where doubt = 'offline' and doubt_before is distinct from 'offline') as outages
            from (select *, lag(doubt) over (partition by screen_id order by "from") as doubt_before from cut) cut
            group by screen_id order by screen_id""".formatted(
                            ONLINE,
                            seconds(ONLINE),
                            seconds("doubt = 'offline'"),
                            seconds("doubt = 'not-watched'"),
                            seconds("state in ('campaign', 'emergency', 'fallback')")),
            List.of(
                    "screenId",
                    "screen",
                    "uptimePercent",
                    "onlineSeconds",
                    "offlineSeconds",
                    "notWatchedSeconds",
                    "showingSeconds",
                    "outages"),
            row -> Arrays.asList(
                    row.screenId,
                    row.name,
                    row.uptimePercent,
                    row.onlineSeconds,
                    row.offlineSeconds,
                    row.notWatchedSeconds,
                    row.showingSeconds,
                    row.outages));

    /** Its parameters are from, to, a screen's id and a campaign's. An id of 0 stands for all. */
    String sql(Caller caller) {
        return """
                with cut as (
                    select play.*, "from", "to", extract(epoch from "to" - "from") as seconds
                    from play, lateral (select greatest(since, ?1) as "from", least(until, now(), ?2) as "to") ends
                    where since < ?2 and (until is null or until > ?1) and "from" < "to" and %s
                        and cast(?3 as bigint) in (0, screen_id) and (cast(?4 as bigint) = 0 or ?4 = any(campaign_ids)))
                """.formatted(caller.reaches("screen_id")) + query;
    }

    private static String seconds(String condition) {
        return "round(coalesce(sum(seconds) filter (where " + condition + "), 0))";
    }
}
