package io.signfleet.service.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.signfleet.service.api.Problem;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Role;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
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
    private final Optional<String> adminTokenHash;

    Authentication(Sessions sessions, Settings settings) {
        this.sessions = sessions;
        this.adminTokenHash = settings.adminToken().map(Secrets::sha256);
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        return accountOf(context.request())
                .invoke(account ->
                        account.ifPresent(name -> new Caller(name, false, Role.ADMINISTRATOR, null).attachTo(context)))
                .map(account -> account.map(Authentication::identity).orElse(null));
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

    private Uni<Optional<String>> accountOf(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            // Hashes are compared, so the time taken tells nothing of the token.
            String hash = Secrets.sha256(header.substring(BEARER.length()).strip());
            return Uni.createFrom().item(adminTokenHash.filter(hash::equals).map(same -> Accounts.ADMIN));
        }
        Cookie cookie = request.getCookie(Sessions.COOKIE);
        if (cookie == null || isChangeFromAnotherOrigin(request)) {
            return Uni.createFrom().item(Optional.empty());
        }
        return sessions.accountOf(cookie.getValue());
    }

    /** SameSite keeps other sites out, but not another port or subdomain of this one. */
    private static boolean isChangeFromAnotherOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return !request.method().equals(HttpMethod.GET) && site != null && !site.equals("same-origin");
    }

    private static SecurityIdentity identity(String account) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(account))
                .build();
    }
}
