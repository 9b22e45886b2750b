package io.signfleet.service.access;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.signfleet.service.api.Problem;
import io.signfleet.service.settings.Settings;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Tells browsers what an answer may do, and refuses a change that a page of another origin asks for. */
@Singleton
class BrowserGuard {
    private static final Set<HttpMethod> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private final Front front;
    private final Map<String, String> headers = new HashMap<>(Map.of(
            // The two pages replace it with their own.
            Pages.POLICY_HEADER,
            "default-src 'none'; frame-ancestors 'none'",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "DENY"));

    BrowserGuard(Front front, Settings settings) {
        this.front = front;
        if (settings.access().publicOrigin().orElse("").startsWith("https:")) {
            headers.put("Strict-Transport-Security", "max-age=31536000");
        }
    }

    void install(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_HEADERS).handler(this::check);
    }

    private void check(RoutingContext context) {
        context.response().headers().addAll(headers);
        if (isForged(context.request())) {
            context.request().resume();
            Problem.of(
                            403,
                            "A page of another site may not change anything here. Behind a proxy, set SIGNFLEET_PUBLIC_URL.")
                    .sendTo(context.response());
        } else {
            context.next();
        }
    }

    /**
     * SameSite keeps other sites from the cookie, but not another port or subdomain of this one. Browsers send the first
     * header only over TLS and to loopback, and the second always. A request with neither is not a browser's.
     */
    private boolean isForged(HttpServerRequest request) {
        if (READING.contains(request.method())
                || Authentication.bearerOf(request).isPresent()) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        return site != null ? !site.equals("same-origin") : origin != null && !front.isOwn(origin, request);
    }
}
