package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.DisplayCommands.PowerTimer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/** Whether the panel is on. A forced switch overrules the timers until the next of their edges that goes against it. */
final class PowerSwitch {
    private final CardClock clock;
    private List<PowerTimer> timers = List.of();
    private Optional<Boolean> forced = Optional.empty();

    /** Up to when the edges have been looked at. A clock that is set forward passes those in between. */
    private LocalDateTime seen;

    PowerSwitch(CardClock clock) {
        this.clock = clock;
        seen = clock.now();
    }

    boolean isOn() {
        catchUp();
        LocalTime time = seen.toLocalTime();
        return forced.orElse(timers.isEmpty()
                || timers.stream().anyMatch(timer -> !time.isBefore(timer.on()) && time.isBefore(timer.off())));
    }

    void force(boolean on) {
        catchUp();
        forced = Optional.of(on);
    }

    /** With none, the panel stays as it is. */
    void setTimers(List<PowerTimer> others) {
        boolean on = isOn();
        if (others.isEmpty()) {
            forced = Optional.of(on);
        }
        timers = others;
    }

    /** The timers outlast a power cut, and a forced switch does not. */
    void restart() {
        forced = Optional.empty();
    }

    void catchUp() {
        LocalDateTime now = clock.now();
        forced = forced.filter(on -> timers.stream()
                .map(timer -> seen.with(on ? timer.off() : timer.on()))
                .map(edge -> edge.isAfter(seen) ? edge : edge.plusDays(1))
                .allMatch(now::isBefore));
        seen = now;
    }
}
