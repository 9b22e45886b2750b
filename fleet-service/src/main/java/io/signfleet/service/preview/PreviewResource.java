package io.signfleet.service.preview;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TickingZone;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.program.Contents;
import io.signfleet.service.program.ZoneInput;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.value.ValueBoard;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Pictures with one pixel for each LED. But for live values they depend on the kind of screen only, so screens that are alike share one. */
@Path(Api.ROOT + "/previews")
@Tag(name = "Previews")
@Produces("image/png")
class PreviewResource {
    record Display(
            @QueryParam("model") @NotNull String model,
            @QueryParam("width") @NotNull Integer width,
            @QueryParam("height") @NotNull Integer height,
            @QueryParam("colors") @NotNull Colors colors,
            @QueryParam("timeZone") @DefaultValue("UTC") String timeZone,
            @QueryParam("screenId") @Nullable Long screenId) {
        /** The screen's own values are only for those who may see it. */
        Uni<?> check(Transaction tx) {
            return screenId == null ? Uni.createFrom().voidItem() : Reach.requireScreen(tx, screenId);
        }

        byte[] draw(Program program, ValueBoard board, Instant now) {
            Model known = ProblemException.parse("model", () -> Models.named(model));
            return known.preview(
                            program,
                            board.of(screenId),
                            new Panel(width, height, colors),
                            now.atZone(Api.timeZone(timeZone)))
                    .toPng();
        }
    }

    record PreviewInput(@NotNull List<@Valid ZoneInput> zones) {}

    private final Database database;
    private final ValueBoard values;
    private final Clock clock;

    PreviewResource(Database database, ValueBoard values, Clock clock) {
        this.values = values;
        this.database = database;
        this.clock = clock;
    }

    @GET
    @Path("{digest:[0-9a-f]+}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getPreview", summary = "Draw the first page of what a screen has confirmed")
    public Uni<RestResponse<byte[]>> confirmed(String digest, @BeanParam @Valid Display display) {
        return database.transact(tx -> display.check(tx)
                        .call(() -> requireSeen(tx, digest))
                        .chain(() -> Contents.load(tx, Set.of(digest), Set.of())))
                .chain(contents -> Blocking.call(() -> {
                    Program first = contents.programs(digest).get(0);
                    boolean ticks = first.zones().stream().anyMatch(TickingZone.class::isInstance);
                    int seconds = !first.valueNames().isEmpty() ? 0 : ticks ? 5 : 86_400;
                    return RestResponse.ResponseBuilder.ok(display.draw(first, values, clock.instant()))
                            .header("Cache-Control", "private, max-age=" + seconds)
                            .build();
                }));
    }

    @POST
    @Consumes("application/json")
    @Needs(Right.VIEW)
    @Operation(operationId = "drawPreview", summary = "Draw the first page of zones that are not saved")
    public Uni<byte[]> draft(@BeanParam @Valid Display display, @NotNull @Valid PreviewInput body) {
        return database.transact(tx -> display.check(tx).chain(() -> ZoneInput.load(tx, body.zones)))
                .chain(program -> Blocking.call(() -> display.draw(program, values, clock.instant())));
    }

    private static Uni<?> requireSeen(Transaction tx, String digest) {
        if (!tx.caller().isLimited()) {
            return Uni.createFrom().voidItem();
        }
        String shown = "select exists (select from screen_state where shown = ?1 and "
                + tx.caller().reaches("screen_id") + ")";
        return tx.value(Boolean.class, shown, digest).invoke(seen -> {
            if (!seen) {
                throw ProblemException.notFound("preview", digest);
            }
        });
    }
}
