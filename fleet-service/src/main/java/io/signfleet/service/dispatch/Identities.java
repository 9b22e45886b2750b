package io.signfleet.service.dispatch;

import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** Tells whose card has turned up on a link. That screen may be another node's, so the database is asked. */
record Identities(Database database) {
    /** The name of a screen, other than the one that asks, whose card has this identity. */
    Uni<Optional<String>> ownerOf(String identity, long askingScreenId) {
        return database.transact(tx -> tx.values(String.class, """
                        select name from screen join screen_state on screen_id = id
                        where identity = ?1 and id <> ?2 order by id limit 1
                        """, identity.replace('\0', '\uFFFD'), askingScreenId))
                .map(names -> names.stream().findFirst());
    }
}
