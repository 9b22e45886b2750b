package io.signfleet.service.value;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.content.ContentException;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.targeting.References;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/values")
@Tag(name = "Values")
class ValueResource {
    /** As {@link ValueInput}. Without a screen it is for the whole fleet. */
    @JsonIgnoreProperties({"staleAt", "stale", "updatedAt"})
    record NamedValueInput(
            @NotNull String name,
            @Nullable Long screenId,
            @NotNull String value,
            @Min(0) @Max(Api.MAX_SECONDS) @Nullable Integer ttlSeconds,
            @Nullable String fallback) {}

    /** Of two with the same name and screen, the later counts. */
    @JsonIgnoreProperties("total")
    record ValuesInput(@NotNull @Size(max = 10_000) List<@Valid NamedValueInput> items) {}

    record Stored(int total) {}

    private final Database database;
    private final ValueStore store;
    private final Clock clock;

    ValueResource(Database database, ValueStore store, Clock clock) {
        this.database = database;
        this.store = store;
        this.clock = clock;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(
            operationId = "listValues",
            summary = "List the values of the fleet and of all screens, or those that one screen sees")
    public Uni<Page<LiveValue>> list(
            @QueryParam("screenId") @Min(1) @Nullable Long screenId, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(
                LiveValue.class,
                paging,
                LiveValue.SELECT + """
                        and (screen_id is null or (cast(?1 as bigint) in (0, screen_id) and %s))
                        order by name, screen_id nulls first
                        """.formatted(tx.caller().reaches("screen_id")),
                requireNonNullElse(screenId, 0L)));
    }

    @PUT
    @Needs(Right.SET_VALUES)
    @Operation(operationId = "setValues", summary = "Set many values, all or none; the others stay")
    public Uni<Stored> setAll(@NotNull @Valid ValuesInput body) {
        Instant now = clock.instant();
        Map<Update.Key, Update> updates = new HashMap<>();
        for (int i = 0; i < body.items.size(); i++) {
            NamedValueInput item = body.items.get(i);
            var input = new ValueInput(item.value, item.ttlSeconds, item.fallback);
            Update update =
                    ContentException.at("items[" + i + "]", () -> Update.of(item.name, item.screenId, input, now));
            updates.put(update.key(), update);
        }
        List<Long> screenIds = updates.keySet().stream()
                .map(Update.Key::screenId)
                .filter(Objects::nonNull)
                .toList();
        return database.editValues(
                tx -> References.check(tx, "items", References.Kind.SCREEN, screenIds),
                tx -> ValueStore.storeAll(tx, updates.values()).map(Stored::new));
    }

    @GET
    @Path("{name}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getValue", summary = "Get a value of the whole fleet")
    public Uni<LiveValue> get(String name) {
        return store.get(name, null);
    }

    @PUT
    @Path("{name}")
    @Needs(Right.SET_VALUES)
    @Operation(operationId = "setValue", summary = "Set a value for the whole fleet")
    public Uni<LiveValue> set(String name, @NotNull @Valid ValueInput body) {
        return store.set(name, null, body);
    }

    @DELETE
    @Path("{name}")
    @Needs(Right.OPERATE_FLEET)
    @Operation(operationId = "deleteValue", summary = "Forget a value of the whole fleet")
    public Uni<Void> delete(String name) {
        return store.delete(name, null);
    }
}
