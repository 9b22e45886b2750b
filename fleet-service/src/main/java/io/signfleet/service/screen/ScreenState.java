package io.signfleet.service.screen;

import io.signfleet.service.api.Api;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a screen should show, and what its card has said.
 *
 * @param since when the connection came to be as it is
 * @param problem what is wrong, and what to do about it
 * @param identity the card's serial number
 * @param brightness in percent, as the card reports it
 * @param campaignIds the campaigns that should show now, unless an emergency covers them
 * @param preview the address of a picture of what it is confirmed to hold
 * @param coveredUntil up to when the card, if it were cut off now, would show the right campaigns by itself
 * @param overrides the manual jobs that hold it against its plans
 */
record ScreenState(
        Connection connection,
        @Schema(nullable = true) @Nullable Instant since,
        Sync sync,
        @Schema(nullable = true) @Nullable String problem,
        @Schema(nullable = true) @Nullable String identity,
        @Schema(nullable = true) @Nullable Boolean panelOn,
        @Schema(nullable = true) @Nullable Integer brightness,
        List<Long> campaignIds,
        @Schema(nullable = true) @Nullable Long emergencyId,
        @Schema(nullable = true) @Nullable String preview,
        @Schema(nullable = true) @Nullable Instant coveredUntil,
        @Schema(nullable = true) @Nullable Long brightnessPlanId,
        @Schema(nullable = true) @Nullable Long powerPlanId,
        List<ManualHold> overrides,
        Flash flash,
        CardClock clock) {
    /** Of the screen {@code s}. Only content with live values has a preview of the screen's own. */
    static final String AS_JSON = """
            json_build_object(
                'connection', st.connection, 'since', st.connection_since, 'identity', st.identity,
                'panel_on', st.panel_on, 'brightness', st.brightness, 'campaign_ids', st.campaign_ids,
                'emergency_id', st.emergency_id, 'brightness_plan_id', st.brightness_plan_id, 'power_plan_id', st.power_plan_id,
                'preview', '%s/previews/' || st.shown || '?model=' || replace(s.model, '&', '%%26') || '&width=' || s.width
                    || '&height=' || s.height || '&colors=' || s.colors || '&timeZone=' || replace(s.time_zone, '+', '%%2B')
                    || case when shown.has_values then '&screenId=' || s.id else '' end,
                'covered_until', case when c.status = 'done' then coalesce(c.covered_until, st.steady_until) end,
                'sync', case when 'failed' in (c.status, b.status, p.status) then 'failed'
                             when c.status <> 'done' or b.status <> 'done' or p.status <> 'done' then 'pending'
                             else 'in-sync' end,
                'problem', coalesce(st.problem, c.problem, b.problem, p.problem, st.plan_problem),
                'overrides', array(select json_build_object('type', type, 'job_id', job_id, 'until', until)
                                   from override where screen_id = s.id order by type),
                'clock', json_build_object('ahead_seconds', st.clock_ahead, 'corrected_at', st.clock_set_at, 'was_ahead_seconds', st.clock_was_ahead),
                'flash', json_build_object('writes', st.flash_writes, 'daily_budget', st.flash_budget,
                    'writes_today', case when st.flash_renews_at > now() then st.flash_writes_today else 0 end))""".formatted(Api.ROOT);

    static final String JOINS = """
            join screen_state st on st.screen_id = s.id
            left join content shown on shown.digest = st.shown
            left join task c on c.screen_id = s.id and c.is_current and c.type = 'content'
            left join task b on b.screen_id = s.id and b.is_current and b.type = 'brightness'
            left join task p on p.screen_id = s.id and p.is_current and p.type = 'power'""";

    enum Sync {
        IN_SYNC,
        PENDING,
        FAILED
    }

    /**
     * The card's clock. Seconds are negative when it is behind, and null when it has told no valid time.
     *
     * @param aheadSeconds beyond what the card can tell, which on BX-K and BX-6 is a minute
     * @param correctedAt when it was last found to be wrong, by {@code wasAheadSeconds}
     */
    record CardClock(
            @Schema(nullable = true) @Nullable Long aheadSeconds,
            @Schema(nullable = true) @Nullable Instant correctedAt,
            @Schema(nullable = true) @Nullable Long wasAheadSeconds) {}

    /** @param until null if it lasts until it is released */
    record ManualHold(
            @Schema(examples = {"brightness", "power"}) String type,
            @Schema(nullable = true) @Nullable Long jobId,
            @Schema(nullable = true) @Nullable Instant until) {}
}
