package io.signfleet.bench.fault;

import java.util.HashSet;
import java.util.Set;

/**
 * Power cuts for cards that cannot say what they have lost. Each lasts until its screen is offline, as a shorter one would
 * be mended only by the driver's timer, minutes later.
 */
final class Blackout {
    private final Site site;
    private final Set<Sign> struck = new HashSet<>();
    private final Set<Sign> dark = new HashSet<>();

    Blackout(Site site) {
        this.site = site;
    }

    /** A sign gets one, so that "offline" cannot be left over from another. */
    void begin(Sign sign) {
        if (struck.add(sign)) {
            dark.add(sign);
            sign.hardware.powerOff();
        }
    }

    /** Tells whether all are over. */
    boolean endWhereNoticed() {
        site.offline().filter(dark::remove).forEach(sign -> sign.hardware.powerOn());
        return dark.isEmpty();
    }
}
