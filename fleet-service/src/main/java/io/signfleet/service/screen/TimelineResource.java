package io.signfleet.service.screen;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.planner.Facts;
import io.signfleet.service.planner.Programming;
import io.signfleet.service.schedule.Span;
import io.signfleet.service.schedule.Timeline.Stretch;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/screens/{id}")
@Tag(name = "Screens")
class TimelineResource {
    private final Database database;
    private final Clock clock;

    TimelineResource(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @GET
    @Path("timeline")
    @Needs(Right.VIEW)
    @Operation(operationId = "getTimeline", summary = "Tell which campaigns a screen shows when")
    public Uni<Page<Stretch>> get(
            long id,
            @QueryParam("from") @NotNull Instant from,
            @QueryParam("to") @NotNull Instant to,
            @QueryParam("limit") @DefaultValue("10000") @Min(0) @Max(10_000) int limit,
            @QueryParam("offset") @DefaultValue("0") @Min(0) int offset) {
        Api.checkRange(from, to);
        return database.transact(tx -> Facts.loadOne(tx, id))
                .chain(facts -> Blocking.call(() ->
                        Programming.Audience.of(facts.screens().get(0), facts).timeline(new Span(from, to))))
                .map(new Paging(limit, offset)::cut);
    }

    @GET
    @Path("why")
    @Needs(Right.VIEW)
    @Operation(operationId = "explainScreen", summary = "Tell why a screen shows what it does at an instant, or now")
    public Uni<Why> why(long id, @QueryParam("at") @Nullable Instant at) {
        Instant now = clock.instant();
        return database.transact(tx -> Why.load(tx, id, at == null ? now : Api.checkInstant("at", at), now));
    }
}
