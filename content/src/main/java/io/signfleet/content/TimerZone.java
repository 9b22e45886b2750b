package io.signfleet.content;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The time left until an instant, or gone since it. A day is 24 hours. */
public record TimerZone(
        Count count,
        Instant instant,
        TimerFormat format,
        @Override Style style,
        @Override Place place) implements TickingZone {
    public static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");

    /** Counting up ends here, which gives it a widest value. */
    public static final Instant LATEST = Instant.parse("2100-01-01T00:00:00Z");

    public enum Count {
        /** Rounds up to the smallest unit, so it reaches zero at the instant and not before. There it stays. */
        DOWN,
        /** Rounds down, and shows zero before the instant. */
        UP
    }

    public TimerZone {
        if (instant.isBefore(EARLIEST) || !instant.isBefore(LATEST)) {
            throw new ContentException("instant", "must be in the years 1900 to 2099, not " + instant);
        }
    }

    /** Centred, filling the screen. */
    public static TimerZone countdown(Instant to, String pattern, Color color) {
        return new TimerZone(Count.DOWN, to, TimerFormat.parse(pattern), Style.of(color), Place.FULL);
    }

    /** Centred, filling the screen. */
    public static TimerZone countUp(Instant from, String pattern, Color color) {
        return new TimerZone(Count.UP, from, TimerFormat.parse(pattern), Style.of(color), Place.FULL);
    }

    @Override
    public TimerZone in(Place place) {
        return new TimerZone(count, instant, format, style, place);
    }

    @Override
    public String textAt(ZonedDateTime now) {
        return format.textOf(shownAt(now.toInstant()).toSeconds());
    }

    @Override
    public Optional<Instant> staleAt(ZonedDateTime now) {
        Duration shown = shownAt(now.toInstant());
        if (count == Count.DOWN) {
            return shown.isZero()
                    ? Optional.empty()
                    : Optional.of(instant.minus(shown).plus(format.step()));
        }
        return Optional.of(instant.plus(shown).plus(format.step())).filter(next -> !next.isAfter(LATEST));
    }

    @Override
    public String widestText(ZonedDateTime now, ToIntFunction<String> width) {
        return format.widestTextUpTo(
                shownAt(count == Count.DOWN ? now.toInstant() : LATEST).toSeconds(), width);
    }

    /** In whole steps of the format's smallest unit. */
    private Duration shownAt(Instant now) {
        Duration step = format.step();
        Duration span = count == Count.DOWN
                ? Duration.between(now, instant).plus(step).minusNanos(1)
                : Duration.between(instant, now.isAfter(LATEST) ? LATEST : now);
        return span.isNegative() ? Duration.ZERO : step.multipliedBy(span.toSeconds() / step.toSeconds());
    }
}
