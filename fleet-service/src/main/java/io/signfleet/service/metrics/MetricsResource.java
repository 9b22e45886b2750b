package io.signfleet.service.metrics;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;

@Path("/q/metrics")
@Tag(name = "Metrics")
class MetricsResource {
    private static final Logger LOG = Logger.getLogger(MetricsResource.class);
    private static final String TEXT_FORMAT = "text/plain;version=0.0.4;charset=utf-8";

    /** Half of what Prometheus allows a scrape by default. */
    private static final Duration DATABASE_PATIENCE = Duration.ofSeconds(5);

    private final Database database;
    private final ProcessMetrics process;

    MetricsResource(Database database, ProcessMetrics process) {
        this.database = database;
        this.process = process;
    }

    @GET
    @Needs(Right.VIEW_FLEET)
    @Operation(operationId = "getMetrics", summary = "Get metrics in Prometheus's text format")
    public Uni<Response> get() {
        Context request = Vertx.currentContext();
        return database.transact(FleetMetrics::read)
                .map(Optional::of)
                .ifNoItem()
                .after(DATABASE_PATIENCE)
                .fail()
                .onFailure()
                .invoke(failure -> LOG.warnf("The fleet's metrics were not read: %s", failure))
                .onFailure()
                .recoverWithItem(Optional.empty())
                .emitOn(MutinyHelper.executor(request))
                .chain(readings -> Blocking.call(() -> FleetMetrics.scrape(readings) + process.scrape()))
                .map(text -> Response.ok(text, TEXT_FORMAT).build());
    }
}
