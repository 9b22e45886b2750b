package io.signfleet.service.value;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Value;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values in the database, for the routes. A screen's id is null for the whole fleet. */
@ApplicationScoped
class ValueStore {
    private static final String KEY = "coalesce(screen_id, 0) = ?1 and name = ?2";

    private final Database database;
    private final Clock clock;

    ValueStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    Uni<LiveValue> get(String name, @Nullable Long screenId) {
        return database.transact(tx -> load(tx, name, screenId));
    }

    Uni<LiveValue> set(String name, @Nullable Long screenId, ValueInput input) {
        return database.editValues(tx -> {
            Update update = Update.of(name, screenId, input, clock.instant());
            return requireScreen(tx, screenId)
                    .chain(() -> storeAll(tx, List.of(update)))
                    .chain(() -> load(tx, update.name(), screenId));
        });
    }

    /** All or none. */
    static Uni<Integer> storeAll(Transaction tx, Collection<Update> updates) {
        return Update.store(tx, updates).invoke(stored -> {
            if (stored < updates.size()) {
                throw ProblemException.conflict(
                        "name", "would make more than " + Update.MAX_VALUES + " values; delete some first");
            }
        });
    }

    Uni<Void> delete(String name, @Nullable Long screenId) {
        return database.editValues(tx -> load(tx, name, screenId)
                .chain(() -> tx.update(
                        "update live_value set text = null, fallback = null, updated_at = now(), revision = default where "
                                + KEY,
                        requireNonNullElse(screenId, 0L),
                        name))
                .replaceWithVoid());
    }

    private static Uni<LiveValue> load(Transaction tx, String name, @Nullable Long screenId) {
        if (!Value.NAME.matcher(name).matches()) {
            throw ProblemException.notFound("value", "of such a name");
        }
        return tx.rows(LiveValue.class, LiveValue.SELECT + "and " + KEY, requireNonNullElse(screenId, 0L), name)
                .map(rows -> rows.stream()
                        .filter(row -> Objects.equals(row.screenId(), screenId))
                        .findFirst()
                        .orElseThrow(() -> ProblemException.notFound("value", "\"" + name + "\"")));
    }

    private static Uni<?> requireScreen(Transaction tx, @Nullable Long screenId) {
        return screenId == null
                ? Uni.createFrom().voidItem()
                : tx.one(Object.class, "screen", "select id from screen where id = ?1", screenId);
    }
}
