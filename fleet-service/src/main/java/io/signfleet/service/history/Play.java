package io.signfleet.service.history;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in which what is known of a screen stayed the same.
 *
 * @param doubt why the state is unknown
 * @param campaignIds those that it was confirmed to hold; in any other state than campaign, those that were due
 * @param emergency its text
 */
public record Play(
        long screenId,
        String screenName,
        Instant from,
        Instant to,
        PlayState state,
        @Schema(nullable = true) @Nullable Doubt doubt,
        List<Long> campaignIds,
        List<String> campaignNames,
        @Schema(nullable = true) @Nullable String emergency) {
    static final String COLUMNS = "screen_id, screen_name, state, doubt, campaign_ids, campaign_names, emergency";

    public enum PlayState {
        CAMPAIGN,
        EMERGENCY,
        FALLBACK,
        BLANK,
        /** Its panel was switched off. */
        OFF,
        UNKNOWN
    }

    public enum Doubt {
        OFFLINE,
        /** The service was not running, or had not asked the card yet. */
        NOT_WATCHED,
        /** The card answered, and held nothing that Signfleet had confirmed. */
        UNCONFIRMED
    }

    /** The stretch that an instant lies in, if the history has it. */
    public static Uni<Optional<Play>> at(Transaction tx, long screenId, Instant instant) {
        return tx.rows(Play.class, """
                        select %s, since as "from", coalesce(until, clock_timestamp()) as "to" from play
                        where screen_id = ?1 and since <= ?2 and (until is null or until > ?2)
                        """.formatted(COLUMNS), screenId, instant)
                .map(rows -> rows.stream().findFirst());
    }
}
