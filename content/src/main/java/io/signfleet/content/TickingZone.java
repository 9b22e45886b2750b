package io.signfleet.content;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** A zone whose text follows from the time. In each method, {@code now} is in the screen's time zone. */
public sealed interface TickingZone extends Zone permits ClockZone, TimerZone {
    Style style();

    String textAt(ZonedDateTime now);

    /** When the text next changes; empty once it never will. */
    Optional<Instant> staleAt(ZonedDateTime now);

    /** The text with each field as wide, by {@code width}, as it can be from {@code now} on. */
    String widestText(ZonedDateTime now, ToIntFunction<String> width);
}
