package io.signfleet.service.value;

import io.signfleet.service.api.Api;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/screens/{id}/values/{name}")
@Tag(name = "Values")
class ScreenValueResource {
    private final ValueStore store;

    ScreenValueResource(ValueStore store) {
        this.store = store;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "getScreenValue", summary = "Get a screen's own value")
    public Uni<LiveValue> get(long id, String name) {
        return store.get(name, id);
    }

    @PUT
    @Needs(Right.SET_VALUES)
    @Operation(operationId = "setScreenValue", summary = "Set a value for one screen, in place of the fleet's")
    public Uni<LiveValue> set(long id, String name, @NotNull @Valid ValueInput body) {
        return store.set(name, id, body);
    }

    @DELETE
    @Needs(Right.OPERATE)
    @Operation(operationId = "deleteScreenValue", summary = "Forget a screen's own value, so that it shows the fleet's")
    public Uni<Void> delete(long id, String name) {
        return store.delete(name, id);
    }
}
