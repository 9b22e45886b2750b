package io.signfleet.service.routine;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.signfleet.service.json.Names;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A time by the clock or by the sun: {@code 07:30}, {@code sunrise}, or {@code sunset-30} for half an hour before. */
@Schema(
        type = SchemaType.STRING,
        implementation = String.class,
        examples = {"07:30", "sunrise", "sunset-30"})
public record TimeOfDay(Anchor anchor, int minutes) {
    private static final int MAX_OFFSET = 240;
    private static final Pattern CLOCK = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])");
    private static final Pattern SUN = Pattern.compile("(sunrise|sunset)([+-][0-9]{1,3})?");

    public enum Anchor {
        MIDNIGHT,
        SUNRISE,
        SUNSET
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static TimeOfDay parse(String typed) {
        String text = typed.replace(" ", "").toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return new TimeOfDay(
                    Anchor.MIDNIGHT, Integer.parseInt(clock.group(1)) * 60 + Integer.parseInt(clock.group(2)));
        }
        Matcher sun = SUN.matcher(text);
        if (sun.matches()) {
            int offset = Integer.parseInt(requireNonNullElse(sun.group(2), "0"));
            if (Math.abs(offset) <= MAX_OFFSET) {
                return new TimeOfDay(Names.parse(Anchor.class, sun.group(1)).orElseThrow(), offset);
            }
        }
        throw new IllegalArgumentException("must be a time from 00:00 to 23:59, or sunrise or sunset with up to "
                + MAX_OFFSET + " minutes more or less, such as sunset-30");
    }

    @JsonValue
    @Override
    public String toString() {
        return anchor == Anchor.MIDNIGHT
                ? LocalTime.MIDNIGHT.plusMinutes(minutes).toString()
                : Names.of(anchor) + (minutes == 0 ? "" : "%+d".formatted(minutes));
    }

    /** From the day's midnight. By the sun it may fall in the day before or after. */
    int minuteIn(Daylight day) {
        return minutes
                + switch (anchor) {
                    case MIDNIGHT -> 0;
                    case SUNRISE -> day.sunrise();
                    case SUNSET -> day.sunset();
                };
    }
}
