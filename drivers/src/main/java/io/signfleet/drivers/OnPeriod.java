package io.signfleet.drivers;

import java.time.LocalTime;

/** A part of every day in which a panel is on. One that does not end after it starts runs into the next day. */
public record OnPeriod(LocalTime on, LocalTime off) {
    public boolean includes(LocalTime time) {
        return off.isAfter(on) ? !time.isBefore(on) && time.isBefore(off) : !time.isBefore(on) || time.isBefore(off);
    }
}
