package io.signfleet.service.screen;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Colors;
import io.signfleet.service.api.Api;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.json.Names;
import io.signfleet.service.screen.ScreenState.CardClock;
import io.signfleet.service.screen.ScreenState.ManualHold;
import io.signfleet.service.screen.ScreenState.Sync;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Screen} as one row. The wall reads thousands, and PostgreSQL takes three times as long over nested JSON. For
 * the same reason instants come as seconds.
 *
 * @param shown the digest of what the card has confirmed
 * @param overrides null if it has none
 */
record FlatScreen(
        long id,
        String name,
        String model,
        String link,
        int address,
        int width,
        int height,
        Colors colors,
        String timeZone,
        List<String> tags,
        @Nullable Long fallbackProgramId,
        @Nullable Double latitude,
        @Nullable Double longitude,
        String version,
        Connection connection,
        @Nullable Instant since,
        Sync sync,
        @Nullable String problem,
        @Nullable String identity,
        @Nullable Boolean panelOn,
        @Nullable Integer brightness,
        List<Long> campaignIds,
        @Nullable Long emergencyId,
        @Nullable String shown,
        boolean hasValues,
        @Nullable Instant coveredUntil,
        @Nullable Long brightnessPlanId,
        @Nullable Long powerPlanId,
        @Nullable List<ManualHold> overrides,
        long writes,
        int writesToday,
        int budget,
        @Nullable Long ahead,
        @Nullable Instant correctedAt,
        @Nullable Long wasAhead) {

    /** The screen is {@code s}, its state {@code st}, and its current tasks {@code c}, {@code b} and {@code p}. */
    static final String SELECT = """
            select s.id, s.name, s.model, s.link, s.address, s.width, s.height, s.colors, s.time_zone, s.tags,
                s.fallback_program_id, s.latitude, s.longitude, %s,
                st.connection, extract(epoch from st.connection_since) as since,
                case when 'failed' in (c.status, b.status, p.status) then 'failed'
                     when c.status <> 'done' or b.status <> 'done' or p.status <> 'done' then 'pending'
                     else 'in-sync' end as sync,
                coalesce(st.problem, c.problem, b.problem, p.problem, st.plan_problem) as problem,
                st.identity, st.panel_on, st.brightness, st.campaign_ids, st.emergency_id, st.shown, shown.has_values,
                extract(epoch from case when c.status = 'done' then coalesce(c.covered_until, st.steady_until) end) as covered_until,
                st.brightness_plan_id, st.power_plan_id,
                (select json_agg(json_build_object('type', type, 'job_id', job_id, 'until', until) order by type)
                 from override where screen_id = s.id) as overrides,
                st.flash_writes as writes, st.flash_budget as budget,
                case when st.flash_renews_at > now() then st.flash_writes_today else 0 end as writes_today,
                st.clock_ahead as ahead, extract(epoch from st.clock_set_at) as corrected_at, st.clock_was_ahead as was_ahead
            from screen s
                join screen_state st on st.screen_id = s.id
                left join content shown on shown.digest = st.shown
                left join task c on c.screen_id = s.id and c.is_current and c.type = 'content'
                left join task b on b.screen_id = s.id and b.is_current and b.type = 'brightness'
                left join task p on p.screen_id = s.id and p.is_current and p.type = 'power'
            """.formatted(Precondition.versionOf("s"));

    Screen nested() {
        var state = new ScreenState(
                connection,
                since,
                sync,
                problem,
                identity,
                panelOn,
                brightness,
                campaignIds,
                emergencyId,
                preview(),
                coveredUntil,
                brightnessPlanId,
                powerPlanId,
                requireNonNullElse(overrides, List.of()),
                new Flash(writes, writesToday, budget),
                new CardClock(ahead, correctedAt, wasAhead));
        return new Screen(
                id,
                name,
                model,
                link,
                address,
                width,
                height,
                colors,
                timeZone,
                tags,
                fallbackProgramId,
                latitude,
                longitude,
                version,
                state);
    }

    /** Only content with live values has a preview of the screen's own. */
    private @Nullable String preview() {
        if (shown == null) {
            return null;
        }
        return Api.ROOT + "/previews/" + shown + "?model=" + model.replace("&", "%26") + "&width=" + width + "&height="
                + height + "&colors=" + Names.of(colors) + "&timeZone=" + timeZone.replace("+", "%2B")
                + (hasValues ? "&screenId=" + id : "");
    }
}
