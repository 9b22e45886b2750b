package io.signfleet.service.caller;

import io.signfleet.service.api.Api;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/me")
@Tag(name = "Access")
class CallerResource {
    /** @param groupIds null for the whole fleet */
    record Me(
            String name,
            Role role,
            @Schema(nullable = true) @Nullable List<Long> groupIds,
            List<Right> rights) {}

    @GET
    @Needs(Right.SIGNED_IN)
    @Operation(operationId = "getMe", summary = "Tell who is asking, and what they may do")
    public Uni<Me> get(@Context RoutingContext request) {
        Caller caller = Caller.of(request).orElseThrow();
        List<Right> rights = Stream.of(Right.values()).filter(caller::has).toList();
        return Uni.createFrom().item(new Me(caller.name(), caller.role(), caller.groupIds(), rights));
    }
}
