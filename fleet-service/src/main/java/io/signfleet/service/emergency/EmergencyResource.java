package io.signfleet.service.emergency;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Color;
import io.signfleet.content.TextZone;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.Target;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/emergencies")
@Tag(name = "Emergencies")
class EmergencyResource {
    /** With neither {@code until} nor {@code seconds} it lasts until it is cleared. */
    record EmergencyInput(
            @NotBlank @Size(max = 200) String text,
            @Schema(defaultValue = "red") Color color,
            @NotNull @Valid Target target,
            @Nullable Instant until,
            @Min(1) @Max(Api.MAX_SECONDS) @Nullable Integer seconds) {
        EmergencyInput {
            color = requireNonNullElse(color, Color.RED);
        }
    }

    /** Its job tells which screens have confirmed it. */
    record Emergency(
            long id,
            String text,
            Color color,
            Target target,
            Instant startedAt,
            @Schema(nullable = true) @Nullable Instant until,
            @Schema(nullable = true) @Nullable Long jobId) {}

    private final Database database;
    private final Planner planner;
    private final Clock clock;

    EmergencyResource(Database database, Planner planner, Clock clock) {
        this.database = database;
        this.planner = planner;
        this.clock = clock;
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(
            operationId = "createEmergency",
            summary = "Take over screens with a message, ahead of all other work",
            description = "It is never refused for a screen that cannot show it: that screen's task fails.")
    public Uni<Emergency> start(@NotNull @Valid EmergencyInput body) {
        var emergency = new EmergencyEntity();
        emergency.text = TextZone.of(body.text, body.color).pages().get(0);
        emergency.color = Names.of(body.color);
        emergency.startedAt = clock.instant();
        emergency.until = Api.end(body.until, body.seconds, emergency.startedAt).orElse(null);
        emergency.target(body.target);
        return database.edit(
                Topic.EMERGENCIES,
                tx -> body.target
                        .requireScreens(tx)
                        .call(() -> tx.save(emergency))
                        .chain(screens -> planner.plan(tx, screens, Cause.EMERGENCY, Optional.of(emergency.text)))
                        .invoke(job -> emergency.jobId = job.orElse(null))
                        .call(() -> tx.save(emergency))
                        .chain(() -> load(tx, emergency.id)));
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listEmergencies", summary = "List the emergencies that are on, newest first")
    public Uni<Page<Emergency>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Emergency.class, paging, select(tx) + "order by id desc"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getEmergency", summary = "Get an emergency that is on")
    public Uni<Emergency> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "clearEmergency", summary = "Clear an emergency, and restore its screens")
    public Uni<Void> clear(long id) {
        return database.edit(
                Topic.EMERGENCIES,
                tx -> load(tx, id)
                        .call(() -> Reach.requireTargets(tx, "emergency", "id = ?1", id))
                        .chain(() -> tx.find(EmergencyEntity.class, id))
                        .call(tx::remove)
                        .chain(emergency -> emergency
                                .target()
                                .screens(tx)
                                .chain(screens -> planner.plan(tx, screens, Cause.EMERGENCY, Optional.empty())))
                        .replaceWithVoid());
    }

    private static Uni<Emergency> load(Transaction tx, long id) {
        return tx.one(Emergency.class, "emergency", select(tx) + "and id = ?1", id);
    }

    private static String select(Transaction tx) {
        Reach reach = Reach.of(tx);
        return """
                select id, text, color, %s, started_at, until, job_id from emergency where (until is null or until > now()) and %s
                """.formatted(reach.target(), reach.seesTarget("emergency"));
    }
}
