package io.signfleet.service.api;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/** Says why a body is too large. Quarkus enforces the larger limit too, from {@code application.properties}, without a word. */
@Singleton
class BodyLimit {
    private static final int JSON_MIB = 1;
    private static final int FILE_MIB = 8;
    private static final Set<String> TAKE_FILES = Set.of(Api.FILES, Api.ROOT + "/screens/import");

    void install(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(BodyLimit::check);
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1).handler(BodyLimit::capChunks);
    }

    /** For a body that does not announce its length. It gets a bare 413 once it has passed the limit. */
    private static void capChunks(RoutingContext context) {
        context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, mibFor(context) * 1024L * 1024)
                .next();
    }

    private static int mibFor(RoutingContext context) {
        return TAKE_FILES.contains(context.normalizedPath()) ? FILE_MIB : JSON_MIB;
    }

    private static void check(RoutingContext context) {
        int mib = mibFor(context);
        String length = context.request().getHeader("Content-Length");
        if (length != null && length.matches("[0-9]{1,18}") && Long.parseLong(length) > mib * 1024L * 1024) {
            Problem.of(413, "The body is larger than the limit of " + mib + " MiB.")
                    .sendTo(context.response().putHeader("Connection", "close"))
                    .onComplete(sent -> context.request().connection().close());
        } else {
            context.next();
        }
    }
}
