package io.signfleet.service.value;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.ContentException;
import io.signfleet.content.Value;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that is being set.
 *
 * @param screenId null for the whole fleet
 * @param fallback null keeps the one that it has
 */
record Update(
        String name,
        @Nullable Long screenId,
        String text,
        @Nullable String fallback,
        @Nullable Instant staleAt,
        Instant updatedAt) {
    static final int MAX_VALUES = 100_000;

    record Key(String name, @Nullable Long screenId) {}

    /** @throws ContentException naming {@code name}, {@code value} or {@code fallback} */
    static Update of(String typedName, @Nullable Long screenId, ValueInput input, Instant now) {
        // The text of programs is kept in this form too.
        String name = Normalizer.normalize(typedName, Normalizer.Form.NFC);
        if (!Value.NAME.matcher(name).matches()) {
            throw new ContentException(
                    "name",
                    "must be 1 to 64 letters, digits and underscores, with dots, colons or hyphens after the first");
        }
        Optional<Instant> staleAt = Optional.ofNullable(input.ttlSeconds()).map(now::plusSeconds);
        var value = new Value(input.value(), staleAt, requireNonNullElse(input.fallback(), ""));
        return new Update(
                name,
                screenId,
                value.text(),
                input.fallback() == null ? null : value.fallback(),
                staleAt.orElse(null),
                now);
    }

    /**
     * Stores them, and gives how many it did. It leaves out those of screens that do not exist, and all new ones if they
     * would pass the limit.
     *
     * @param updates with distinct keys
     */
    static Uni<Integer> store(Transaction tx, Collection<Update> updates) {
        return tx.updateAll("""
                with batch as (
                    select u.*, (select v.text from live_value v
                                 where coalesce(v.screen_id, 0) = coalesce(u.screen_id, 0) and v.name = u.name) is not null as known
                    from json_populate_recordset(cast(null as live_value), cast(cast(?1 as text) as json)) u
                    where u.screen_id is null or exists (select from screen where id = u.screen_id for key share))
                insert into live_value as v (name, screen_id, text, fallback, stale_at, updated_at)
                select name, screen_id, text, fallback, stale_at, updated_at from batch
                where known or (select count(text) from live_value) + (select count(*) from batch where not known) <= %d
                on conflict (coalesce(screen_id, 0), name) do update set (text, fallback, stale_at, updated_at, revision)
                    = (excluded.text, coalesce(excluded.fallback, v.fallback), excluded.stale_at, excluded.updated_at, excluded.revision)
                """.formatted(MAX_VALUES), updates);
    }

    Key key() {
        return new Key(name, screenId);
    }
}
