package io.signfleet.service.access;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/me/password")
@Tag(name = "Access")
class PasswordResource {
    record PasswordChange(
            @NotNull String current,

            @NotNull @Size(min = Accounts.MIN_PASSWORD, max = Accounts.MAX_PASSWORD)
            String password) {}

    /** @param source where it comes from; only one's own can be changed here */
    record PasswordState(PasswordSource source) {}

    enum PasswordSource {
        OWN,
        SETTING,
        NONE
    }

    private final Database database;
    private final Accounts accounts;
    private final LoginThrottle throttle;

    PasswordResource(Database database, Accounts accounts, LoginThrottle throttle) {
        this.database = database;
        this.accounts = accounts;
        this.throttle = throttle;
    }

    @GET
    @Needs(Right.SIGNED_IN)
    @Operation(operationId = "getMyPassword", summary = "Tell whether the caller has a password that they can change")
    public Uni<PasswordState> get(@Context RoutingContext context) {
        return sourceOf(Caller.of(context).orElseThrow()).map(PasswordState::new);
    }

    @PUT
    @Needs(Right.SIGNED_IN)
    @Operation(operationId = "changeMyPassword", summary = "Change one's own password, and end one's other sessions")
    public Uni<Void> change(
            @NotNull @Valid PasswordChange body,
            @Parameter(hidden = true) @CookieParam(Sessions.COOKIE) @DefaultValue("") String session,
            @Context RoutingContext context) {
        Caller caller = Caller.of(context).orElseThrow();
        String name = caller.name();
        return sourceOf(caller)
                .invoke(source -> {
                    if (source == PasswordSource.NONE) {
                        throw new ProblemException(Problem.of(409, "You have no password here to change."));
                    }
                    accounts.checkNotFromSetting(name);
                })
                .chain(() -> throttle.attempt(context.request(), name, () -> accounts.check(name, body.current)))
                .onFailure(LoginThrottle.TooManyException.class)
                .transform(e -> new ProblemException(Problem.of(429, "Too many tries. Wait a minute, then try again.")))
                .map(account -> account.orElseThrow(() -> ProblemException.invalid("current", "is not your password")))
                .chain(() -> Accounts.hash(body.password))
                .call(hash -> database.edit(
                        Topic.ACCESS,
                        tx -> tx.update("update account set password_hash = ?2 where name = ?1", name, hash)
                                .call(() -> Sessions.closeOthers(tx, name, session))))
                .replaceWithVoid();
    }

    private Uni<PasswordSource> sourceOf(Caller caller) {
        String query = "select exists (select from account where name = ?1 and password_hash is not null)";
        return database.transact(tx -> tx.value(Boolean.class, query, caller.name()))
                .map(hasOne -> {
                    if (caller.isToken() || !hasOne) {
                        return PasswordSource.NONE;
                    }
                    return accounts.isFromSetting(caller.name()) ? PasswordSource.SETTING : PasswordSource.OWN;
                });
    }
}
