package io.signfleet.service.history;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Csv;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/reports")
@Tag(name = "Reports")
class ReportResource {
    private static final int MAX_CSV_ROWS = 100_000;

    /** The stretches between two instants, of one screen or all, and with one campaign due or any. */
    record Scope(
            @QueryParam("from") @NotNull Instant from,
            @QueryParam("to") @NotNull Instant to,
            @QueryParam("screenId") @Min(1) @Nullable Long screenId,
            @QueryParam("campaignId") @Min(1) @Nullable Long campaignId) {
        Object[] parameters() {
            Api.checkRange(from, to);
            return new Object[] {from, to, requireNonNullElse(screenId, 0L), requireNonNullElse(campaignId, 0L)};
        }
    }

    private final Database database;

    ReportResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("plays")
    @Needs(Right.VIEW)
    @Operation(operationId = "listPlays", summary = "List what each screen was confirmed to hold, from when to when")
    public Uni<Page<Play>> plays(@BeanParam @Valid Scope scope, @BeanParam @Valid Paging paging) {
        return page(Report.PLAYS, scope, paging);
    }

    @GET
    @Path("campaigns")
    @Needs(Right.VIEW)
    @Operation(operationId = "listCampaignPlays", summary = "Add up the proof of play by campaign")
    public Uni<Page<Report.CampaignPlay>> campaigns(@BeanParam @Valid Scope scope, @BeanParam @Valid Paging paging) {
        return page(Report.CAMPAIGNS, scope, paging);
    }

    @GET
    @Path("screens")
    @Needs(Right.VIEW)
    @Operation(operationId = "listUptimes", summary = "Add up uptime and play by screen")
    public Uni<Page<Report.Uptime>> screens(@BeanParam @Valid Scope scope, @BeanParam @Valid Paging paging) {
        return page(Report.SCREENS, scope, paging);
    }

    @GET
    @Path("{name:plays|campaigns|screens}.csv")
    @Produces(Csv.MEDIA_TYPE)
    @Needs(Right.VIEW)
    @Operation(operationId = "exportReport", summary = "Give one of these reports whole, as CSV")
    public Uni<RestResponse<String>> export(String name, @BeanParam @Valid Scope scope) {
        Report<?> report = switch (name) {
            case "plays" -> Report.PLAYS;
            case "campaigns" -> Report.CAMPAIGNS;
            default -> Report.SCREENS;
        };
        return csv(report, scope).map(text -> Csv.download(name, text));
    }

    private <T> Uni<Page<T>> page(Report<T> report, Scope scope, Paging paging) {
        Object[] parameters = scope.parameters();
        return database.transact(tx -> tx.page(report.row(), paging, report.sql(tx.caller()), parameters));
    }

    private <T> Uni<String> csv(Report<T> report, Scope scope) {
        return page(report, scope, new Paging(MAX_CSV_ROWS, 0)).chain(page -> {
            if (page.total() > MAX_CSV_ROWS) {
                throw ProblemException.invalid(
                        "to",
                        "gives %d rows, and a file has at most %d; ask for a shorter time, or one screen or campaign"
                                .formatted(page.total(), MAX_CSV_ROWS));
            }
            return Blocking.call(
                    () -> Csv.write(report.header(), page.items().stream().map(report.cells())));
        });
    }
}
