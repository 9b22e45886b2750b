package io.signfleet.service.screen;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.job.Overrides;
import io.signfleet.service.targeting.References;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/screens")
@Tag(name = "Screens")
class ScreenResource {
    private record Id(long id) {}

    private final Database database;
    private final Screens screens;
    private final Overrides overrides;

    ScreenResource(Database database, Screens screens, Overrides overrides) {
        this.overrides = overrides;
        this.database = database;
        this.screens = screens;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listScreens", summary = "List screens")
    public Uni<Page<Screen>> list(@BeanParam @Valid Paging paging) {
        // The page is cut from the ids alone, as a whole row is costly to make and to skip.
        return database.transact(tx -> tx.page(
                        Id.class,
                        paging,
                        "select id from screen where " + tx.caller().reaches("id") + " order by id")
                .chain(page -> tx.rowsOf(
                                FlatScreen.class,
                                FlatScreen.SELECT + "where s.id = any(?1) order by s.id",
                                page.items().stream().map(Id::id).toList())
                        .map(rows -> new Page<>(rows, page.total()).map(FlatScreen::nested))));
    }

    @GET
    @Path("changes")
    @Needs(Right.VIEW)
    @Operation(
            operationId = "listChangedScreens",
            summary = "List the screens that have changed since an earlier answer's cursor, or all")
    public Uni<ScreenChanges> changes(@QueryParam("after") @Min(0) @Nullable Long after) {
        return database.transact(tx -> ScreenChanges.load(tx, Optional.ofNullable(after)));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getScreen", summary = "Get a screen")
    public Uni<Screen> get(long id) {
        return database.transact(tx -> Screen.load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "createScreen", summary = "Add a screen")
    public Uni<Screen> create(@NotNull @Valid ScreenInput body) {
        return database.edit(Topic.SCREENS, tx -> screens.add(tx, body));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "updateScreen", summary = "Change a screen")
    public Uni<Screen> update(long id, @BeanParam Precondition loaded, @NotNull @Valid ScreenInput body) {
        return database.edit(
                Topic.SCREENS,
                tx -> Screen.load(tx, id)
                        .call(() -> loaded.check(tx, "screen", id))
                        .call(stored -> EditRights.check(tx, stored, body))
                        .chain(() -> tx.find(ScreenEntity.class, id))
                        .chain(screen -> screens.update(tx, screen, body)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "deleteScreen", summary = "Forget a screen; its card keeps what it holds")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.SCREENS,
                tx -> tx.find(ScreenEntity.class, id)
                        .call(() -> Jobs.forget(tx, id))
                        .call(() -> Chronicle.close(tx, id))
                        .call(() -> References.removeScreen(tx, id))
                        .chain(tx::remove));
    }

    @POST
    @Path("{id}/release")
    @Needs(Right.OPERATE)
    @Operation(operationId = "releaseScreen", summary = "Hand a screen's brightness and power back to its plans")
    public Uni<Screen> release(long id) {
        return database.edit(
                Topic.SCREENS,
                tx -> note(tx, "released", id)
                        .chain(() -> overrides.releaseScreen(tx, id))
                        .chain(() -> Screen.load(tx, id)));
    }

    @POST
    @Path("{id}/retry")
    @Needs(Right.OPERATE)
    @Operation(operationId = "retryScreen", summary = "Try again, now, what has failed or is waiting on a screen")
    public Uni<Screen> retry(long id) {
        return database.edit(
                Topic.SCREENS,
                tx -> note(tx, "retried", id)
                        .chain(() -> Jobs.repeatAll(
                                tx, List.of(id), EnumSet.of(TaskStatus.FAILED, TaskStatus.WAITING), Cause.RETRY))
                        .chain(() -> Screen.load(tx, id)));
    }

    /** Logs the act, or fails with a 404. */
    private static Uni<?> note(Transaction tx, String action, long id) {
        return Screen.load(tx, id).chain(screen -> Audit.note(tx, action, "screen", id, screen.name()));
    }
}
