package io.signfleet.service.value;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Value;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.Reach;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values in the database, for the routes. A screen's id is null for the whole fleet. */
@ApplicationScoped
class ValueStore {
    private static final String KEY = "coalesce(screen_id, 0) = ?1 and name = ?2";

    private static final int MAX_LOGGED = 10;

    private final Database database;
    private final Clock clock;

    ValueStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    Uni<LiveValue> get(String name, @Nullable Long screenId) {
        return database.transact(tx -> requireScreen(tx, screenId).chain(() -> load(tx, name, screenId)));
    }

    Uni<LiveValue> set(String name, @Nullable Long screenId, ValueInput input) {
        return database.editValues(tx -> {
            Update update = Update.of(name, screenId, input, clock.instant());
            return requireScreen(tx, screenId)
                    .chain(() -> storeAll(tx, List.of(update)))
                    .chain(() -> load(tx, update.name(), screenId));
        });
    }

    /** All or none. What programs set is left out of the audit log, which they would fill in minutes. */
    static Uni<Integer> storeAll(Transaction tx, Collection<Update> updates) {
        updates.forEach(update -> checkShared(tx, update.screenId()));
        return Update.store(tx, updates)
                .invoke(stored -> {
                    if (stored < updates.size()) {
                        throw ProblemException.conflict(
                                "name", "would make more than " + Update.MAX_VALUES + " values; delete some first");
                    }
                })
                .call(() -> tx.caller().isToken()
                        ? Uni.createFrom().voidItem()
                        : Audit.note(tx, "set", "value", "", describe(updates)));
    }

    Uni<Void> delete(String name, @Nullable Long screenId) {
        return database.editValues(tx -> requireScreen(tx, screenId)
                .invoke(() -> checkShared(tx, screenId))
                .chain(() -> load(tx, name, screenId))
                .call(() -> Audit.note(tx, "deleted", "value", "", name))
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

    /** A value of the whole fleet shows on screens of every group. */
    private static void checkShared(Transaction tx, @Nullable Long screenId) {
        if (screenId == null && tx.caller().isLimited()) {
            throw new ProblemException(
                    Problem.of(
                            403,
                            "This value is the whole fleet's, and your access is limited to some groups. Set it for your own screens."));
        }
    }

    private static String describe(Collection<Update> updates) {
        return updates.stream()
                .limit(MAX_LOGGED)
                .map(update -> update.name() + " = " + update.text())
                .collect(Collectors.joining(", ", "", updates.size() > MAX_LOGGED ? ", …" : ""));
    }

    private static Uni<?> requireScreen(Transaction tx, @Nullable Long screenId) {
        return screenId == null ? Uni.createFrom().voidItem() : Reach.requireScreen(tx, screenId);
    }
}
