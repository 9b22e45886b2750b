package io.signfleet.service.value;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** All values, in memory, as of the last notification. Any thread may read it; it changes on the links' event loop. */
@ApplicationScoped
public class ValueBoard {
    private static final Logger LOG = Logger.getLogger(ValueBoard.class);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** The longest time between two readings, in case a notification is lost. */
    private static final Duration IDLE = Duration.ofSeconds(10);

    private static final Duration BETWEEN_SWEEPS = Duration.ofMinutes(1);

    private record Row(
            String name,
            @Nullable Long screenId,
            @Nullable String text,
            @Nullable String fallback,
            @Nullable Instant staleAt,
            long revision) {}

    private record Entry(Value value, boolean hasFallback) {}

    /** One screen's values. It hears of each change to those that it has been asked for. */
    public final class Watch implements Values {
        private final long screenId;
        private final Runnable onChange;
        private final Set<String> names = ConcurrentHashMap.newKeySet();

        private Watch(long screenId, Runnable onChange) {
            this.screenId = screenId;
            this.onChange = onChange;
        }

        @Override
        public Optional<Value> named(String name) {
            if (names.add(name)) {
                keysOf(name)
                        .forEach(key -> watchers.computeIfAbsent(key, any -> ConcurrentHashMap.newKeySet())
                                .add(this));
            }
            return lookUp(name, screenId);
        }

        public void close() {
            names.stream()
                    .flatMap(this::keysOf)
                    .forEach(key -> watchers.computeIfPresent(
                            key, (any, all) -> all.remove(this) && all.isEmpty() ? null : all));
        }

        private Stream<Update.Key> keysOf(String name) {
            return Stream.of(new Update.Key(name, null), new Update.Key(name, screenId));
        }
    }

    private final Database database;
    private final Context loop;
    private final Alarm alarm;
    private final Map<Update.Key, Entry> entries = new ConcurrentHashMap<>();
    private final Map<Update.Key, Set<Watch>> watchers = new ConcurrentHashMap<>();
    private long revision;

    /** By {@link System#nanoTime}. */
    private long sweptAt = System.nanoTime();

    ValueBoard(Database database, SharedLinks shared) {
        this.database = database;
        loop = shared.loop();
        alarm = new Alarm(
                loop.owner(),
                () -> catchUp()
                        .call(this::sweepIfDue)
                        .replaceWith(IDLE)
                        .onFailure()
                        .invoke(failure -> LOG.debug("The values are read again in a moment", failure))
                        .onFailure()
                        .recoverWithItem(AFTER_FAILURE));
    }

    /** Reads all values, and from then on follows them. It blocks, so that no sign is first sent a fallback. */
    public void start(Changes changes) {
        catchUp().await().indefinitely();
        changes.topics().filter(Topic.VALUES::equals).subscribe().with(topic -> wake());
        wake();
    }

    /** As one screen sees them, or with null the fleet's. */
    public Values of(@Nullable Long screenId) {
        return name -> lookUp(name, screenId);
    }

    /** The listener runs on the links' event loop. */
    public Watch watch(long screenId, Runnable onChange) {
        return new Watch(screenId, onChange);
    }

    /** A screen's own value stands in place of the fleet's, also when it is stale. */
    private Optional<Value> lookUp(String name, @Nullable Long screenId) {
        Entry own = entries.get(new Update.Key(name, screenId));
        Entry shared = entries.get(new Update.Key(name, null));
        if (own != null && !own.hasFallback && shared != null && shared.hasFallback) {
            return Optional.of(new Value(own.value.text(), own.value.staleAt(), shared.value.fallback()));
        }
        return Optional.ofNullable(own == null ? shared : own).map(Entry::value);
    }

    private void wake() {
        loop.runOnContext(ignored -> alarm.ringWithin(Duration.ZERO));
    }

    private Uni<?> catchUp() {
        return database.autocommit(tx -> tx.rows(
                        Row.class,
                        "select name, screen_id, text, fallback, stale_at, revision from live_value where revision > ?1",
                        revision))
                .invoke(this::apply);
    }

    /** Drops the values of screens that were deleted, which leave no row to tell of it. */
    private Uni<?> sweepIfDue() {
        if (System.nanoTime() - sweptAt < BETWEEN_SWEEPS.toNanos()) {
            return Uni.createFrom().voidItem();
        }
        sweptAt = System.nanoTime();
        Set<Long> screenIds = entries.keySet().stream()
                .flatMap(key -> Stream.ofNullable(key.screenId()))
                .collect(Collectors.toSet());
        return database.transact(tx -> tx.values(
                        Long.class, "select unnest(cast(?1 as bigint[])) except select id from screen", screenIds))
                .map(HashSet::new)
                .invoke(deleted -> entries.keySet().removeIf(key -> deleted.contains(key.screenId())));
    }

    private void apply(List<Row> rows) {
        Set<Watch> concerned = new HashSet<>();
        for (Row row : rows) {
            var key = new Update.Key(row.name, row.screenId);
            if (row.text == null) {
                entries.remove(key);
            } else {
                String fallback = requireNonNullElse(row.fallback, Value.DEFAULT_FALLBACK);
                entries.put(
                        key,
                        new Entry(
                                new Value(row.text, Optional.ofNullable(row.staleAt), fallback), row.fallback != null));
            }
            concerned.addAll(watchers.getOrDefault(key, Set.of()));
            revision = Math.max(revision, row.revision);
        }
        concerned.forEach(watch -> watch.onChange.run());
    }
}
