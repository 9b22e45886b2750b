package io.signfleet.service.targeting;

import jakarta.persistence.MappedSuperclass;
import java.util.List;

/** An entity with a target. */
@MappedSuperclass
public abstract class Targeted {
    Long[] groupIds = {};
    Long[] screenIds = {};
    Long[] exceptScreenIds = {};

    public Target target() {
        return new Target(List.of(groupIds), List.of(screenIds), List.of(exceptScreenIds));
    }

    public void target(Target target) {
        groupIds = target.groupIds().toArray(Long[]::new);
        screenIds = target.screenIds().toArray(Long[]::new);
        exceptScreenIds = target.exceptScreenIds().toArray(Long[]::new);
    }
}
