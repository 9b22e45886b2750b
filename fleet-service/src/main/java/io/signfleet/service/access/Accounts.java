package io.signfleet.service.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.database.Database;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Consumer;

/** Accounts and their passwords. */
@ApplicationScoped
public class Accounts {
    public static final String ADMIN = "admin";

    private final Database database;

    /** Checked in place of an unknown name's hash, so that the time taken does not tell which names exist. */
    private final String decoyHash = hash(Secrets.generate());

    Accounts(Database database) {
        this.database = database;
    }

    /**
     * Gives the administrator the chosen password. With none chosen, the stored one stays, or one is generated. Blocks.
     *
     * @param show is told a generated password, before it is stored: nobody can tell it afterwards
     */
    public void setUpAdmin(Optional<String> chosen, Consumer<String> show) {
        Optional<String> stored = hashOf(ADMIN).await().indefinitely();
        if (stored.isPresent()
                && chosen.map(password -> matches(password, stored.get())).orElse(true)) {
            return;
        }
        String password = chosen.orElseGet(Secrets::generate);
        if (chosen.isEmpty()) {
            show.accept(password);
        }
        String hash = hash(password);
        database.transact(tx -> tx.update("""
                        insert into account (name, password_hash) values (?1, ?2)
                        on conflict (name) do update set password_hash = excluded.password_hash
                        """, ADMIN, hash)
                        .chain(() -> tx.update("delete from login_session where account = ?1", ADMIN)))
                .await()
                .indefinitely();
    }

    Uni<Boolean> check(String name, String password) {
        return hashOf(name.replace('\0', '?'))
                .chain(stored ->
                        Blocking.call(() -> matches(password, stored.orElse(decoyHash)) && stored.isPresent()));
    }

    private Uni<Optional<String>> hashOf(String name) {
        return database.transact(
                        tx -> tx.values(String.class, "select password_hash from account where name = ?1", name))
                .map(hashes -> hashes.stream().findFirst());
    }

    /** Bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    private static String hash(String password) {
        return BcryptUtil.bcryptHash(Secrets.sha256(password));
    }

    private static boolean matches(String password, String hash) {
        return BcryptUtil.matches(Secrets.sha256(password), hash);
    }
}
