package io.signfleet.service.task;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.OnPeriod;
import java.util.List;

/** What a task for brightness or power asks of a card. In JSON the fields tell which it is. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({
    @JsonSubTypes.Type(Setting.Fixed.class),
    @JsonSubTypes.Type(Setting.Table.class),
    @JsonSubTypes.Type(Setting.Sensor.class),
    @JsonSubTypes.Type(Setting.Power.class)
})
public sealed interface Setting {
    record Fixed(int percent) implements Setting {}

    /** A brightness that the card sets by itself. */
    sealed interface Dimmed extends Setting {
        Dimming dimming();
    }

    record Table(List<Integer> halfHours) implements Dimmed {
        @Override
        public Dimming.Table dimming() {
            return new Dimming.Table(halfHours);
        }
    }

    record Sensor(int darkPercent, int brightPercent) implements Dimmed {
        @Override
        public Dimming dimming() {
            return new Dimming.Sensor(darkPercent, brightPercent);
        }
    }

    /** Whether the panel is on now, and the hours for the card's own timers. */
    record Power(boolean on, List<OnPeriod> hours, Hold hold) implements Setting {
        public static Power kept(boolean on) {
            return new Power(on, List.of(), Hold.KEPT);
        }
    }

    enum Hold {
        /** It is set again whenever the card is found otherwise. */
        KEPT,
        /** As that, for an emergency on a panel that somebody else had switched off. */
        WOKEN,
        /** It is set once, as we let go of the panel. */
        LET_GO
    }
}
