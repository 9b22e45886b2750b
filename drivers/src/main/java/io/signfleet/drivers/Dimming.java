package io.signfleet.drivers;

import java.time.LocalTime;
import java.util.List;

/** A way for a card to set its own brightness. */
public sealed interface Dimming {
    /** By its clock, with a percentage for each half hour from midnight. */
    record Table(List<Integer> halfHours) implements Dimming {
        public static final int HALF_HOURS = 48;
        public static final int HALF_HOUR_SECONDS = 1800;

        public Table {
            if (halfHours.size() != HALF_HOURS) {
                throw new IllegalArgumentException("A day has " + HALF_HOURS + " half hours, not " + halfHours.size());
            }
            halfHours = List.copyOf(halfHours);
        }

        public int percentAt(LocalTime time) {
            return halfHours.get(time.toSecondOfDay() / HALF_HOUR_SECONDS);
        }
    }

    /** By its light sensor, with these percentages in the dark and in full light. */
    record Sensor(int darkPercent, int brightPercent) implements Dimming {}
}
