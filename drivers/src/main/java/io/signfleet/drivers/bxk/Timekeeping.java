package io.signfleet.drivers.bxk;

import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Drift;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.DisplayCommands.CancelPowerTimers;
import io.signfleet.protocol.bxk.DisplayCommands.PowerTimer;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.SetPowerTimers;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A card's clock, and the brightness table and power timers that go by it. */
final class Timekeeping {
    private static final int MAX_TIMERS = 3;

    /** A request that took longer may have waited or been sent again, and then brought an old time. */
    private static final Duration PROMPT = Duration.ofSeconds(1);

    private Timekeeping() {}

    static Drift drift(Status status, Clock clock) {
        return Clocks.drift(status.clock(), ChronoUnit.MINUTES, clock);
    }

    /** @param atLeast a moment that the card must have reached, even if our clock is just short of it */
    static Uni<Void> setClock(Session session, Clock clock, Instant atLeast) {
        Uni<Boolean> once = Uni.createFrom().deferred(() -> {
            Instant now = clock.instant();
            var time = LocalDateTime.ofInstant(now.isBefore(atLeast) ? atLeast : now, clock.getZone());
            return session.call(new SetClock(time)).map(ack -> clock.instant().isBefore(now.plus(PROMPT)));
        });
        return once.call(prompt -> prompt ? Uni.createFrom().voidItem() : once).replaceWithVoid();
    }

    /** The status tells only the present level. */
    static Uni<Void> setTable(Session session, Clock clock, Dimming.Table table) {
        List<Integer> levels =
                table.halfHours().stream().map(BxkModel.BRIGHTNESS::toLevel).toList();
        Predicate<Status> follows = status -> status.clock()
                .filter(time -> status.brightness() == BxkModel.BRIGHTNESS.toLevel(table.percentAt(time.toLocalTime())))
                .isPresent();
        return setClock(session, clock, Instant.MIN)
                .chain(() -> session.change(
                        new SetBrightness(true, 0, Optional.of(levels)), follows, "the brightness table"));
    }

    /**
     * Empty if a card cannot keep these hours. A timer must end later on its own day, at 23:59 at most, so two timers
     * for a period that reaches midnight would leave a dark minute.
     */
    static Optional<List<PowerTimer>> timersFor(List<OnPeriod> hours) {
        if (!hours.stream()
                .allMatch(period -> period.off().isAfter(period.on())
                        && isWholeMinute(period.on())
                        && isWholeMinute(period.off()))) {
            return Optional.empty();
        }
        Spans merged = Spans.of(hours.stream()
                .map(period ->
                        new Spans.Span(period.on().toSecondOfDay(), period.off().toSecondOfDay())));
        return Optional.of(merged.all().stream()
                        .map(span -> new PowerTimer(
                                LocalTime.ofSecondOfDay(span.from()), LocalTime.ofSecondOfDay(span.to())))
                        .toList())
                .filter(timers -> timers.size() <= MAX_TIMERS);
    }

    /** The timers come first, as a forced switch lasts until the next of their edges that goes against it. */
    static Uni<Void> setPower(Session session, Clock clock, boolean on, List<PowerTimer> timers) {
        Uni<?> timed = timers.isEmpty()
                ? session.ask(new CancelPowerTimers()).invoke(Timekeeping::requireNoTimers)
                : setClock(session, clock, Instant.MIN).chain(() -> session.call(new SetPowerTimers(timers)));
        return timed.chain(session::status)
                .chain(status -> status.on() == on ? Uni.createFrom().voidItem() : force(session, on));
    }

    static Uni<Void> force(Session session, boolean on) {
        return session.change(new SetPower(on), status -> status.on() == on, "being switched " + (on ? "on" : "off"));
    }

    /** Firmware that does not know timers has none. */
    private static void requireNoTimers(Reply reply) {
        if (reply.error() != CardError.NONE && !Refusals.isUnknown(reply.error())) {
            throw Refusals.of(reply.error());
        }
    }

    private static boolean isWholeMinute(LocalTime time) {
        return time.truncatedTo(ChronoUnit.MINUTES).equals(time);
    }
}
