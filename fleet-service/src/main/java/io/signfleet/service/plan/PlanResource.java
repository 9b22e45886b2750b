package io.signfleet.service.plan;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.routine.Hours;
import io.signfleet.service.routine.Sensor;
import io.signfleet.service.routine.Step;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.Target;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/plans")
@Tag(name = "Plans")
class PlanResource {
    record Plan(
            long id,
            String name,
            int priority,
            Target target,
            List<Step> brightness,
            @Schema(nullable = true) @Nullable Sensor sensor,
            List<Hours> power,
            String version) {}

    private final Database database;
    private final Planner planner;

    PlanResource(Database database, Planner planner) {
        this.database = database;
        this.planner = planner;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listPlans", summary = "List brightness and power plans")
    public Uni<Page<Plan>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Plan.class, paging, select(tx) + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getPlan", summary = "Get a plan")
    public Uni<Plan> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createPlan", summary = "Create a plan, which is in force at once")
    public Uni<Plan> create(@NotNull @Valid PlanInput body) {
        return database.edit(Topic.PLANS, tx -> save(tx, new PlanEntity(), body));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "updatePlan", summary = "Change a plan")
    public Uni<Plan> update(long id, @BeanParam Precondition loaded, @NotNull @Valid PlanInput body) {
        return database.edit(
                Topic.PLANS,
                tx -> own(tx, id).call(() -> loaded.check(tx, "plan", id)).chain(plan -> save(tx, plan, body)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(
            operationId = "deletePlan",
            summary = "Delete a plan; its screens are switched on, and keep their brightness")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.PLANS,
                tx -> own(tx, id)
                        .chain(plan -> planner.around(
                                tx, Cause.PLAN, plan.name, () -> plan.target().screens(tx), () -> tx.remove(plan)))
                        .replaceWithVoid());
    }

    private Uni<Plan> save(Transaction tx, PlanEntity plan, PlanInput input) {
        return input.target()
                .check(tx)
                .call(() -> input.routine().followsTheSun()
                        ? requirePlaces(tx, input.target())
                        : Uni.createFrom().voidItem())
                .chain(() -> planner.around(
                        tx, Cause.PLAN, input.name(), () -> plan.target().screens(tx), () -> {
                            plan.set(input);
                            return tx.save(plan);
                        }))
                .chain(() -> load(tx, plan.id));
    }

    private static Uni<?> requirePlaces(Transaction tx, Target target) {
        return target.screens(tx)
                .chain(ids -> tx.values(
                        String.class,
                        "select name from screen where id = any(?1) and latitude is null order by id",
                        ids))
                .invoke(names -> {
                    if (!names.isEmpty()) {
                        throw ProblemException.invalid(
                                "target",
                                "sunrise and sunset need a latitude and longitude, which screen \"%s\"%s lacks"
                                        .formatted(
                                                names.get(0),
                                                names.size() > 1 ? " (and " + (names.size() - 1) + " more)" : ""));
                    }
                });
    }

    private static Uni<Plan> load(Transaction tx, long id) {
        return tx.one(Plan.class, "plan", select(tx) + "and id = ?1", id);
    }

    private static Uni<PlanEntity> own(Transaction tx, long id) {
        return load(tx, id)
                .call(() -> Reach.requireTargets(tx, "plan", "id = ?1", id))
                .chain(() -> tx.find(PlanEntity.class, id));
    }

    private static String select(Transaction tx) {
        Reach reach = Reach.of(tx);
        return """
                select id, name, priority, %s, %s,
                    routine -> 'brightness' as brightness, routine -> 'sensor' as sensor, routine -> 'power' as power
                from plan where %s
                """.formatted(reach.target(), Precondition.versionOf("plan"), reach.seesTarget("plan"));
    }
}
