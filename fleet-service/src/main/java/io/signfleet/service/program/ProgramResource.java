package io.signfleet.service.program;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.References;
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
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/programs")
@Tag(name = "Programs")
class ProgramResource {

    record Program(long id, String name, List<ZoneInput> zones, String version) {}

    private final Database database;
    private final Planner planner;

    ProgramResource(Database database, Planner planner) {
        this.database = database;
        this.planner = planner;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listPrograms", summary = "List programs")
    public Uni<Page<Program>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Program.class, paging, select(tx) + " order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getProgram", summary = "Get a program")
    public Uni<Program> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createProgram", summary = "Create a program")
    public Uni<Program> create(@NotNull @Valid ProgramInput body) {
        var program = new ProgramEntity();
        return database.edit(Topic.PROGRAMS, tx -> program.save(tx, body).chain(() -> load(tx, program.id)));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "updateProgram", summary = "Change a program, also on the screens that show it")
    public Uni<Program> update(long id, @BeanParam Precondition loaded, @NotNull @Valid ProgramInput body) {
        return database.edit(
                Topic.PROGRAMS,
                tx -> own(tx, id)
                        .call(() -> loaded.check(tx, "program", id))
                        .call(program -> program.save(tx, body))
                        .call(program -> screensWith(tx, id)
                                .call(screens -> Fit.check(tx, program, screens))
                                .call(screens -> planner.plan(tx, screens, Cause.PROGRAM, Optional.of(program.name))))
                        .chain(() -> load(tx, id)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "deleteProgram", summary = "Delete a program that no campaign or screen uses")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.PROGRAMS,
                tx -> own(tx, id)
                        .call(() -> References.checkUnused(tx, References.Kind.PROGRAM, "program_id = ?1", id))
                        .call(() -> References.checkUnused(
                                tx,
                                References.Kind.PROGRAM,
                                "screen",
                                "select name from screen where fallback_program_id = ?1",
                                id))
                        .chain(tx::remove));
    }

    @POST
    @Path("{id}/fit")
    @Needs(Right.VIEW)
    @Operation(
            operationId = "listMisfits",
            summary = "List the screens of a target that cannot show a program, and why")
    public Uni<Page<Fit.Misfit>> fit(long id, @BeanParam @Valid Paging paging, @NotNull @Valid Target body) {
        return database.transact(tx -> load(tx, id)
                        .chain(() -> tx.find(ProgramEntity.class, id))
                        .chain(program -> body.requireScreens(tx).chain(screens -> Fit.misfits(tx, program, screens))))
                .map(paging::cut);
    }

    private static Uni<List<Long>> screensWith(Transaction tx, long programId) {
        return tx.values(Long.class, """
                select m.screen_id from campaign_member m join campaign c on c.id = m.campaign_id where c.program_id = ?1
                union select id from screen where fallback_program_id = ?1
                """, programId);
    }

    private static Uni<Program> load(Transaction tx, long id) {
        return tx.one(Program.class, "program", select(tx) + " and id = ?1", id);
    }

    /** For changing it, which concerns every campaign and screen that has it. */
    private static Uni<ProgramEntity> own(Transaction tx, long id) {
        return load(tx, id)
                .call(() -> Reach.requireTargets(tx, "campaign", "program_id = ?1", id))
                .call(() -> Reach.requireScreens(tx, "select id from screen where fallback_program_id = ?1", id))
                .chain(() -> tx.find(ProgramEntity.class, id));
    }

    private static String select(Transaction tx) {
        return "select id, name, zones, %s from program where %s"
                .formatted(Precondition.versionOf("program"), Reach.of(tx).seesProgram("program.id"));
    }
}
