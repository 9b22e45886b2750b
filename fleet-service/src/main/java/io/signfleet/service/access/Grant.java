package io.signfleet.service.access;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Role;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.References;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user or a token is given.
 *
 * @param groupIds null for the whole fleet
 */
record Grant(String name, Role role, @Nullable List<Long> groupIds) {
    static final int MAX_GROUPS = 100;

    /** Of users, and of tokens. */
    private static final int MAX_HOLDERS = 5000;

    Grant {
        name = name.strip();
        groupIds = groupIds == null ? null : Api.ids(groupIds);
    }

    Long @Nullable [] storedGroupIds() {
        return groupIds == null ? null : groupIds.toArray(Long[]::new);
    }

    Uni<Void> checkGroups(Transaction tx) {
        if (groupIds != null && role == Role.ADMINISTRATOR) {
            throw ProblemException.invalid("groupIds", "cannot limit an administrator; choose another role");
        }
        return References.check(tx, "groupIds", References.Kind.GROUP, Api.ids(groupIds));
    }

    /** Refuses a name that the table has, in any letter case, and a holder too many. */
    Uni<Void> checkNew(Transaction tx, String table) {
        return tx.value(Boolean.class, "select exists (select from " + table + " where lower(name) = lower(?1))", name)
                .invoke(taken -> {
                    if (taken) {
                        throw ProblemException.conflict("name", "is taken; choose another");
                    }
                })
                .chain(() -> checkRoom(tx, table));
    }

    static Uni<Void> checkRoom(Transaction tx, String table) {
        return tx.value(Long.class, "select count(*) from " + table)
                .invoke(count -> {
                    if (count >= MAX_HOLDERS) {
                        throw new ProblemException(Problem.of(
                                409,
                                "There can be %d users, and as many tokens. Delete one first.".formatted(MAX_HOLDERS)));
                    }
                })
                .replaceWithVoid();
    }
}
