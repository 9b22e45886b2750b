package io.signfleet.service.caller;

import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every route to what it {@link Needs}, before its body is read. */
class Guard {
    @ServerRequestFilter(nonBlocking = true)
    void check(ResourceInfo route, RoutingContext request) {
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        if (needs == null) {
            throw new IllegalStateException("No right is named for " + route.getResourceMethod());
        }
        if (needs.value() != Right.NONE) {
            Caller caller = Caller.of(request).orElseThrow();
            caller.require(needs.value());
            caller.attachTo(Vertx.currentContext());
        }
    }
}
