package io.signfleet.service.sheet;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Csv;
import io.signfleet.service.api.Problem;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.screen.Fallbacks;
import io.signfleet.service.screen.Screens;
import io.signfleet.service.screen.StoredScreen;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Validator;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/screens")
@Tag(name = "Screens")
class SheetResource {
    private static final List<String> PARAMETERS = List.of("charset", "dryRun", "sheet");

    private final Database database;
    private final Screens screens;
    private final Validator validator;

    SheetResource(Database database, Screens screens, Validator validator) {
        this.database = database;
        this.screens = screens;
        this.validator = validator;
    }

    @POST
    @Path("import")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "importScreens",
            summary = "Add and change screens from a CSV or xlsx file, given as the body: all of its rows, or none")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = ImportResult.class)))
    @APIResponse(
            responseCode = "422",
            description = "A problem, with the row and column of each error",
            content =
                    @Content(
                            mediaType = Problem.MEDIA_TYPE,
                            schema = @Schema(implementation = Refusal.SheetProblem.class)))
    public Uni<ImportResult> importFile(
            @QueryParam("dryRun") @Nullable Boolean dryRun,
            @QueryParam("charset") @Nullable String charset,
            @QueryParam("sheet") @Nullable String sheet,
            UriInfo request,
            byte @Nullable [] body) {
        // Neither a misspelt dryRun nor one without a value may import for real.
        Set<String> given = request.getQueryParameters().keySet();
        given.stream().filter(name -> !PARAMETERS.contains(name)).findFirst().ifPresent(name -> {
            throw Refusal.of(name, "is not a known field; the fields here are " + String.join(", ", PARAMETERS));
        });
        boolean isDry = requireNonNullElse(dryRun, given.contains("dryRun"));
        return Blocking.call(() -> SheetFile.read(
                        requireNonNullElse(body, new byte[0]),
                        Optional.ofNullable(charset),
                        Optional.ofNullable(sheet)))
                .chain(table -> isDry
                        ? database.transact(tx -> merge(tx, table, true))
                        : database.edit(Topic.SCREENS, tx -> merge(tx, table, false)));
    }

    @GET
    @Path("export")
    @Produces(Csv.MEDIA_TYPE)
    @Needs(Right.VIEW)
    @Operation(operationId = "exportScreens", summary = "Give the screens as CSV")
    public Uni<RestResponse<String>> export(@QueryParam("separator") Csv.@Nullable Separator separator) {
        Csv.Separator chosen = requireNonNullElse(separator, Csv.Separator.COMMA);
        return database.transact(tx -> StoredScreen.loadAll(tx)
                        .chain(all -> ProgramNames.load(tx)
                                .chain(programs -> Blocking.call(() -> Export.write(all, programs, chosen)))))
                .map(text -> Csv.download("screens", text));
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return Response.status(refusal.problem().status())
                .type(Problem.MEDIA_TYPE)
                .entity(refusal.problem())
                .build();
    }

    private Uni<ImportResult> merge(Transaction tx, Table table, boolean isDry) {
        return StoredScreen.loadAll(tx)
                .chain(stored -> ProgramNames.load(tx)
                        .chain(programs -> Blocking.call(() -> new Merge(table, stored, programs, validator))))
                .chain(merge -> Fallbacks.misfits(tx, merge.touched())
                        .chain(misfits -> Blocking.call(() -> merge.conclude(misfits, isDry)))
                        .call(result -> isDry || result.rows().isEmpty()
                                ? Uni.createFrom().voidItem()
                                : screens.saveAll(tx, merge.added(), merge.changed(), merge.rewired())));
    }
}
