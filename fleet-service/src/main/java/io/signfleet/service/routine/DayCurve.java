package io.signfleet.service.routine;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.drivers.Dimming;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * Something that changes in steps over a day. Each step lasts until the next, and the last into the next morning.
 *
 * @param steps by their time; at least one
 */
public record DayCurve<T>(NavigableMap<LocalTime, T> steps) {
    public T at(LocalTime time) {
        return requireNonNullElse(steps.floorEntry(time), steps.lastEntry()).getValue();
    }

    /** When it has to be looked at again: at its next step, at midnight, or when the clocks change. */
    public Instant nextAfter(ZonedDateTime now) {
        LocalTime step = steps.higherKey(now.toLocalTime());
        LocalDateTime local = step == null
                ? now.toLocalDate().plusDays(1).atStartOfDay()
                : now.toLocalDate().atTime(step);
        Instant next = local.toInstant(now.getOffset());
        ZoneOffsetTransition change = now.getZone().getRules().nextTransition(now.toInstant());
        return change != null && change.getInstant().isBefore(next) ? change.getInstant() : next;
    }

    /** Its value at the start of each half hour. The present one has the present value, as a step may lie within it. */
    public List<T> halfHours(LocalTime now) {
        int length = Dimming.Table.HALF_HOUR_SECONDS;
        return IntStream.range(0, Dimming.Table.HALF_HOURS)
                .mapToObj(half ->
                        at(half == now.toSecondOfDay() / length ? now : LocalTime.ofSecondOfDay((long) half * length)))
                .toList();
    }

    static LocalTime timeOf(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute);
    }
}
