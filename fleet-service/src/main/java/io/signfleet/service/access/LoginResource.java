package io.signfleet.service.access;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Signing in and out. A refusal leads back to the login page, whose fragment picks the notice. */
@Path("/")
class LoginResource {
    private static final Duration SESSION = Duration.ofDays(7);

    /** Shorter, as the provider does not tell us when it has locked somebody out. */
    private static final Duration PROVIDER_SESSION = Duration.ofHours(12);

    private static final String TRIP_COOKIE = "signfleet_trip";
    private static final Duration TRIP = Duration.ofMinutes(10);

    private final Accounts accounts;
    private final Provider provider;
    private final ProviderUsers providerUsers;
    private final Sessions sessions;
    private final LoginThrottle throttle;
    private final Front front;

    LoginResource(
            Accounts accounts,
            Provider provider,
            ProviderUsers providerUsers,
            Sessions sessions,
            LoginThrottle throttle,
            Front front) {
        this.accounts = accounts;
        this.provider = provider;
        this.providerUsers = providerUsers;
        this.sessions = sessions;
        this.throttle = throttle;
        this.front = front;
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
        return answer(
                throttle.attempt(request, name.strip(), () -> accounts.check(name.strip(), password)),
                "wrong",
                account -> enter(request, account, SESSION));
    }

    @GET
    @Path("login/oidc")
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<Response> goToProvider(@Context HttpServerRequest request) {
        String trip = Secrets.generate();
        return answer(
                throttle.attempt(request, () -> provider.loginAddress(trip, callbackFor(request))),
                "provider",
                address -> Uni.createFrom()
                        .item(goTo(address.toString())
                                .header("Set-Cookie", front.cookie(request, TRIP_COOKIE, trip, TRIP))));
    }

    @GET
    @Path("login/oidc/callback")
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<Response> comeBack(
            @CookieParam(TRIP_COOKIE) @DefaultValue("") String trip, @Context HttpServerRequest request) {
        String query = requireNonNullElse(request.query(), "");
        return answer(
                throttle.attempt(request, () -> provider.whoCameBack(trip, callbackFor(request), query)),
                "provider",
                person -> providerUsers
                        .accountOf(person)
                        .chain(account -> enter(request, account, PROVIDER_SESSION))
                        .map(response ->
                                response.header("Set-Cookie", front.cookie(request, TRIP_COOKIE, "", Duration.ZERO))));
    }

    @POST
    @Path("logout")
    @Needs(Right.NONE)
    @Operation(hidden = true)
    public Uni<Response> logOut(
            @CookieParam(Sessions.COOKIE) @DefaultValue("") String token, @Context HttpServerRequest request) {
        return sessions.close(token)
                .replaceWith(goTo("/login")
                        .header("Set-Cookie", front.cookie(request, Sessions.COOKIE, "", Duration.ZERO))
                        .build());
    }

    private static <T> Uni<Response> answer(
            Uni<Optional<T>> attempt, String refusal, Function<T, Uni<Response.ResponseBuilder>> next) {
        return attempt.chain(result ->
                        result.map(next).orElseGet(() -> Uni.createFrom().item(refuse(refusal))))
                .onFailure(LoginThrottle.TooManyException.class)
                .recoverWithItem(refuse("wait"))
                .map(Response.ResponseBuilder::build);
    }

    private Uni<Response.ResponseBuilder> enter(HttpServerRequest request, Accounts.Account account, Duration life) {
        return account.disabled()
                ? Uni.createFrom().item(refuse("disabled"))
                : sessions.open(account, life)
                        .map(token ->
                                goTo("/").header("Set-Cookie", front.cookie(request, Sessions.COOKIE, token, life)));
    }

    private String callbackFor(HttpServerRequest request) {
        return front.originOf(request) + "/login/oidc/callback";
    }

    private static Response.ResponseBuilder refuse(String notice) {
        return goTo("/login#" + notice);
    }

    /** Our own paths stay relative, so that they hold behind a proxy. */
    private static Response.ResponseBuilder goTo(String address) {
        return Response.status(Response.Status.SEE_OTHER).header("Location", address);
    }
}
