package io.signfleet.service.schedule;

import java.time.LocalDate;
import java.util.List;

/** A named set of days, such as holidays, that many schedules share. */
public record Calendar(long id, String name, List<Entry> entries) {
    public record Entry(LocalDate date) {}
}
