package io.signfleet.service.access;

import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Users' passwords, and the first administrator. */
@ApplicationScoped
public class Accounts {
    public static final String ADMIN = "admin";

    static final int MIN_PASSWORD = 10;
    static final int MAX_PASSWORD = 200;

    /** What signing in has to know of a user. One who comes from a provider has no hash. */
    record Account(long id, String name, @Nullable String passwordHash, boolean disabled) {
        static final String SELECT = "select id, name, password_hash, disabled from account ";

        Uni<?> note(Transaction tx, String action) {
            return Audit.note(tx, new Caller(name, false, Role.VIEWER, null), action, "user", id, name);
        }
    }

    private final Database database;
    private final Settings settings;

    /** Checked in place of an unknown name's hash, so that the time taken does not tell which names exist. */
    private final String decoyHash = Passwords.hash(Secrets.generate());

    Accounts(Database database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    /**
     * Gives the administrator the chosen password. With none chosen, one is generated if there is no user yet. Blocks.
     *
     * @param show is told a generated password, before it is stored: nobody can tell it afterwards
     */
    public void setUpAdmin(Optional<String> chosen, Consumer<String> show) {
        String password = chosen.orElseGet(Secrets::generate);
        Function<Transaction, Uni<Boolean>> isSetUp = chosen.isPresent()
                ? tx -> find(tx, ADMIN).chain(admin -> matches(admin, password))
                : tx -> tx.value(Boolean.class, "select exists (select from account)");
        // Under the lock, as replicas may start side by side. Only the start that changes it disturbs the others.
        database.edit(
                        Topic.WORK,
                        tx -> isSetUp.apply(tx).call(done -> {
                            if (done) {
                                return Uni.createFrom().voidItem();
                            }
                            if (chosen.isEmpty()) {
                                show.accept(password);
                            }
                            return hash(password).call(hash -> storeAdmin(tx, hash));
                        }))
                .await()
                .indefinitely();
    }

    /** The user, if this is their password. A wrong one for a known name is logged. */
    Uni<Optional<Account>> check(String name, String password) {
        return database.transact(tx -> find(tx, name))
                .chain(found -> matches(found, password).chain(right -> {
                    if (right || found.isEmpty()) {
                        return Uni.createFrom().item(found);
                    }
                    return database.transact(tx -> Audit.note(tx, "refused", "user", found.get().id, found.get().name))
                            .replaceWith(Optional.<Account>empty());
                }));
    }

    boolean isFromSetting(String name) {
        return name.equals(ADMIN) && settings.adminPassword().isPresent();
    }

    /** Refuses what the next start would undo. */
    void checkNotFromSetting(String name) {
        if (isFromSetting(name)) {
            throw new ProblemException(Problem.of(
                    409,
                    "This user and its password come from SIGNFLEET_ADMIN_PASSWORD. Change that setting instead."));
        }
    }

    static Uni<String> hash(String password) {
        return Blocking.call(() -> Passwords.hash(password));
    }

    private static Uni<?> storeAdmin(Transaction tx, String hash) {
        return tx.update("""
                        insert into account (name, password_hash, role) values (?1, ?2, 'administrator')
                        on conflict (lower(name)) do update set password_hash = excluded.password_hash, oidc_subject = null
                        """, ADMIN, hash)
                .chain(() -> Sessions.closeAll(tx, ADMIN))
                .chain(() -> tx.announce(Topic.ACCESS));
    }

    private static Uni<Optional<Account>> find(Transaction tx, String name) {
        return tx.rows(Account.class, Account.SELECT + "where lower(name) = lower(?1)", name.replace('\0', '?'))
                .map(found -> found.stream().findFirst());
    }

    private Uni<Boolean> matches(Optional<Account> account, String password) {
        Optional<String> hash = account.map(Account::passwordHash);
        return Blocking.call(() -> Passwords.matches(password, hash.orElse(decoyHash)) && hash.isPresent());
    }
}
