package io.signfleet.service.access;

import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells whose a bearer token is. Nothing is cached, so a revoked one fails at once on every replica. */
@ApplicationScoped
class Tokens {
    private static final Caller FROM_SETTING = new Caller("SIGNFLEET_ADMIN_TOKEN", true, Role.ADMINISTRATOR, null);

    private record Found(
            long id, String name, Role role, @Nullable List<Long> groupIds, boolean usedLately) {}

    private final Database database;
    private final Optional<String> settingHash;

    Tokens(Database database, Settings settings) {
        this.database = database;
        settingHash = settings.adminToken().map(Secrets::sha256);
    }

    /** Hashes are compared, so the time taken tells nothing of a token. */
    Uni<Optional<Caller>> callerOf(String token) {
        String hash = Secrets.sha256(token);
        if (settingHash.equals(Optional.of(hash))) {
            return Uni.createFrom().item(Optional.of(FROM_SETTING));
        }
        return database.autocommit(tx ->
                        tx.rows(Found.class, """
                        select id, name, role, group_ids, coalesce(used_at > now() - interval '1 minute', false) as used_lately
                        from api_token where token_hash = ?1 and coalesce(expires_at > now(), true)
                        """, hash).call(found -> tx.each(found, each -> noteUse(tx, each))))
                .map(found ->
                        found.stream().findFirst().map(one -> new Caller(one.name, true, one.role, one.groupIds)));
    }

    private static Uni<?> noteUse(Transaction tx, Found token) {
        return token.usedLately
                ? Uni.createFrom().voidItem()
                : tx.update("update api_token set used_at = now() where id = ?1", token.id);
    }
}
