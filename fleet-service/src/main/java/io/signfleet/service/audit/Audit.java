package io.signfleet.service.audit;

import io.signfleet.service.caller.Caller;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;

/** Writes the entries that no trigger can: those for an act that leaves no row of its own. */
public final class Audit {
    private Audit() {}

    /**
     * An act of the transaction's caller.
     *
     * @param action a verb in the past, such as {@code paused} or {@code signed-in}
     * @param kind of thing, such as {@code job}
     * @param id the thing's, or empty
     */
    public static Uni<?> note(Transaction tx, String action, String kind, Object id, String name) {
        return note(tx, tx.caller(), action, kind, id, name);
    }

    /** For a request that has only now proved who it is from. */
    public static Uni<?> note(Transaction tx, Caller actor, String action, String kind, Object id, String name) {
        return tx.update("""
                insert into audit_entry (actor, by_token, action, kind, subject_id, name)
                values (nullif(?1, ''), ?2, ?3, ?4, nullif(?5, ''), nullif(?6, ''))
                """, actor.name(), actor.isToken(), action, kind, id.toString(), name);
    }
}
