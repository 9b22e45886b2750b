package io.signfleet.service.discovery;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A search, and how far it is.
 *
 * @param scope where it looks
 * @param found how many cards have answered, those that are screens already included
 */
record SearchRun(
        long id,
        SearchInput.SearchType type,
        String scope,
        SearchStatus status,
        int found,
        @Schema(nullable = true) @Nullable String problem,
        Instant createdAt,
        @Schema(nullable = true) @Nullable Instant finishedAt) {

    static final String SELECT = "select id, type, scope, status, found, problem, created_at, finished_at from search ";

    enum SearchStatus {
        RUNNING,
        DONE,
        FAILED
    }

    static Uni<SearchRun> load(Transaction tx, long id) {
        return tx.one(SearchRun.class, "search", SELECT + "where id = ?1", id);
    }
}
