package io.signfleet.service.access;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/users")
@Tag(name = "Access")
class UserResource {
    /** A change without a password keeps the one that there is. */
    @JsonIgnoreProperties({"id", "version", "byProvider", "signedInAt"})
    record UserInput(
            @NotBlank @Size(max = Api.MAX_NAME) String name,
            @NotNull Role role,

            @Schema(nullable = true) @Size(max = Grant.MAX_GROUPS) @Nullable
            List<Long> groupIds,

            boolean disabled,

            @Size(min = Accounts.MIN_PASSWORD, max = Accounts.MAX_PASSWORD) @Nullable
            String password) {}

    /** @param byProvider whether they sign in through the OpenID provider, and so have no password */
    record User(
            long id,
            String name,
            Role role,
            @Schema(nullable = true) @Nullable List<Long> groupIds,
            boolean disabled,
            boolean byProvider,
            @Schema(nullable = true) @Nullable Instant signedInAt,
            String version) {}

    private static final String SELECT = """
            select id, name, role, group_ids, disabled, oidc_subject is not null as by_provider, %s, (
                select max(at) from audit_entry where kind = 'user' and subject_id = cast(a.id as text) and action = 'signed-in'
            ) as signed_in_at
            from account a
            """.formatted(Precondition.versionOf("a"));

    private final Database database;
    private final Accounts accounts;

    UserResource(Database database, Accounts accounts) {
        this.database = database;
        this.accounts = accounts;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listUsers", summary = "List users")
    public Uni<Page<User>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(User.class, paging, SELECT + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "getUser", summary = "Get a user")
    public Uni<User> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "createUser", summary = "Add a user with a password")
    public Uni<User> create(@NotNull @Valid UserInput body) {
        if (body.password == null) {
            throw ProblemException.invalid("password", "must not be null");
        }
        Grant grant = grantOf(body);
        var user = new UserEntity();
        user.name = grant.name();
        return hashOf(body)
                .chain(hash -> database.edit(
                        Topic.ACCESS,
                        tx -> grant.checkNew(tx, "account")
                                .chain(() -> save(tx, user, grant, body.disabled, hash))
                                .chain(() -> load(tx, user.id))));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "updateUser", summary = "Change a user's role, groups or password, or disable them")
    public Uni<User> update(long id, @BeanParam Precondition loaded, @NotNull @Valid UserInput body) {
        Grant grant = grantOf(body);
        boolean signsOut = body.disabled || body.password != null;
        return hashOf(body)
                .chain(hash -> database.edit(
                        Topic.ACCESS,
                        tx -> tx.find(UserEntity.class, id)
                                .call(() -> loaded.check(tx, "account", id))
                                .invoke(user -> checkChange(user, grant, hash.isPresent()))
                                .call(user -> save(tx, user, grant, body.disabled, hash))
                                .call(user -> signsOut
                                        ? Sessions.closeAll(tx, user.name)
                                        : Uni.createFrom().voidItem())
                                .call(() -> checkAdministratorLeft(tx))
                                .chain(() -> load(tx, id))));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "deleteUser", summary = "Delete a user, and end their sessions")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.ACCESS,
                tx -> tx.find(UserEntity.class, id)
                        .invoke(user -> accounts.checkNotFromSetting(user.name))
                        .chain(tx::remove)
                        .call(() -> checkAdministratorLeft(tx)));
    }

    private static Grant grantOf(UserInput input) {
        if (input.role == Role.VALUES) {
            throw ProblemException.invalid("role", "is for tokens only; choose viewer, operator or administrator");
        }
        return new Grant(input.name, input.role, input.groupIds);
    }

    /** Before the edit, which would keep all others waiting meanwhile. */
    private static Uni<Optional<String>> hashOf(UserInput input) {
        return input.password == null
                ? Uni.createFrom().item(Optional.empty())
                : Accounts.hash(input.password).map(Optional::of);
    }

    private void checkChange(UserEntity user, Grant grant, boolean setsPassword) {
        if (!grant.name().equals(user.name)) {
            throw ProblemException.invalid("name", "cannot be changed, as the audit log goes by it");
        }
        if (setsPassword && user.oidcSubject != null) {
            throw ProblemException.invalid("password", "cannot be set for somebody who signs in through the provider");
        }
        if (setsPassword) {
            accounts.checkNotFromSetting(user.name);
        }
    }

    private static Uni<Void> save(
            Transaction tx, UserEntity user, Grant grant, boolean disabled, Optional<String> passwordHash) {
        return grant.checkGroups(tx).chain(() -> {
            user.role = Names.of(grant.role());
            user.groupIds = grant.storedGroupIds();
            user.disabled = disabled;
            passwordHash.ifPresent(hash -> user.passwordHash = hash);
            return tx.save(user);
        });
    }

    private static Uni<?> checkAdministratorLeft(Transaction tx) {
        return tx.value(
                        Boolean.class,
                        "select exists (select from account where role = 'administrator' and not disabled)")
                .invoke(left -> {
                    if (!left) {
                        throw new ProblemException(
                                Problem.of(409, "This is the last administrator. Give somebody else that role first."));
                    }
                });
    }

    private static Uni<User> load(Transaction tx, long id) {
        return tx.one(User.class, "user", SELECT + "where id = ?1", id);
    }
}
