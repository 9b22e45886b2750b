package io.signfleet.service.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.signfleet.service.api.Problem;
import io.signfleet.service.caller.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Knows callers by a bearer token or a session. {@code application.properties} lists the few paths that need neither. */
@ApplicationScoped
class Authentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Sessions sessions;
    private final Tokens tokens;

    Authentication(Sessions sessions, Tokens tokens) {
        this.sessions = sessions;
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        return callerOf(context.request())
                .invoke(found -> found.ifPresent(caller -> caller.attachTo(context)))
                .map(found -> found.map(Authentication::identity).orElse(null));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    /** People who open a page are led to the login. Programs get a problem. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        String path = context.normalizedPath();
        boolean isPage = !path.startsWith("/api/") && !path.startsWith("/q/");
        if (isPage && context.request().method().equals(HttpMethod.GET)) {
            context.response()
                    .setStatusCode(302)
                    .putHeader("Location", "/login")
                    .end();
        } else {
            Problem.of(401, "Sign in, or send a valid token as \"Authorization: Bearer ...\".")
                    .sendTo(context.response().putHeader("WWW-Authenticate", "Bearer"));
        }
        return Uni.createFrom().item(true);
    }

    static Optional<String> bearerOf(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private Uni<Optional<Caller>> callerOf(HttpServerRequest request) {
        return bearerOf(request)
                .map(tokens::callerOf)
                .or(() -> Optional.ofNullable(request.getCookie(Sessions.COOKIE))
                        .map(cookie -> sessions.callerOf(cookie.getValue())))
                .orElseGet(() -> Uni.createFrom().item(Optional.empty()));
    }

    private static SecurityIdentity identity(Caller caller) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(caller.name()))
                .build();
    }
}
