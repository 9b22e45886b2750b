package io.signfleet.service.database;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Entities one by one, and SQL for sets, in one transaction. Run its steps one after another, never side by side.
 *
 * <p>Parameters are {@code ?1}, {@code ?2} and so on. A collection is an array of ids; a batch of records goes in as {@link
 * Json#write JSON}. Rows come back as records whose components are named like the
 * columns, by way of JSON, so arrays and nested documents need no code.
 */
public final class Transaction {
    static final String CHANNEL = "signfleet";

    /** In characters. Reading more would hold up the event loop for several milliseconds. */
    private static final int LONG_ANSWER = 256 * 1024;

    private final Mutiny.Session session;

    private final Caller caller;
    private final Set<Topic> news = EnumSet.noneOf(Topic.class);

    Transaction(Mutiny.Session session, Caller caller) {
        this.session = session;
        this.caller = caller;
    }

    /** Whose request it is part of, or {@link Caller#SERVICE}. */
    public Caller caller() {
        return caller;
    }

    /** The entity, or a 404. */
    public <T> Uni<T> find(Class<T> entity, long id) {
        String noun = entity.getSimpleName().replace("Entity", "").toLowerCase(Locale.ROOT);
        return session.find(entity, id).onItem().ifNull().failWith(() -> ProblemException.notFound(noun, id));
    }

    /** Writes a new or changed entity now, so that SQL after it sees it. */
    public Uni<Void> save(Object entity) {
        return session.persist(entity).call(session::flush);
    }

    public Uni<Void> remove(Object entity) {
        return session.remove(entity).call(session::flush);
    }

    /** Runs a query, or a change that ends in {@code returning}. */
    public <T> Uni<List<T>> rows(Class<T> row, String sql, Object... parameters) {
        return aggregate("r", row, sql, parameters);
    }

    /** The row that a query finds by this id, or a 404 about the noun. */
    public <T> Uni<T> one(Class<T> row, String noun, String sql, long id) {
        return rows(row, sql, id)
                .map(rows -> rows.stream().findFirst().orElseThrow(() -> ProblemException.notFound(noun, id)));
    }

    /** The values of a query's only column. */
    public <T> Uni<List<T>> values(Class<T> type, String sql, Object... parameters) {
        return aggregate("(select v from (select r.*) as only_column (v))", type, sql, parameters);
    }

    /** The value of a query that has one row and one column. */
    public <T> Uni<T> value(Class<T> type, String sql, Object... parameters) {
        return values(type, sql, parameters).map(values -> values.get(0));
    }

    /** One page of an ordered query, and its full length. */
    public <T> Uni<Page<T>> page(Class<T> row, Paging paging, String sql, Object... parameters) {
        return value(Long.class, "select count(*) from (" + sql + ") whole", parameters)
                .chain(total -> rows(row, sql + " limit " + paging.limit() + " offset " + paging.offset(), parameters)
                        .map(items -> new Page<>(items, total)));
    }

    /** Runs a change, and gives the number of rows that it touched. */
    public Uni<Integer> update(String sql, Object... parameters) {
        Mutiny.Query<?> query = session.createNativeQuery(sql);
        bind(query, parameters);
        return query.executeUpdate();
    }

    /** As {@link #update}, for a batch of records, which is {@code ?1} as JSON. With none it is not run. */
    public Uni<Integer> updateAll(String sql, Collection<? extends Record> batch) {
        return batch.isEmpty() ? Uni.createFrom().item(0) : update(sql, Json.write(batch));
    }

    /** Runs a step for each thing, one after another. */
    public <T> Uni<Void> each(Collection<T> things, Function<T, Uni<?>> step) {
        return Multi.createFrom().iterable(things).call(step).onItem().ignoreAsUni();
    }

    /** As {@link #rows}, for a query by the ids {@code ?1}. With none it is not run. */
    public <T> Uni<List<T>> rowsOf(Class<T> row, String sql, Collection<Long> ids) {
        return ids.isEmpty() ? Uni.createFrom().item(List.of()) : rows(row, sql, ids);
    }

    /** Tells every listener, on every replica, once this transaction commits. */
    public Uni<Void> announce(Topic... topics) {
        return Uni.createFrom().voidItem().invoke(() -> news.addAll(List.of(topics)));
    }

    /** The last step. */
    Uni<Void> sendNews() {
        String[] names = news.stream().map(Topic::name).toArray(String[]::new);
        return news.isEmpty()
                ? Uni.createFrom().voidItem()
                : call("pg_notify(?1, unnest(cast(?2 as text[])))", CHANNEL, names);
    }

    Uni<Void> call(String function, Object... parameters) {
        return value(Long.class, "select count(*) from (select " + function + ") called", parameters)
                .replaceWithVoid();
    }

    private <T> Uni<List<T>> aggregate(String element, Class<T> type, String sql, Object[] parameters) {
        Mutiny.SelectionQuery<String> query = session.createNativeQuery(
                "with r as (" + sql + ") select cast(coalesce(json_agg(" + element + "), '[]') as text) from r",
                String.class);
        bind(query, parameters);
        return query.getSingleResult()
                .chain(json -> json.length() > LONG_ANSWER
                        ? Blocking.call(() -> Json.readList(json, type))
                        : Uni.createFrom().item(Json.readList(json, type)));
    }

    private static void bind(Mutiny.AbstractQuery query, Object[] parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, toSql(parameters[i]));
        }
    }

    private static Object toSql(Object parameter) {
        if (parameter instanceof Collection<?> ids) {
            return ids.toArray(Long[]::new);
        }
        return parameter instanceof Enum<?> constant ? Names.of(constant) : parameter;
    }
}
