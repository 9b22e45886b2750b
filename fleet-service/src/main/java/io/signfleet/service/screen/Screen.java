package io.signfleet.service.screen;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.program.PreviewResource;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A screen as the API shows it. */
public record Screen(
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
        ScreenState state) {

    /** Leaves the content's digest in the preview's place; see {@link #withPreviewAddress}. */
    static final String SELECT = """
            select s.id, s.name, s.model, s.link, s.address, s.width, s.height, s.colors, s.time_zone, s.tags,
                json_build_object(
                    'connection', st.connection, 'since', st.connection_since, 'identity', st.identity,
                    'panel_on', st.panel_on, 'brightness', st.brightness, 'campaign_ids', st.campaign_ids,
                    'preview', st.shown,
                    'sync', case when 'failed' in (c.status, b.status) then 'failed'
                                 when c.status <> 'done' or b.status <> 'done' then 'pending'
                                 else 'in-sync' end,
                    'problem', coalesce(st.problem, c.problem, b.problem)) as state
            from screen s
                join screen_state st on st.screen_id = s.id
                left join task c on c.screen_id = s.id and c.is_current and c.type = 'content'
                left join task b on b.screen_id = s.id and b.is_current and b.type = 'brightness'
            """;

    enum Sync {
        IN_SYNC,
        PENDING,
        FAILED
    }

    /**
     * What the card has said.
     *
     * @param since when the connection came to be as it is
     * @param problem what is wrong, and what to do about it
     * @param identity the card's serial number
     * @param brightness in percent, as the card reports it
     * @param campaignIds the campaigns that should show now
     * @param preview the address of a picture of what it is confirmed to hold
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
            @Schema(nullable = true) @Nullable String preview) {

        private ScreenState withPreview(String address) {
            return new ScreenState(
                    connection, since, sync, problem, identity, panelOn, brightness, campaignIds, address);
        }
    }

    public static Uni<Screen> load(Transaction tx, long id) {
        return tx.one(Screen.class, "screen", SELECT + "where s.id = ?1", id).map(Screen::withPreviewAddress);
    }

    Screen withPreviewAddress() {
        if (state.preview == null) {
            return this;
        }
        String preview = PreviewResource.addressOf(state.preview, model, new Panel(width, height, colors), timeZone);
        return new Screen(
                id, name, model, link, address, width, height, colors, timeZone, tags, state.withPreview(preview));
    }
}
