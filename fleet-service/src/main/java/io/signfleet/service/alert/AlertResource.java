package io.signfleet.service.alert;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/alerts")
@Tag(name = "Alerts")
class AlertResource {
    enum AlertFilter {
        OPEN,
        CLOSED,
        ALL
    }

    private final Database database;

    AlertResource(Database database) {
        this.database = database;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listAlerts", summary = "List alerts, newest first")
    public Uni<Page<Alert>> list(
            @QueryParam("only") @DefaultValue("all") AlertFilter only, @BeanParam @Valid Paging paging) {
        String narrowed = switch (only) {
            case OPEN -> " and a.closed_at is null order by a.opened_at desc, a.id";
            case CLOSED -> " and a.closed_at is not null order by a.closed_at desc, a.id";
            case ALL -> " order by a.opened_at desc, a.id";
        };
        return database.transact(tx ->
                tx.page(Alert.class, paging, Alert.SELECT + "and " + tx.caller().reaches("a.screen_id") + narrowed));
    }
}
