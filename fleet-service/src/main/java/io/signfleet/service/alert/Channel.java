package io.signfleet.service.alert;

import io.signfleet.service.database.Precondition;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A channel as the API shows it.
 *
 * @param origin a webhook's scheme, host and port. The rest of its address may hold a token.
 * @param secret only in the answer that creates a webhook, and only if Signfleet chose it
 * @param sentAt when a message last reached it
 * @param failing whether its last try met a problem
 * @param failure the last problem, however long ago
 * @param retryAt when a message that has failed is tried again
 */
record Channel(
        long id,
        String name,
        ChannelType type,
        @Schema(nullable = true) @Nullable String origin,
        @Schema(nullable = true) @Nullable String secret,
        List<String> recipients,
        @Schema(nullable = true) @Nullable Instant sentAt,
        boolean failing,
        @Schema(nullable = true) @Nullable Instant failedAt,
        @Schema(nullable = true) @Nullable String failure,
        @Schema(nullable = true) @Nullable Instant retryAt,
        String version) {
    static final String SELECT = """
            select c.id, c.name, c.type, substring(c.url from '^[a-zA-Z]+://[^/?#]+') as origin, c.recipients, o.sent_at,
                coalesce(o.failed_at >= coalesce(o.sent_at, o.since), false) as failing, o.failed_at, o.failure,
                case when o.failed_at > o.told_until then o.not_before end as retry_at, %s
            from channel c join outbox o on o.channel_id = c.id
            """.formatted(Precondition.versionOf("c"));

    Channel with(@Nullable String newSecret) {
        return new Channel(
                id, name, type, origin, newSecret, recipients, sentAt, failing, failedAt, failure, retryAt, version);
    }
}
