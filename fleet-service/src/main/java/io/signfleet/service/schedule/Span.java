package io.signfleet.service.schedule;

import java.time.Instant;

/** The time from {@code from} up to, and not including, {@code to}. */
public record Span(Instant from, Instant to) {
    boolean isEmpty() {
        return !from.isBefore(to);
    }

    Span within(Span limits) {
        return new Span(from.isAfter(limits.from) ? from : limits.from, to.isBefore(limits.to) ? to : limits.to);
    }
}
