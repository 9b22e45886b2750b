package io.signfleet.service.event;

import io.signfleet.service.api.Api;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Changes;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/events")
@Tag(name = "Events")
class EventResource {
    /** A browser reconnects by itself, and its session is then checked again. */
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    private static final Duration KEEP_ALIVE = Duration.ofSeconds(20);

    /** Bounds the rate of each topic, as values may change a thousand times a second. */
    private static final Duration GATHER = Duration.ofMillis(100);

    /** A client that falls further behind is dropped. */
    private static final int BACKLOG = 256;

    private final Changes changes;

    private final Database database;

    EventResource(Changes changes, Database database) {
        this.database = database;
        this.changes = changes;
    }

    record Change(String topic) {}

    @GET
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Needs(Right.VIEW)
    @Operation(operationId = "watchChanges", summary = "Hear which lists have changed")
    @APIResponse(
            responseCode = "200",
            description =
                    "Events whose topic is screens, groups, programs, campaigns, calendars, plans, emergencies, values, jobs, alerts, nodes or found",
            content = @Content(schema = @Schema(implementation = Change.class)))
    public Multi<OutboundSseEvent> watch(@Context Sse sse, @Context RoutingContext request) {
        Caller caller = Caller.of(request).orElseThrow();
        Multi<Topic> changed = changes.topics()
                .group()
                .intoLists()
                .every(GATHER)
                .onItem()
                .transformToIterable(topics -> topics.stream().distinct().toList())
                .onOverflow()
                .buffer(BACKLOG);
        // News is told against what was heard before, so a limited caller is first told of everything.
        Multi<Topic> first =
                Multi.createFrom().items(Topic.values()).filter(topic -> caller.isLimited() && topic != Topic.ACCESS);
        Multi<Optional<Topic>> news = Multi.createBy()
                .merging()
                .streams(changed, first)
                .select()
                .when(new News(database, caller)::isThereIn)
                .map(Optional::of);
        Multi<Optional<Topic>> keepAlive =
                Multi.createFrom().ticks().every(KEEP_ALIVE).onOverflow().drop().map(tick -> Optional.empty());
        return Multi.createBy()
                .merging()
                .streams(news, keepAlive)
                .select()
                .first(LIFETIME)
                // The caller may have lost their access, and has to prove it again.
                .select()
                .first(topic -> !topic.equals(Optional.of(Topic.ACCESS)))
                .map(topic -> eventOf(sse, topic))
                .onFailure()
                .recoverWithCompletion();
    }

    private static OutboundSseEvent eventOf(Sse sse, Optional<Topic> topic) {
        return topic.map(changed -> sse.newEventBuilder()
                        .mediaType(MediaType.APPLICATION_JSON_TYPE)
                        .data(new Change(Names.of(changed))))
                .orElseGet(() -> sse.newEventBuilder().comment("alive"))
                .build();
    }
}
