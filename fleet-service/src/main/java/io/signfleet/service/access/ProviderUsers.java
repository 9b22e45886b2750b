package io.signfleet.service.access;

import io.signfleet.service.api.Api;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.settings.OidcClient;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes a user of each person whom the provider vouches for. They are known by their subject, never by their name. */
@ApplicationScoped
class ProviderUsers {
    private static final int SUFFIX_DIGITS = 8;

    private final Database database;
    private final Optional<Role> firstRole;

    ProviderUsers(Database database, Settings settings) {
        this.database = database;
        firstRole = settings.access().provider().flatMap(OidcClient::firstRole);
    }

    Uni<Accounts.Account> accountOf(Provider.Person person) {
        return database.transact(tx -> find(tx, person))
                .chain(known -> known.isEmpty()
                        ? database.edit(Topic.ACCESS, tx -> add(tx, person).chain(() -> find(tx, person)))
                        : Uni.createFrom().item(known))
                .map(found -> found.get(0));
    }

    private static Uni<List<Accounts.Account>> find(Transaction tx, Provider.Person person) {
        return tx.rows(Accounts.Account.class, Accounts.Account.SELECT + "where oidc_subject = ?1", person.subject());
    }

    /** A name that is somebody else's, or is kept for the first administrator, gets a suffix. */
    private Uni<?> add(Transaction tx, Provider.Person person) {
        String name = person.name()
                .strip()
                .codePoints()
                .filter(c -> !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE)
                .limit((Api.MAX_NAME - SUFFIX_DIGITS - 1) / 2)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String marked = name + "#" + Secrets.sha256(person.subject()).substring(0, SUFFIX_DIGITS);
        return Grant.checkRoom(tx, "account")
                .chain(() -> tx.update(
                        """
                insert into account (name, oidc_subject, role, disabled)
                select case when lower(?1) in (select lower(name) from account union select ?6) then ?2 else ?1 end, ?3, ?4, ?5
                on conflict (oidc_subject) do nothing
                """,
                        name,
                        marked,
                        person.subject(),
                        firstRole.orElse(Role.VIEWER),
                        firstRole.isEmpty(),
                        Accounts.ADMIN));
    }
}
