package io.signfleet.service.routine;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.shredzone.commons.suncalc.SunTimes;

/**
 * When the sun rises and sets on one day, in minutes from its midnight by the wall clock. It never sets before it rises:
 * a sunset after midnight is beyond 1,440.
 */
public record Daylight(int sunrise, int sunset) {
    static final int DAY = 24 * 60;
    static final int NOON = DAY / 2;

    /** For a screen whose place is not known. */
    public static final Daylight ASSUMED = new Daylight(6 * 60, 18 * 60);

    /** In the polar night both fall on noon, and under the midnight sun on the day's two ends. */
    public static Daylight on(LocalDate day, ZoneId zone, Location place) {
        ZonedDateTime start = day.atStartOfDay(zone);
        SunTimes sun = SunTimes.compute()
                .on(start)
                .at(place.latitude(), place.longitude())
                .limit(Duration.between(start, day.plusDays(1).atStartOfDay(zone)))
                .execute();
        if (sun.isAlwaysDown()) {
            return new Daylight(NOON, NOON);
        }
        int sunrise = minuteOf(sun.getRise(), 0);
        int sunset = minuteOf(sun.getSet(), DAY);
        return new Daylight(sunrise, sunset < sunrise ? sunset + DAY : sunset);
    }

    private static int minuteOf(@Nullable ZonedDateTime time, int otherwise) {
        return time == null ? otherwise : Math.round(time.toLocalTime().toSecondOfDay() / 60f);
    }
}
