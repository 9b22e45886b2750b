package io.signfleet.service.discovery;

import io.signfleet.content.Colors;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A card that no screen has, and what it said of itself.
 *
 * @param screenId the screen whose card this is, by its identity. That screen moves here once its own link is silent.
 */
record FoundCard(
        long id,
        String link,
        int address,
        String model,
        @Schema(nullable = true) @Nullable String identity,
        @Schema(nullable = true) @Nullable Integer width,
        @Schema(nullable = true) @Nullable Integer height,
        @Schema(nullable = true) @Nullable Colors colors,
        @Schema(nullable = true) @Nullable String firmware,
        Instant seenAt,
        @Schema(nullable = true) @Nullable Long screenId) {

    static final String SELECT = """
            select f.*, (select min(screen_id) from screen_state where identity = f.identity) as screen_id
            from found_card f
            where not exists (select from screen s where endpoint(s.link) = endpoint(f.link) and s.address = f.address)
            """;

    static Uni<FoundCard> load(Transaction tx, long id) {
        return tx.one(FoundCard.class, "found card", SELECT + "and f.id = ?1", id);
    }
}
