package io.signfleet.service.value;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A value as the API shows it.
 *
 * @param screenId null for the whole fleet
 * @param fallback null if it has none of its own. A screen's value then has that of the fleet's, and else two hyphens.
 */
record LiveValue(
        String name,
        @Schema(nullable = true) @Nullable Long screenId,
        String value,
        @Schema(nullable = true) @Nullable String fallback,
        boolean stale,
        @Schema(nullable = true) @Nullable Instant staleAt,
        Instant updatedAt) {
    static final String SELECT = """
            select name, screen_id, text as value, fallback, coalesce(stale_at <= clock_timestamp(), false) as stale, stale_at, updated_at
            from live_value where text is not null
            """;
}
