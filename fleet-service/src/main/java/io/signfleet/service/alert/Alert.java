package io.signfleet.service.alert;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An alert, as the API and the messages give it.
 *
 * @param screenId null for a value of the whole fleet
 * @param problem what the screen or its task said was wrong
 * @param since when the fault was first seen
 * @param until when it went. An open alert with this is waiting to see whether it comes back.
 */
record Alert(
        long id,
        AlertKind kind,
        @Schema(nullable = true) @Nullable Long screenId,
        @Schema(nullable = true) @Nullable String screenName,
        @Schema(nullable = true) @Nullable String valueName,
        @Schema(nullable = true) @Nullable String problem,
        Instant since,
        @Schema(nullable = true) @Nullable Instant until,
        Instant openedAt,
        @Schema(nullable = true) @Nullable Instant closedAt,
        @Schema(nullable = true) @Nullable Ending ending) {
    /** The alert is {@code a}. Further conditions follow with {@code and}. */
    static final String SELECT = """
            select a.id, a.kind, a.screen_id, coalesce(s.name, a.screen_name) as screen_name, a.value_name, a.problem,
                a.since, a.until, a.opened_at, a.closed_at, a.ending
            from alert a left join screen s on s.id = a.screen_id
            where a.opened_at is not null
            """;
}
