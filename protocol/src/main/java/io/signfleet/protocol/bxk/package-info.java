/**
 * Onbon's BX-K font cards (5K, 5MK, 6K). A {@link io.signfleet.protocol.bxk.Frame} carries one request or reply, and
 * {@link io.signfleet.protocol.bxk.Commands} lists them all.
 */
package io.signfleet.protocol.bxk;
