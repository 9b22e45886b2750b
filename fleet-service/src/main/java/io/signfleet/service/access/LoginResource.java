package io.signfleet.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/")
class LoginResource {
    private final Accounts accounts;
    private final Sessions sessions;
    private final LoginThrottle throttle;
    private final Clock clock;
    private final String page;

    LoginResource(Accounts accounts, Sessions sessions, LoginThrottle throttle, Clock clock) throws IOException {
        this.accounts = accounts;
        this.sessions = sessions;
        this.throttle = throttle;
        this.clock = clock;
        try (InputStream in = requireNonNull(LoginResource.class.getResourceAsStream("/login.html"))) {
            page = new String(in.readAllBytes(), UTF_8);
        }
    }

    @GET
    @Path("login")
    @Produces("text/html; charset=utf-8")
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<String> page() {
        return Uni.createFrom().item(page);
    }

    @POST
    @Path("login")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<Response> logIn(
            @FormParam("username") @DefaultValue("") String name,
            @FormParam("password") @DefaultValue("") String password,
            @Context HttpServerRequest request) {
        String client = request.remoteAddress().hostAddress();
        if (!throttle.allows(client, clock.instant())) {
            return Uni.createFrom().item(goTo("/login#wait").build());
        }
        boolean secure = request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"));
        return accounts.check(name.strip(), password).chain(right -> {
            if (!right) {
                return Uni.createFrom().item(goTo("/login#wrong").build());
            }
            throttle.succeeded(client);
            return sessions.open(name.strip()).map(token -> withCookie(goTo("/"), token, Sessions.LIFETIME, secure));
        });
    }

    @POST
    @Path("logout")
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<Response> logOut(@CookieParam(Sessions.COOKIE) @DefaultValue("") String token) {
        return sessions.close(token).map(closed -> withCookie(goTo("/login"), "", Duration.ZERO, false));
    }

    /** Relative, so that it holds behind a proxy. */
    private static Response.ResponseBuilder goTo(String path) {
        return Response.status(Response.Status.SEE_OTHER).header("Location", path);
    }

    private static Response withCookie(Response.ResponseBuilder response, String token, Duration life, boolean secure) {
        String cookie =
                Sessions.COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Strict; Max-Age=" + life.toSeconds();
        return response.header("Set-Cookie", secure ? cookie + "; Secure" : cookie)
                .build();
    }
}
