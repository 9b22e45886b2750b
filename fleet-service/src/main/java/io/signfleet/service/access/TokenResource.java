package io.signfleet.service.access;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/tokens")
@Tag(name = "Access")
class TokenResource {
    record TokenInput(
            @NotBlank @Size(max = Api.MAX_NAME) String name,
            @NotNull Role role,

            @Schema(nullable = true) @Size(max = Grant.MAX_GROUPS) @Nullable
            List<Long> groupIds,

            @Schema(nullable = true) @Nullable Instant expiresAt) {}

    /**
     * @param usedAt is right to a minute
     * @param token only in the answer that creates it
     */
    record Token(
            long id,
            String name,
            Role role,
            @Schema(nullable = true) @Nullable List<Long> groupIds,
            Instant createdAt,
            String createdBy,
            @Schema(nullable = true) @Nullable Instant expiresAt,
            @Schema(nullable = true) @Nullable Instant usedAt,
            @Schema(nullable = true) @Nullable String token) {
        Token with(String secret) {
            return new Token(id, name, role, groupIds, createdAt, createdBy, expiresAt, usedAt, secret);
        }
    }

    /** So that people and scanners know one when they see it. */
    private static final String PREFIX = "signfleet_";

    private static final String SELECT =
            "select id, name, role, group_ids, created_at, created_by, expires_at, used_at from api_token ";

    private final Database database;
    private final Clock clock;

    TokenResource(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listTokens", summary = "List tokens")
    public Uni<Page<Token>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Token.class, paging, SELECT + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "getToken", summary = "Get a token, without its secret")
    public Uni<Token> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "createToken", summary = "Make a token, which only this answer shows")
    public Uni<Token> create(@NotNull @Valid TokenInput body) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        if (body.expiresAt != null
                && !Api.checkInstant("expiresAt", body.expiresAt).isAfter(now)) {
            throw ProblemException.invalid("expiresAt", "must be in the future");
        }
        var grant = new Grant(body.name, body.role, body.groupIds);
        String secret = PREFIX + Secrets.generate();
        var token = new TokenEntity();
        token.name = grant.name();
        token.tokenHash = Secrets.sha256(secret);
        token.role = Names.of(grant.role());
        token.groupIds = grant.storedGroupIds();
        token.createdAt = now;
        token.expiresAt = body.expiresAt;
        return database.edit(Topic.ACCESS, tx -> {
                    token.createdBy = tx.caller().name();
                    return grant.checkGroups(tx)
                            .chain(() -> grant.checkNew(tx, "api_token"))
                            .chain(() -> tx.save(token))
                            .chain(() -> load(tx, token.id));
                })
                .map(made -> made.with(secret));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "deleteToken", summary = "Revoke a token")
    public Uni<Void> delete(long id) {
        return database.edit(Topic.ACCESS, tx -> tx.find(TokenEntity.class, id).chain(tx::remove));
    }

    private static Uni<Token> load(Transaction tx, long id) {
        return tx.one(Token.class, "token", SELECT + "where id = ?1", id);
    }
}
