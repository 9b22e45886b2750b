package io.signfleet.simulator;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What goes wrong with one request and its reply.
 *
 * @param damageAt where a bit flips, as a share of the frame's length; empty to hit the check value
 */
record Fate(Set<Mishap> mishaps, OptionalDouble damageAt) {
    boolean has(Mishap mishap) {
        return mishaps.contains(mishap);
    }
}
