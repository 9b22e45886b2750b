package io.signfleet.service.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.net.URLEncoder;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;

/** Pictures with one pixel for each LED. They depend on the kind of screen only, so screens that are alike share one. */
@Path(Api.ROOT + "/previews")
@Tag(name = "Previews")
@Produces("image/png")
public class PreviewResource {
    record Display(
            @QueryParam("model") @NotNull String model,
            @QueryParam("width") @NotNull Integer width,
            @QueryParam("height") @NotNull Integer height,
            @QueryParam("colors") @NotNull Colors colors) {

        Uni<byte[]> draw(Program program) {
            Model known = ProblemException.parse("model", () -> Models.named(model));
            return Uni.createFrom()
                    .item(() -> known.preview(
                                    program, new Panel(width, height, colors), ZonedDateTime.now(ZoneOffset.UTC))
                            .toPng())
                    .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
        }
    }

    record PreviewInput(@NotNull List<@Valid ZoneInput> zones) {}

    private final Database database;

    PreviewResource(Database database) {
        this.database = database;
    }

    /** Where {@link #confirmed} draws this content. */
    public static String addressOf(String digest, String model, Panel panel) {
        return "%s/previews/%s?model=%s&width=%d&height=%d&colors=%s"
                .formatted(
                        Api.ROOT,
                        digest,
                        URLEncoder.encode(model, UTF_8),
                        panel.width(),
                        panel.height(),
                        Names.of(panel.colors()));
    }

    @GET
    @Path("{digest:[0-9a-f]+}")
    @ResponseHeader(name = "Cache-Control", value = "private, max-age=86400")
    @Operation(operationId = "getPreview", summary = "Draw the first page of what a screen has confirmed")
    public Uni<byte[]> confirmed(String digest, @BeanParam @Valid Display display) {
        return database.transact(tx -> Contents.byDigest(tx, Set.of(digest)))
                .map(contents -> contents.get(digest))
                .onItem()
                .ifNull()
                .failWith(() -> ProblemException.notFound("preview", digest))
                .chain(programs -> display.draw(programs.get(0)));
    }

    @POST
    @Consumes("application/json")
    @Operation(operationId = "drawPreview", summary = "Draw the first page of zones that are not saved")
    public Uni<byte[]> draft(@BeanParam @Valid Display display, @NotNull @Valid PreviewInput body) {
        return display.draw(ZoneInput.toProgram(body.zones));
    }
}
