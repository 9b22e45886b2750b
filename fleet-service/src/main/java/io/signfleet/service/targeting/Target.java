package io.signfleet.service.targeting;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The screens listed and those in the groups, less the exceptions. An empty target has no screens. */
public record Target(
        @Size(max = Api.MAX_IDS) List<Long> groupIds,
        @Size(max = Api.MAX_IDS) List<Long> screenIds,
        @Size(max = Api.MAX_IDS) List<Long> exceptScreenIds) {

    public static final Target EMPTY = new Target(List.of(), List.of(), List.of());

    /** For the from list of a query on a table with a target: the column {@code screen_id}. */
    public static final String SCREENS = "target_screens(group_ids, screen_ids, except_screen_ids)";

    public Target {
        groupIds = Api.ids(groupIds);
        screenIds = Api.ids(screenIds);
        exceptScreenIds = Api.ids(exceptScreenIds);
    }

    /** Refuses ids that do not exist. */
    public Uni<Void> check(Transaction tx) {
        return References.check(tx, "target.groupIds", References.Kind.GROUP, groupIds)
                .chain(() -> References.check(tx, "target.screenIds", References.Kind.SCREEN, screenIds))
                .chain(() -> References.check(tx, "target.exceptScreenIds", References.Kind.SCREEN, exceptScreenIds));
    }

    public Uni<List<Long>> screens(Transaction tx) {
        return tx.values(Long.class, "select * from target_screens(?1, ?2, ?3)", groupIds, screenIds, exceptScreenIds);
    }

    /** Its screens now, for something that happens once: it refuses to come to none. */
    public Uni<List<Long>> requireScreens(Transaction tx) {
        return check(tx).chain(() -> screens(tx)).invoke(screens -> {
            if (screens.isEmpty()) {
                throw ProblemException.invalid("target", "has no screens");
            }
        });
    }
}
