package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Plans by what we remember, asks the card about each file in the plan, and plans again if it knows better. */
final class Survey {
    private final ReadBack readBack;
    private final Status status;
    private final Inventory remembered;
    private final List<Item> held;
    private final Set<Item> asked = new HashSet<>();

    Survey(ReadBack readBack, Status status, Inventory remembered) {
        this.readBack = readBack;
        this.status = status;
        this.remembered = remembered;
        held = new ArrayList<>(remembered.items());
    }

    Uni<Plan> plan(Planning planning, int allowance) {
        List<Item> assumed = List.copyOf(held);
        Plan plan = planning.planFor(assumed, allowance);
        return Asking.inTurn(plan.items().stream().filter(asked::add).toList(), this::lookFor)
                .chain(() -> held.equals(assumed) ? Uni.createFrom().item(plan) : plan(planning, allowance));
    }

    private Uni<?> lookFor(Item item) {
        Optional<Item> earlier = remembered.named(item.name());
        boolean sameCrcByChance = earlier.filter(other -> other.info().equals(item.info()) && !other.equals(item))
                .isPresent();
        return readBack.compare(item.info()).invoke(verdict -> {
            boolean found = switch (verdict) {
                case SAME -> !sameCrcByChance;
                case DIFFERENT -> false;
                case CANNOT_TELL -> earlier.equals(Optional.of(item)) && remembered.agreesWith(status);
            };
            if (!found) {
                held.remove(item);
            } else if (!held.contains(item)) {
                held.removeIf(other -> other.name().equals(item.name()));
                held.add(item);
            }
        });
    }
}
