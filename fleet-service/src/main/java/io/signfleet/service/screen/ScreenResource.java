package io.signfleet.service.screen;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Cause;
import io.signfleet.service.job.Jobs;
import io.signfleet.service.job.TaskStatus;
import io.signfleet.service.plan.Planner;
import io.signfleet.service.targeting.References;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/screens")
@Tag(name = "Screens")
class ScreenResource {
    private final Database database;
    private final Planner planner;

    ScreenResource(Database database, Planner planner) {
        this.database = database;
        this.planner = planner;
    }

    @GET
    @Operation(operationId = "listScreens", summary = "List screens")
    public Uni<Page<Screen>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Screen.class, paging, Screen.SELECT + "order by s.id"))
                .map(page -> page.map(Screen::withPreviewAddress));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getScreen", summary = "Get a screen")
    public Uni<Screen> get(long id) {
        return database.transact(tx -> Screen.load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Operation(operationId = "createScreen", summary = "Add a screen")
    public Uni<Screen> create(@NotNull @Valid ScreenInput body) {
        var screen = new ScreenEntity();
        return database.edit(
                Topic.SCREENS,
                tx -> save(tx, screen, body)
                        .call(() -> tx.update("insert into screen_state (screen_id) values (?1)", screen.id))
                        .chain(() -> plan(tx, screen)));
    }

    @PUT
    @Path("{id}")
    @Operation(operationId = "updateScreen", summary = "Change a screen")
    public Uni<Screen> update(long id, @NotNull @Valid ScreenInput body) {
        return database.edit(
                Topic.SCREENS,
                tx -> tx.find(ScreenEntity.class, id).chain(screen -> {
                    List<Long> rewired = screen.hardware().equals(body.hardware()) ? List.of() : List.of(id);
                    return save(tx, screen, body)
                            .call(() -> Jobs.repeatAll(tx, rewired, EnumSet.allOf(TaskStatus.class), Cause.SCREEN))
                            .chain(() -> plan(tx, screen));
                }));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "deleteScreen", summary = "Forget a screen; its card keeps what it holds")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.SCREENS,
                tx -> tx.find(ScreenEntity.class, id)
                        .call(() -> Jobs.forget(tx, id))
                        .call(() -> References.removeScreen(tx, id))
                        .chain(tx::remove));
    }

    @POST
    @Path("{id}/retry")
    @Operation(operationId = "retryScreen", summary = "Try again, now, what has failed or is waiting on a screen")
    public Uni<Screen> retry(long id) {
        return database.edit(
                Topic.SCREENS,
                tx -> Jobs.repeatAll(tx, List.of(id), EnumSet.of(TaskStatus.FAILED, TaskStatus.WAITING), Cause.RETRY)
                        .chain(() -> Screen.load(tx, id)));
    }

    /** Two screens on one card would rewrite its flash against each other for ever. */
    private static Uni<Void> save(Transaction tx, ScreenEntity screen, ScreenInput input) {
        Hardware hardware = input.hardware();
        String sameCard = "select name from screen where link = ?1 and address = ?2 and id <> ?3";
        return tx.values(String.class, sameCard, hardware.link(), hardware.address(), screen.id)
                .chain(others -> {
                    if (!others.isEmpty()) {
                        throw ProblemException.conflict(
                                "link",
                                "with address " + hardware.address() + " is already screen \"" + others.get(0) + "\"");
                    }
                    screen.set(input);
                    return tx.save(screen);
                });
    }

    private Uni<Screen> plan(Transaction tx, ScreenEntity screen) {
        return planner.plan(tx, List.of(screen.id), Cause.SCREEN, Optional.of(screen.name))
                .call(() -> tx.announce(Topic.GROUPS))
                .chain(() -> Screen.load(tx, screen.id));
    }
}
