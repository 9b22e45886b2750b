package io.signfleet.service.database;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.HeaderParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a PUT say which version of a thing it changes, so that it cannot overwrite somebody else's edit unseen. */
public record Precondition(
        @HeaderParam("If-Match") @Nullable String ifMatch) {
    /** For a select list: the version of a row of this table. It follows from the row, and so needs no upkeep. */
    public static String versionOf(String table) {
        return "left(md5(cast(" + table + " as text)), 16) as version";
    }

    /** Call it under the edit lock. A row that is gone is left for the caller to find missing. */
    public Uni<Void> check(Transaction tx, String table, long id) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return Uni.createFrom().voidItem();
        }
        List<String> accepted = List.of(ifMatch.replaceAll("[\"\\s]", "").split(",", -1));
        return tx.values(String.class, "select " + versionOf(table) + " from " + table + " where id = ?1", id)
                .invoke(versions -> {
                    if (!accepted.containsAll(versions)) {
                        throw new ProblemException(
                                Problem.of(
                                        412,
                                        "Somebody else has changed this since you loaded it. Load it again, and redo your change."));
                    }
                })
                .replaceWithVoid();
    }
}
