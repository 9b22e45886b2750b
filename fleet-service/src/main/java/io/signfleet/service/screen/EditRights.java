package io.signfleet.service.screen;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.Stream;

/** Which changes to a screen are more than its editor may make. */
final class EditRights {
    private EditRights() {}

    static Uni<?> check(Transaction tx, Screen stored, ScreenInput input) {
        Hardware hardware = input.hardware();
        boolean sameCard = hardware.link().equals(stored.link())
                && hardware.address() == stored.address()
                && hardware.model().equals(stored.model());
        if (!sameCard && !tx.caller().has(Right.ADMINISTER)) {
            throw new ProblemException(
                    Problem.of(403, "Only an administrator can change a screen's link, address or model."));
        }
        return tx.caller().isLimited()
                ? checkTags(tx, stored.tags(), input.tags())
                : Uni.createFrom().voidItem();
    }

    /** Tags decide who is in a group, and groups decide who may reach a screen. */
    private static Uni<?> checkTags(Transaction tx, List<String> before, List<String> after) {
        String[] changed = Stream.concat(before.stream(), after.stream())
                .filter(tag -> before.contains(tag) != after.contains(tag))
                .toArray(String[]::new);
        return tx.values(
                        String.class,
                        "select tag from screen_group, unnest(tags) tag where tag = any(?1) limit 1",
                        (Object) changed)
                .invoke(tags -> {
                    if (!tags.isEmpty()) {
                        throw new ProblemException(Problem.of(
                                403,
                                "The tag \"%s\" decides which screens are in a group, and your access is limited to some groups."
                                        .formatted(tags.get(0))));
                    }
                });
    }
}
